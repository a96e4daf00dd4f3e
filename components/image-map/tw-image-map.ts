import { property } from '@lit/reactive-element/decorators/property.js';
import { toLength } from '../../models/input.js';
import { createElement, setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { shared } from '../core/shared.js';
import { createSvg, type MapArea } from './map-area.js';
import { imageMapStyles } from './tw-image-map.styles.js';

const counter = shared('image maps', () => ({ made: 0 }));

interface MapParts {
  picture: HTMLImageElement;
  map: HTMLMapElement;
  outlines: SVGElement;
}

/**
 * @summary A picture with parts that the player can choose.
 * @tag tw-image-map
 *
 * @slot - `<tw-area>` elements. Anything else goes below the picture.
 *
 * @attr {boolean} show-areas - Outlines every area, for testing.
 *
 * @cssproperty --tw-area-hover - The fill of an area that is pointed at.
 * @cssproperty --tw-point-color - The colour of a point's marker.
 */
export class TwImageMap extends LightElement {
  static override lightStyles = imageMapStyles;

  /** The picture's address. */
  @property() src?: string;

  /** Describes the picture. It is also shown if the picture fails to load. */
  @property() alt = '';

  /** A CSS length; a bare number is pixels. The default is the picture's own, or less if there is no room. */
  @property() width?: string | number;

  /** A CSS length. Given together with `width`, it stretches the picture. */
  @property() height?: string | number;

  readonly #areas = new Set<MapArea>();
  readonly #original = new Image();
  #parts?: MapParts;
  #resizes?: ResizeObserver;

  /** @internal */
  get parts(): MapParts {
    if (this.#parts) return this.#parts;
    const name = `image-map${counter.made++}`;
    const picture = createElement('img', { usemap: `#${name}`, draggable: 'false' });
    const map = createElement('map', { name });
    const outlines = createSvg('svg');
    for (const [key, value] of [
      ['class', 'area-outlines'],
      ['preserveAspectRatio', 'none'],
      ['aria-hidden', 'true'],
    ] as const)
      outlines.setAttribute(key, value);
    // WebKit gives an SVG's displayed size as its natural size, so a copy that is not displayed is measured.
    picture.onload = () =>
      Object.assign(this.#original, { onload: () => this.#fitAreas(), src: picture.src });
    picture.onerror = () => (this.dataset.state = 'failed');
    // A copy of a map arrives with the parts of the original.
    for (const stale of this.querySelectorAll(
      ':scope > :is(img[usemap],map,.area-outlines,.point-marker,.area-stand-in)',
    ))
      stale.remove();
    this.prepend(picture, map, outlines);
    return (this.#parts = { picture, map, outlines });
  }

  /** @internal Returns a function that removes the area again. */
  addArea(area: MapArea): () => void {
    const { map, outlines } = this.parts;
    this.#areas.add(area);
    if (!area.control.parentNode) map.append(area.control);
    outlines.append(area.outline);
    this.append(...area.boxes);
    area.number = this.#areas.size;
    area.showState();
    this.requestUpdate();
    return () => {
      this.#areas.delete(area);
      area.remove();
    };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes ??= new ResizeObserver(() => this.#fitAreas());
    this.#resizes.observe(this.parts.picture);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes?.disconnect();
  }

  protected override update(changed: Map<string, unknown>): void {
    super.update(changed);
    const { picture } = this.parts;
    picture.alt = this.alt ?? '';
    if (changed.has('src')) {
      delete this.dataset.state;
      setAttribute(picture, 'src', this.src);
    }
    if (changed.has('width') || changed.has('height')) this.#applySize();
    // Where areas overlap, the first written wins.
    this.querySelectorAll('tw-area').forEach(
      ({ style }, index, { length }) => (style.zIndex = `${length - index + 20}`),
    );
    this.#fitAreas();
  }

  #applySize(): void {
    const { style } = this;
    const [width = '', height = ''] = [this.width, this.height].map((size) => (size ? toLength(size) : ''));
    const unitOf = (length: string): string => length.replace(/^[\d.]+/, '');
    // Where it can be, a size is given as a width and a ratio, so that the picture still shrinks in proportion.
    const hasRatio = !!width && unitOf(width) === unitOf(height) && unitOf(width) !== '%';
    const isScaled =
      !width && !!height && unitOf(height) !== '%' && (!style.width || style.width.includes('--_across'));
    this.parts.picture.style.aspectRatio = hasRatio ? `${parseFloat(width)}/${parseFloat(height)}` : '';
    if (width || isScaled) style.width = width || `calc(${height} * var(--_across) / var(--_down))`;
    if (height) style.height = hasRatio || isScaled ? '' : height;
  }

  #fitAreas(): void {
    const { picture, outlines } = this.parts;
    const { naturalWidth, naturalHeight, src } = this.#original;
    if (!naturalWidth || src !== picture.src) return;
    this.dataset.state = 'ready';
    this.style.setProperty('--_across', `${naturalWidth}`);
    this.style.setProperty('--_down', `${naturalHeight}`);
    outlines.setAttribute('viewBox', `0 0 ${naturalWidth} ${naturalHeight}`);
    const { width, height } = picture;
    for (const area of this.#areas) area.scale(width / naturalWidth, height / naturalHeight);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-image-map': TwImageMap;
  }
}
