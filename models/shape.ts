import { quote, toNumber } from './input.js';

const maxCorners = 10_000;

/** How far from a point, in the picture's pixels, a click still hits it. */
const pointRadius = 5;

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  left: number;
  top: number;
}

/** An outline in a picture's pixels, with its bounding box. */
export interface Shape extends Box {
  kind: 'point' | 'circle' | 'rect' | 'poly';
  /** As for `<area>`. A point has a radius like a circle, and a rectangle's corners are sorted. */
  coords: number[];
}

function readNumbers(input: unknown): number[] {
  if (input === undefined || input === null || input === '')
    throw new Error('the coordinates are missing. Give them as in "10,20,110,80".');
  const parts: unknown[] = Array.isArray(input)
    ? input.flat()
    : String(input)
        .trim()
        .replace(/,$/, '')
        .split(/\s*,\s*|\s+/);
  if (parts.length > maxCorners * 2) throw new Error('an area has at most 10,000 corners.');
  return parts.map((part) => {
    if (Number.isFinite(toNumber(part))) return toNumber(part);
    throw new Error(`coordinates must be numbers, not ${quote(part)}.`);
  });
}

/** Reads coordinates, as text or an array. Their count sets the kind of shape. */
export function parseShape(input: unknown): Shape {
  let coords = readNumbers(input);
  const { length } = coords;
  if (length < 2 || (length > 4 && length % 2)) {
    throw new Error(
      `the number of coordinates is wrong: ${length}. Give 2 for a point, 3 for a circle, 4 for a rectangle, or 2 for each corner.`,
    );
  }
  const [x, y, radius = pointRadius] = coords as [number, number, number?];
  if (length === 3 && radius < 0) throw new Error(`the radius cannot be negative, but is ${radius}.`);
  const corners = length < 4 ? [x - radius, y - radius, x + radius, y + radius] : coords;
  const [xs, ys] = [0, 1].map((axis) => corners.filter((_, index) => index % 2 === axis)) as [
    number[],
    number[],
  ];
  const [left, top, right, bottom] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  if (length < 5) coords = length < 4 ? [x, y, radius] : [left, top, right, bottom];
  const kind = (['point', 'circle', 'rect'] as const)[length - 2] ?? 'poly';
  return { kind, coords, left, top, width: right - left, height: bottom - top };
}

/** The outline as x, y of each corner. A round one gets enough corners to pass for round. */
export function cornersOf({ kind, coords }: Shape): number[] {
  const [a, b, c, d] = coords as [number, number, number, number];
  if (kind === 'poly') return coords;
  if (kind === 'rect') return [a, b, c, b, c, d, a, d];
  return Array.from({ length: 48 }, (_, step) => (step * Math.PI) / 24).flatMap((angle) => [
    a + c * Math.cos(angle),
    b + c * Math.sin(angle),
  ]);
}

/** Reads a width and a height, as in `800 400`, `800,400` or `800x400`. */
export function parseSize(input: unknown): Size {
  const numbers = String(input)
    .replace(/px/gi, '')
    .trim()
    .split(/[\s,x×]+/i)
    .map(toNumber);
  if (numbers.length !== 2 || !numbers.every((number) => number > 0 && number < Infinity))
    throw new Error(`picture-size must be a width and a height, as in "800 400", not ${quote(input)}.`);
  return { width: numbers[0]!, height: numbers[1]! };
}

/** The `shape` and `coords` of an `<area>`, when a picture of that size is painted in that box. */
export function placeShape(shape: Shape, size: Size, box: Box, minPointRadius: number): [string, number[]] {
  const [scaleX, scaleY] = [box.width / size.width, box.height / size.height];
  const place = (coords: number[]): number[] =>
    coords.map((value, index) => (index % 2 ? box.top + value * scaleY : box.left + value * scaleX));
  const { kind, coords } = shape;
  if (kind === 'rect' || kind === 'poly') return [kind, place(coords)];
  if (kind === 'circle' && Math.abs(scaleX / scaleY - 1) > 0.01) return ['poly', place(cornersOf(shape))];
  const radius = Math.max(coords[2]! * scaleX, kind === 'point' ? minPointRadius : 0);
  return ['circle', [...place(coords.slice(0, 2)), radius]];
}
