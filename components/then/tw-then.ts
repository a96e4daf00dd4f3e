import { didYouMean } from '../../models/did-you-mean.js';
import { tellAuthor } from '../core/author-note.js';
import { LightElement } from '../core/light-element.js';
import { momentOf, moments, parentOf } from './find.js';
import { thenStyles } from './tw-then.styles.js';

function faultIn(then: Element, parent: Element | null): string | undefined {
  const allowed = moments[parent?.localName ?? ''];
  if (!allowed) return `it must be inside one of ${Object.keys(moments).join(', ')}.`;
  const on = momentOf(then)!;
  if (!allowed.includes(on))
    return `in <${parent!.localName}>, on must be one of ${allowed.join(', ')}, not "${on}".${didYouMean(on, allowed)}`;
  if (on === 'match' && !then.getAttribute('value')) return 'on="match" needs a value, such as "red, green".';
}

/**
 * @summary Holds one of the story format's own links, unseen, which is clicked when its parent acts. With no link, it is text that is shown then.
 * @tag tw-then
 *
 * @slot - A link, or text.
 *
 * @attr {string} on - What the parent must do. Each kind of parent has a default.
 * @attr {string} value - Limits it to one item or card. For `match`, the values in order, with commas between.
 */
export class TwThen extends LightElement {
  static override lightStyles = thenStyles;

  protected override firstUpdated(): void {
    if (!this.isConnected) return;
    const parent = parentOf(this);
    const fault = faultIn(this, parent);
    if (fault) {
      console.warn(`<tw-then>: ${fault}`);
      tellAuthor(parent ?? this, `<tw-then>: ${fault}`);
    } else if (momentOf(this) === 'play') {
      for (const card of parent!.matches('tw-card') ? [parent] : parent!.querySelectorAll('tw-card'))
        card.toggleAttribute('playable', true);
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-then': TwThen;
  }
}
