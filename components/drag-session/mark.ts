import type { Verdict } from './types.js';

export function markWith(element: Element, verdict?: Verdict): void {
  element.classList.toggle('dropPossible', !!verdict?.effect);
  element.classList.toggle('dropForbidden', !!verdict?.refusal);
}
