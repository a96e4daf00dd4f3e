// Finds targets, and asks them.
import type { Point } from '../../models/drop-position.js';
import { dragState } from './state.js';
import type { Drag, DragSource, DropTarget, Landing, Verdict } from './types.js';

export const elementAt = (source: DragSource, { x, y }: Point): Element | null =>
  (source.getRootNode() as Document).elementFromPoint?.(x, y);

/** The innermost target round an element, leaving out any inside the thing being dragged. */
export function targetAround(
  element: Element | null,
  source: DragSource,
  point?: Point,
): DropTarget | undefined {
  const { targets } = dragState;
  if (point && element)
    for (const target of targets.values()) if (target.covers?.(point, element)) return target;
  for (let next = source.contains(element) ? source.parentElement : element; next; next = next.parentElement)
    if (targets.has(next)) return targets.get(next);
}

export const landingIn = (
  target: DropTarget,
  drag: Drag,
  point?: Point,
  on?: Element,
): Landing | undefined => (target.landingFor ? target.landingFor(drag, point, on) : { target });

export function judge(drag: Drag, landing: Landing): Verdict | undefined {
  const { source } = drag;
  const { target } = landing;
  if (source.contains(target.element) || (source.isLocked && !target.takesLocked)) return;
  return target.judge(drag, landing);
}

export const isHome = (target: DropTarget, { source }: Drag): boolean =>
  target.element === source.holder?.element;
