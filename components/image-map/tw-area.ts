import { property } from '@lit/reactive-element/decorators/property.js';
import { messageOf } from '../../models/input.js';
import { parseShape } from '../../models/shape.js';
import { keywordAttribute } from '../core/attributes.js';
import { BindingController } from '../core/binding-controller.js';
import { LightElement } from '../core/light-element.js';
import type { Objector } from '../drag-session/types.js';
import { isFor, thensOf } from '../then/find.js';
import { adoptLink, clickLink } from './area-link.js';
import { areaTarget, offerWhileShown } from './area-target.js';
import { MapArea } from './map-area.js';
import type { TwImageMap } from './tw-image-map.js';

const negation = /^\s*not\s+/i;

/**
 * @summary A part of an image map that the player can choose.
 * @tag tw-area
 *
 * @slot - Shown on the area. A link that is all of it is its action, and is hidden if the area has a `label`.
 *
 * @attr {string} bind-last - A variable that receives the value of an item that is dropped on it.
 *
 * @fires {CustomEvent} tw-activate - The player chose it, by click, tap, Enter or Space. A `click` bubbles too.
 * @fires {CustomEvent<DragDetail>} tw-drop - An item was dropped on it. It takes drops if it has a `mode`, or a `<tw-then on="drop">`.
 *
 * @cssproperty --tw-area-link-color - The colour of a link that shows on it.
 */
export class TwArea extends LightElement {
  /** In the picture's pixels: `x,y` for a point, `x,y,radius`, `left,top,right,bottom`, or `x,y` of each corner. */
  @property() coords?: string | number[];

  /** Its name for screen readers. */
  @property({ reflect: true }) label?: string;

  /** It cannot be chosen. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** What a drop does to the item: `none` leaves it where it was, and `remove` destroys it. */
  @property({ converter: keywordAttribute('tw-area', 'mode', ['none', 'remove']) }) mode?: 'none' | 'remove';

  /** Shown when it refuses an item, in place of the kit's own words. */
  @property() reason?: string;

  /** A variable, with `not ` before it if wanted. The area exists only while that holds. */
  @property() when?: string;

  readonly #condition = new BindingController(
    this,
    () => this.when?.replace(negation, ''),
    () => this.requestUpdate(),
    { isFlag: true },
  );
  #removeFromMap?: () => void;

  /** It takes only what one of its `<tw-then>`s is for, so that it never destroys the wrong item. */
  readonly #objector: Objector = ({ value }) => {
    const thens = thensOf(this, 'drop');
    return thens.length && !thens.some((then) => isFor(then, value)) ? () => this.reason ?? '' : undefined;
  };

  constructor() {
    super();
    this.addEventListener('tw-activate', () => clickLink(this));
  }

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
    if (this.when && !this.#condition.read() !== negation.test(this.when))
      return void delete this.dataset.shape;
    try {
      const shape = parseShape(this.coords);
      this.dataset.shape = shape.kind;
      adoptLink(this);
      const area = new MapArea(this, shape);
      const target = areaTarget(area, { removes: this.mode === 'remove', objector: this.#objector });
      const remove = map.addArea(area);
      offerWhileShown(target, !!this.mode || thensOf(this, 'drop').length > 0);
      this.#removeFromMap = () => {
        remove();
        offerWhileShown(target, false);
      };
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
