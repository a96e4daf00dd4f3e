import { autoUpdate, computePosition, flip, offset, shift, type Placement } from '@floating-ui/dom';
import { dialogSelector } from '../core/dom.js';
import { addLightStyles } from '../core/light-styles.js';
import { matchPage, raise } from '../core/page-look.js';
import { floatStyles } from './float.styles.js';

/**
 * Shows a box as a bubble (`.tw-bubble`) beside an anchor, on screen and above everything, until the function
 * returned is called or the anchor leaves the page. A box that is on the page already keeps its place in the
 * tab order, and is hidden afterwards. Any other is added, and removed.
 */
export function floatBeside(box: HTMLElement, anchor: Element, placement: Placement = 'top'): () => void {
  const hasHome = box.isConnected;
  // An open dialog silences everything outside it.
  if (!hasHome) (anchor.closest(dialogSelector) ?? document.body).append(box);
  box.classList.add('tw-bubble');
  box.hidden = false;
  addLightStyles(box, floatStyles);
  matchPage(box, anchor.parentElement ?? anchor);
  raise(box);

  async function place(): Promise<void> {
    const { x, y } = await computePosition(anchor, box, {
      placement,
      strategy: 'fixed',
      middleware: [offset(6), flip({ padding: 8, crossAxis: false }), shift({ padding: 8, crossAxis: true })],
    });
    if (anchor.isConnected) Object.assign(box.style, { left: `${x}px`, top: `${y}px` });
    else remove();
  }

  let stop: (() => void) | undefined = autoUpdate(anchor, box, () => void place());
  function remove(): void {
    if (!stop) return;
    stop();
    stop = undefined;
    box.removeAttribute('popover');
    if (hasHome) box.hidden = true;
    else box.remove();
  }
  return remove;
}
