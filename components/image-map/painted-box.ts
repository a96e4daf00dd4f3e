import type { Box, Size } from '../../models/shape.js';

/** Where an `<img>` paints, in pixels from the corner of its border. */
export interface Painting {
  /** What is left inside the border and padding. */
  content: Box;
  /** The whole picture, which `object-fit` can make smaller or larger than that. */
  painted: Box;
}

/** The thickness of border and padding together: top, right, bottom, left. */
export function frameOf(style: CSSStyleDeclaration): [number, number, number, number] {
  const thickness = (side: string): number =>
    (parseFloat(style.getPropertyValue(`border-${side}-width`)) || 0) +
    (parseFloat(style.getPropertyValue(`padding-${side}`)) || 0);
  return [thickness('top'), thickness('right'), thickness('bottom'), thickness('left')];
}

/** One half of a computed `object-position`, such as `50%` or `calc(100% - 8px)`, in pixels. */
function offsetOf(position: string, spare: number): number {
  let offset = 0;
  for (const [, amount, unit] of position.replaceAll(' ', '').matchAll(/(-?[\d.]+)(%|px)/g))
    offset += Number(amount) * (unit === '%' ? spare / 100 : 1);
  return offset;
}

/** Gives nothing while the picture is not displayed. */
export function measurePainting(picture: HTMLImageElement, natural: Size): Painting | undefined {
  if (!picture.offsetWidth) return;
  const style = getComputedStyle(picture);
  const [top, , , left] = frameOf(style);
  const content = { left, top, width: parseFloat(style.width), height: parseFloat(style.height) };
  const scales = [content.width / natural.width, content.height / natural.height];
  const scale = {
    contain: Math.min(...scales),
    cover: Math.max(...scales),
    'scale-down': Math.min(1, ...scales),
    none: 1,
  }[style.objectFit];
  const [width, height] = scale
    ? [natural.width * scale, natural.height * scale]
    : [content.width, content.height];
  const [across = '', down = ''] = style.objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  const painted = {
    left: left + offsetOf(across, content.width - width),
    top: top + offsetOf(down, content.height - height),
    width,
    height,
  };
  return { content, painted };
}

/** The picture as an `<area>` sees it. Chromium measures from the border's corner; the rest from the content's. */
export const boxForAreas = ({ content, painted }: Painting): Box =>
  navigator.vendor.startsWith('Google')
    ? painted
    : { ...painted, left: painted.left - content.left, top: painted.top - content.top };

/** How far the picture runs over each edge of the content, where it is cut off: top, right, bottom, left. */
export const cropOf = ({ content, painted }: Painting): number[] =>
  [
    content.top - painted.top,
    painted.left + painted.width - content.left - content.width,
    painted.top + painted.height - content.top - content.height,
    content.left - painted.left,
  ].map((excess) => Math.max(0, Math.round(excess)));
