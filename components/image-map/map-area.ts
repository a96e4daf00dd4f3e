import { cornersOf, placeShape, type Box, type Shape, type Size } from '../../models/shape.js';
import { clickOnKey, createElement, emit, setAttribute } from '../core/dom.js';
import { defineSettings } from '../core/settings.js';
import { defineStrings } from '../core/strings.js';
import { isFromThen, textOf } from '../core/then-tags.js';

export const settings = defineSettings('imageMap', {
  liveHover: false,
  liveOverlay: false,
  hoverClickDuration: 100,
});

const say = defineStrings({ imageMapArea: 'Area {number}' });

/** Half of the 24 px that a finger needs. */
const minPointRadius = 12;

const unscaled: Box = { left: 0, top: 0, width: 1, height: 1 };

export const createSvg = (tag: string): SVGElement =>
  document.createElementNS('http://www.w3.org/2000/svg', tag);

export interface AreaParts {
  /** Shown while the area is pointed at or has focus. */
  hover?: HTMLElement;
  /** Always shown. */
  overlay?: HTMLElement;
  /** Called each time the hover is about to be shown. */
  onShow?: () => void;
}

/** Lays an element over the shape, in fractions of the picture, so that it follows any resize. */
function cover({ style }: HTMLElement, shape: Shape): void {
  const { kind, left, top, width, height } = shape;
  for (const [name, value] of Object.entries({ left, top, width, height }))
    style.setProperty(`--_${name}`, `${value}`);
  const corners = shape.coords.map((value, index) =>
    index % 2 ? `${((value - top) / height) * 100}%,` : `${((value - left) / width) * 100}% `,
  );
  style.setProperty(
    '--_clip',
    kind === 'poly'
      ? `polygon(${corners.join('').slice(0, -1)})`
      : kind === 'rect'
        ? 'none'
        : 'ellipse(50% 50%)',
  );
}

/** One button on a map. Its control is a native `<area>`, or a `<tw-area>` clipped to the shape. */
export class MapArea {
  readonly control: HTMLElement;
  readonly outline = createSvg('polygon') as SVGPolygonElement;
  /** Stands in for the area when the picture fails to load. */
  readonly standIn = createElement('button', { type: 'button', class: 'area-stand-in' });
  /** What the map should hold for this area, besides the control and the outline. */
  readonly boxes: HTMLElement[];
  /** Its place among the map's areas, from 1. */
  number = 0;
  readonly #shape: Shape;
  readonly #parts: AreaParts;
  readonly #marker?: HTMLElement;
  readonly #listening = new AbortController();
  #isPointedAt = false;
  #hasFocus = false;
  #isNamed?: boolean;
  /** Keeps the control's place among the areas while it is absent. */
  readonly #gap = new Comment();

  constructor(control: HTMLElement, shape: Shape, parts: AreaParts = {}) {
    this.control = control;
    this.#shape = shape;
    this.#parts = parts;
    if (shape.kind === 'point') this.#marker = createElement('div', { class: 'point-marker' });
    const covers = [parts.hover, parts.overlay, this.#marker].filter((box) => !!box);
    for (const box of control instanceof HTMLAreaElement ? covers : [...covers, control]) cover(box, shape);
    this.boxes = [...covers, this.standIn];
    this.outline.setAttribute('points', cornersOf(shape).join());
    if (!control.hasAttribute('role')) control.setAttribute('role', 'button');
    if (!control.hasAttribute('tabindex')) control.tabIndex = 0;
    this.place(unscaled, unscaled);
    this.#listen();
  }

  get #isDisabled(): boolean {
    return this.control.hasAttribute('disabled');
  }

  /** Names the button by its own label if it has one, else by the text shown on it, else by its number. */
  #name(): void {
    const { control, number } = this;
    const { hover, overlay } = this.#parts;
    this.#isNamed ??= control.localName === 'area' && control.hasAttribute('aria-label');
    const labels = [
      this.#isNamed && control.ariaLabel,
      ...['alt', 'label', 'title'].map((name) => control.getAttribute(name)),
    ];
    const texts = [control, overlay, hover].map((element) => element && textOf(element));
    const name = [...labels, ...texts].find(Boolean) || say('imageMapArea', { number });
    setAttribute(control, 'aria-label', name);
    this.standIn.textContent = name;
  }

  /** A native area's coordinates are in screen pixels, so they must be rewritten whenever the picture's size changes. */
  place(size: Size, painted: Box): void {
    if (!(this.control instanceof HTMLAreaElement)) return;
    const [shape, coords] = placeShape(this.#shape, size, painted, minPointRadius);
    Object.assign(this.control, {
      shape,
      coords: coords.map((value) => Math.round(value * 100) / 100).join(),
    });
  }

  /** Gives the hover the class `clicked` for a moment. */
  flash(): void {
    const { hover } = this.#parts;
    hover?.classList.add('clicked');
    setTimeout(() => hover?.classList.remove('clicked'), settings.hoverClickDuration);
  }

  /** Takes the area off its map for now, or brings it back in the same order. */
  setPresent(isPresent: boolean): void {
    const [going, coming] = isPresent ? [this.#gap, this.control] : [this.control, this.#gap];
    if (!going.parentNode) return;
    going.replaceWith(coming);
    this.#isPointedAt = this.#hasFocus = false;
    for (const element of [this.outline, ...this.boxes]) element.classList.toggle('area-absent', !isPresent);
    this.showState();
  }

  remove(): void {
    this.#listening.abort();
    for (const element of [this.outline, ...this.boxes]) element.remove();
  }

  #listen(): void {
    const { control } = this;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => unknown,
    ): void =>
      control.addEventListener(
        type,
        (event) => {
          listener(event);
          this.showState();
        },
        { signal: this.#listening.signal },
      );
    // WebKit lets an <area> take focus only if it is a link.
    const posesAsLink = control.matches('area:not([href])') && navigator.vendor.startsWith('Apple');
    if (posesAsLink) control.setAttribute('href', '#');

    on('pointerenter', () => {
      this.#isPointedAt = true;
      this.#parts.onShow?.();
    });
    on('pointerleave', () => (this.#isPointedAt = false));
    on('focus', () => {
      this.#hasFocus = true;
      if (!this.#isPointedAt) this.#parts.onShow?.();
    });
    on('blur', () => (this.#hasFocus = false));
    on('keydown', clickOnKey);
    on('click', (event) => {
      if (isFromThen(event)) return;
      // A click that dropped something here is spoken for.
      const wasDrop = event.defaultPrevented;
      if (posesAsLink || this.#isDisabled) event.preventDefault();
      if (event.detail) control.focus({ preventScroll: true });
      if (this.#isDisabled) event.stopImmediatePropagation();
      else if (!wasDrop) emit(control, 'tw-activate');
    });
    this.standIn.onclick = (event) => {
      event.stopPropagation();
      control.click();
    };
  }

  showState(): void {
    const { control } = this;
    const { hover } = this.#parts;
    const isShown = this.#isPointedAt || this.#hasFocus;
    this.#name();
    hover?.toggleAttribute('hidden', !isShown);
    hover?.classList.toggle('disabled', this.#isDisabled);
    this.#marker?.classList.toggle('hover', isShown);
    this.outline.classList.toggle('focused', this.#hasFocus && control.matches(':focus-visible'));
    setAttribute(control, 'aria-disabled', this.#isDisabled ? 'true' : null);
    this.standIn.disabled = this.#isDisabled;
  }
}
