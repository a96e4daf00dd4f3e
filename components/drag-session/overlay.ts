import { addLightStyles } from '../core/light-styles.js';
import { overlayStyles } from './overlay.styles.js';

/** Shows an element over the page, clear of dialogs and of boxes that clip. */
export function showAboveEverything(element: HTMLElement, near: Element): void {
  if (element.isConnected) return;
  element.setAttribute('aria-hidden', 'true');
  element.inert = true;
  (near.closest('dialog') ?? document.body).append(element);
  addLightStyles(element, overlayStyles);
  // Where there are no popovers, the z-index has to do.
  if (!element.showPopover) return;
  element.popover = 'manual';
  element.showPopover();
}

/** Lays an element over a box on the screen, whatever the page's zoom, with its content at `scale`. */
export function placeAt(element: HTMLElement, { x, y, width, height }: DOMRect, scale = 1): void {
  const zoom = element.currentCSSZoom ?? 1;
  Object.assign(element.style, {
    transform: `translate(${x / zoom}px,${y / zoom}px) scale(${scale / zoom})`,
    width: `${width / scale}px`,
    height: `${height / scale}px`,
  });
}

/** Where an element is on the screen, as if upright, and how much a zoom or transform has enlarged it. */
export function measure(element: HTMLElement): { box: DOMRect; scale: number } {
  const { x, y, width, height } = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight, offsetParent } = element;
  // A tilted card's bounding box is larger than the card, and more so one way than the other.
  const isUpright = Math.abs((width * offsetHeight) / offsetWidth - height) < 2;
  const scale =
    (isUpright || !offsetParent ? width / offsetWidth : measure(offsetParent as HTMLElement).scale) || 1;
  const [across, down] = [offsetWidth * scale, offsetHeight * scale];
  return { box: new DOMRect(x + (width - across) / 2, y + (height - down) / 2, across, down), scale };
}

/** Away from its container, a copy no longer matches the author's selectors, so these are carried over. */
const looks =
  /^(font|color$|background|border|padding|display|flex|grid|align|justify|place|text|white|line-h|letter|object|fill$|stroke|(row|column)-gap|box-sizing)/;

function copyLooks(from: Element, to: Element): void {
  const computed = getComputedStyle(from);
  const { style } = to as HTMLElement;
  for (const name of computed) if (looks.test(name)) style.setProperty(name, computed.getPropertyValue(name));
}

/** A picture of the item, to follow the pointer. */
export function createGhost(source: HTMLElement): HTMLElement {
  const ghost = document.createElement('div');
  ghost.className = 'tw-drag-ghost';
  ghost.append(...[...source.childNodes].map((node) => node.cloneNode(true)));
  copyLooks(source, ghost);
  const originals = source.querySelectorAll('*');
  ghost.querySelectorAll('*').forEach((copy, index) => {
    // A second radio button of one name would uncheck the first.
    for (const name of ['id', 'name', 'bind']) copy.removeAttribute(name);
    const original = originals[index];
    if (original instanceof HTMLCanvasElement && original.width && original.height)
      (copy as HTMLCanvasElement).getContext('2d')?.drawImage(original, 0, 0);
    if (!original || index > 30) return;
    copyLooks(original, copy);
    const { width, height } = getComputedStyle(original);
    Object.assign((copy as HTMLElement).style, { width, height });
  });
  ghost.style.boxSizing = 'border-box';
  return ghost;
}
