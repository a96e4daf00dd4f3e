export interface Point {
  x: number;
  y: number;
}

/** A box by its centre and size. */
export interface Box extends Point {
  width: number;
  height: number;
}

export type Flow = 'row' | 'column' | 'grid';

/** How two or more boxes are laid out. */
export function flowOf(boxes: readonly Box[]): Flow {
  const [first] = boxes;
  if (!first) return 'grid';
  if (boxes.every(({ y, height }) => Math.abs(y - first.y) < Math.max(height, first.height) / 2))
    return 'row';
  if (boxes.every(({ x, width }) => Math.abs(x - first.x) < Math.max(width, first.width) / 2))
    return 'column';
  return 'grid';
}

/** The box whose centre is closest to the point, and whether the point is past that centre in the boxes' direction. */
export function findNearest(
  boxes: readonly Box[],
  point: Point,
  flow: Flow,
  direction: Point = { x: 1, y: 1 },
): { index: number; after: boolean } {
  let nearest = { index: -1, after: true };
  let shortest = Infinity;
  boxes.forEach((box, index) => {
    const dx = (point.x - box.x) * direction.x;
    const dy = (point.y - box.y) * direction.y;
    const distance = dx * dx + dy * dy;
    if (distance >= shortest) return;
    shortest = distance;
    nearest = { index, after: (flow === 'column' ? 0 : dx) + (flow === 'row' ? 0 : dy) > 0 };
  });
  return nearest;
}
