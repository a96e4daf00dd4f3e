import { carryOut, refusalOfMove, refusalOfUse } from '../drag-session/moving.js';
import { dragState } from '../drag-session/state.js';
import type { DropTarget, Objector } from '../drag-session/types.js';
import type { MapArea } from './map-area.js';

export interface AreaDropRules {
  /** A drop destroys the item, which otherwise stays where it was. */
  removes: boolean;
  objector?: Objector;
}

/** An area as a place to drop, by its true shape. */
export function areaTarget({ control, outline }: MapArea, { removes, objector }: AreaDropRules): DropTarget {
  const map = (): Element | null => outline.closest('tw-image-map');
  return {
    element: control,
    outline,
    name: () => control.ariaLabel ?? undefined,
    // Not every browser finds an `<area>` under a point.
    covers(point, under) {
      const toScreen =
        under.matches('img[usemap]') && under.parentElement === map() && outline.getScreenCTM();
      return (
        !!toScreen &&
        outline.isPointInFill(new DOMPoint(point.x, point.y).matrixTransform(toScreen.inverse()))
      );
    },
    judge(drag) {
      if (control.hasAttribute('disabled')) return;
      const reason = objector?.(drag);
      if (reason) return { refusal: 'badcondition', reason };
      return removes
        ? (refusalOfMove(drag) ?? { effect: 'remove' })
        : (refusalOfUse(drag) ?? { effect: 'none' });
    },
    mark(verdict) {
      const hasHints = map()?.getAttribute('hints')?.trim().toLowerCase() !== 'false';
      for (const element of [outline, control])
        element.classList.toggle('dropPossible', hasHints && !!verdict?.effect);
    },
    receive: (drag) => (removes ? carryOut(drag) : undefined),
  };
}

/** Offers the target to drags for as long as its area is on the page. Call it whenever that may have changed. */
export function offerWhileShown(target: DropTarget, isShown = target.element.isConnected): void {
  if (isShown) dragState.targets.set(target.element, target);
  else dragState.targets.delete(target.element);
}
