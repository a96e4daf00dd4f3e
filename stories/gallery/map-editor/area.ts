// The geometry of the editor's areas, in the picture's own pixels.
import { parseShape, type Shape } from '../../../models/shape.js';

export type Kind = Shape['kind'];

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Area {
  /** As the macro takes them: their count sets the shape. */
  coords: number[];
  label: string;
  /** Where choosing it leads, if anywhere. */
  passage: string;
}

export const kindNames: Record<Kind, string> = {
  rect: 'Rectangle',
  circle: 'Circle',
  poly: 'Polygon',
  point: 'Point',
};

export const kindOf = (coords: number[]): Kind =>
  (['point', 'circle', 'rect'] as const)[coords.length - 2] ?? 'poly';

export const nameOf = ({ label, coords }: Area, index: number): string =>
  label.trim() || `${kindNames[kindOf(coords)]} ${index + 1}`;

/** Reads typed or pasted coordinates by the kit's own rules, and throws its errors. */
export function readCoords(input: string | number[]): number[] {
  const { kind, coords } = parseShape(input);
  return (kind === 'point' ? coords.slice(0, 2) : coords).map(Math.round);
}

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

export const keepInside = ({ x, y }: Point, { width, height }: Size): Point => ({
  x: clamp(Math.round(x), 0, width),
  y: clamp(Math.round(y), 0, height),
});

const pairs = (coords: number[]): Point[] =>
  Array.from({ length: coords.length >> 1 }, (_, index) => ({
    x: coords[index * 2]!,
    y: coords[index * 2 + 1]!,
  }));

/** Where the grips that reshape it are. */
export function handlesOf(coords: number[]): Point[] {
  const [a, b, c, d] = coords as [number, number, number, number];
  const outlines = { point: [], circle: [a + c, b], rect: [a, b, c, b, c, d, a, d], poly: coords };
  return pairs(outlines[kindOf(coords)]);
}

/** The middle of each side of a polygon, where a corner can be added. */
export function midpointsOf(coords: number[]): Point[] {
  if (kindOf(coords) !== 'poly') return [];
  return pairs(coords).map((corner, index, corners) => {
    const next = corners[(index + 1) % corners.length]!;
    return { x: Math.round((corner.x + next.x) / 2), y: Math.round((corner.y + next.y) / 2) };
  });
}

export function withHandleAt(coords: number[], handle: number, { x, y }: Point): number[] {
  const [a, b] = coords as [number, number];
  const kind = kindOf(coords);
  if (kind === 'circle') return [a, b, Math.max(1, Math.round(Math.hypot(x - a, y - b)))];
  if (kind === 'poly') return coords.toSpliced(handle * 2, 2, x, y);
  const opposite = handlesOf(coords)[(handle + 2) % 4]!;
  return readCoords([opposite.x, opposite.y, x, y]);
}

/** Moves it, but no further out of the picture than it already is. A circle's centre may reach the edge. */
export function moved(coords: number[], by: Point, { width, height }: Size): number[] {
  const points = pairs(coords);
  const limit = (step: number, places: number[], end: number): number =>
    clamp(step, Math.min(0, -Math.min(...places)), Math.max(0, end - Math.max(...places)));
  const x = limit(
    by.x,
    points.map((point) => point.x),
    width,
  );
  const y = limit(
    by.y,
    points.map((point) => point.y),
    height,
  );
  return [...points.flatMap((point) => [point.x + x, point.y + y]), ...coords.slice(points.length * 2)];
}

/** The shape made by dragging from one place to another. */
export function drawn(kind: Exclude<Kind, 'poly'>, from: Point, to: Point): number[] {
  if (kind === 'point') return [to.x, to.y];
  return kind === 'rect'
    ? readCoords([from.x, from.y, to.x, to.y])
    : withHandleAt([from.x, from.y, 0], 0, to);
}

/** A shape of a handy size, for those who tap or use keys rather than drag. */
export function readyMade(kind: Kind, centre: Point, size: Size): number[] {
  const reach = Math.max(1, Math.round(Math.min(size.width, size.height) / 8));
  const at = (across: number, down: number): number[] => {
    const { x, y } = keepInside({ x: centre.x + across * reach, y: centre.y + down * reach }, size);
    return [x, y];
  };
  return {
    point: at(0, 0),
    circle: [...at(0, 0), reach],
    rect: [...at(-1, -1), ...at(1, 1)],
    poly: [...at(0, -1), ...at(1, 1), ...at(-1, 1)],
  }[kind];
}
