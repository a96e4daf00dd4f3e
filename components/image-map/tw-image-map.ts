import { property } from '@lit/reactive-element/decorators/property.js';
import { messageOf, toLength } from '../../models/input.js';
import { parseSize, type Size } from '../../models/shape.js';
import { createElement, setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { shared } from '../core/shared.js';
import { createSvg, type MapArea } from './map-area.js';
import { boxForAreas, cropOf, frameOf, measurePainting } from './painted-box.js';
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
 * @attr {string} hints - `false` leaves unmarked the areas that would take a held item.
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

  /** The width and height that the coordinates were taken at, as in `800 400`. The default is the picture's own. */
  @property({ attribute: 'picture-size' }) pictureSize?: string | number[];

  readonly #areas = new Set<MapArea>();
  readonly #original = new Image();
  #namedSize?: Size;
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
    picture.onload = () => Object.assign(this.#original, { onload: () => this.#fit(), src: picture.src });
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
    this.#resizes ??= new ResizeObserver(() => {
      this.#placeAreas();
      // This can resize the picture, which inside the observer's own round is an error.
      requestAnimationFrame(() => this.#fit());
    });
    this.#resizes.observe(this.parts.picture, { box: 'border-box' });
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
    if (changed.has('pictureSize')) this.#readSize();
    if (changed.has('width') || changed.has('height')) this.#applySize();
    // Where areas overlap, the first written wins.
    this.querySelectorAll('tw-area').forEach(
      ({ style }, index, { length }) => (style.zIndex = `${length - index + 20}`),
    );
    this.#fit();
  }

  #readSize(): void {
    this.#namedSize = undefined;
    try {
      if (this.pictureSize) this.#namedSize = parseSize(this.pictureSize);
    } catch (error) {
      console.warn(`<tw-image-map>: ${messageOf(error)}`);
    }
  }

  #applySize(): void {
    const { style } = this;
    const [width = '', height = ''] = [this.width, this.height].map((size) => (size ? toLength(size) : ''));
    const unitOf = (length: string): string => length.replace(/^[\d.]+/, '');
    // Where it can be, a size is given as a width and a ratio, so that the picture still shrinks in proportion.
    const hasRatio = !!width && unitOf(width) === unitOf(height) && unitOf(width) !== '%';
    const isScaled =
      !width && !!height && unitOf(height) !== '%' && (!style.width || style.width.includes('--_ratio'));
    this.parts.picture.style.aspectRatio = hasRatio ? `${parseFloat(width)}/${parseFloat(height)}` : '';
    // A length is the picture's, and its border goes round it. A percentage is the room for both.
    const framed = (length: string, axis: string): string =>
      /^[\d.]+[a-z]/i.test(length) ? `calc(${length} + var(--_frame-${axis}))` : length;
    if (width) style.width = framed(width, 'x');
    else if (isScaled) style.width = `calc(${height} * var(--_ratio) + var(--_frame-x))`;
    if (height) style.height = hasRatio || isScaled ? '' : framed(height, 'y');
  }

  /** The picture's own size, once it has loaded. Some browsers give none for an SVG with only a `viewBox`. */
  get #naturalSize(): Size | undefined {
    const { naturalWidth: width, naturalHeight: height, src, complete } = this.#original;
    if (!src || !complete || src !== this.parts.picture.src) return;
    return width ? { width, height } : this.#namedSize;
  }

  #setVariables(values: Record<string, string | number>): void {
    for (const [name, value] of Object.entries(values)) this.style.setProperty(`--_${name}`, `${value}`);
  }

  #fit(): void {
    const { picture, outlines } = this.parts;
    const natural = this.#naturalSize;
    if (!natural) return;
    const { width, height } = this.#namedSize ?? natural;
    const [top, right, bottom, left] = frameOf(getComputedStyle(picture));
    this.dataset.state = 'ready';
    this.#setVariables({
      across: width,
      down: height,
      ratio: natural.width / natural.height,
      'frame-x': `${Math.round(left + right)}px`,
      'frame-y': `${Math.round(top + bottom)}px`,
    });
    outlines.setAttribute('viewBox', `0 0 ${width} ${height}`);
    this.#placeAreas();
  }

  /** Lays everything on what is painted. Nothing here changes the picture's size. */
  #placeAreas(): void {
    const natural = this.#naturalSize;
    const painting = natural && measurePainting(this.parts.picture, natural);
    if (!painting) return;
    const { left, top, width, height } = painting.painted;
    const crop = cropOf(painting);
    this.toggleAttribute('data-cropped', crop.some(Boolean));
    this.#setVariables({
      'painted-left': `${left}px`,
      'painted-top': `${top}px`,
      'painted-width': `${width}px`,
      'painted-height': `${height}px`,
      crop: `${crop.join('px ')}px`,
    });
    const box = boxForAreas(painting);
    for (const area of this.#areas) area.place(this.#namedSize ?? natural, box);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-image-map': TwImageMap;
  }
}
