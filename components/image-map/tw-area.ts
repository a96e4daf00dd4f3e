import { property } from '@lit/reactive-element/decorators/property.js';
import { messageOf } from '../../models/input.js';
import { parseShape } from '../../models/shape.js';
import { LightElement } from '../core/light-element.js';
import { MapArea } from './map-area.js';
import type { TwImageMap } from './tw-image-map.js';

/**
 * @summary A part of an image map that the player can choose.
 * @tag tw-area
 *
 * @slot - Shown on the area.
 *
 * @fires {CustomEvent} tw-activate - The player chose it, by click, tap, Enter or Space. A `click` bubbles too.
 */
export class TwArea extends LightElement {
  /** In the picture's pixels: `x,y` for a point, `x,y,radius`, `left,top,right,bottom`, or `x,y` of each corner. */
  @property() coords?: string | number[];

  /** Its name for screen readers. */
  @property({ reflect: true }) label?: string;

  /** It cannot be chosen. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  #removeFromMap?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  protected override updated(): void {
    this.#removeFromMap?.();
    this.#removeFromMap = undefined;
    const map = this.closest<TwImageMap>('tw-image-map');
    if (!map || !this.isConnected) return;
    try {
      const shape = parseShape(this.coords);
      this.dataset.shape = shape.kind;
      this.#removeFromMap = map.addArea(new MapArea(this, shape));
    } catch (error) {
      delete this.dataset.shape;
      console.warn(`<tw-area coords="${String(this.coords ?? '')}">: ${messageOf(error)}`);
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-area': TwArea;
  }
}
