// What an area does besides being clicked: it takes drops, and comes and goes.
import { watchWhileConnected } from '../../components/core/binding-controller.js';
import { areaTarget, offerWhileShown } from '../../components/image-map/area-target.js';
import type { MapArea } from '../../components/image-map/map-area.js';
import type { TwImageMap } from '../../components/image-map/tw-image-map.js';
import type { DropTarget } from '../../components/drag-session/types.js';
import { quote } from '../../models/input.js';
import { readAccepts } from '../dragging/accept.js';
import { targetCallbacks } from '../dragging/drag-variable.js';
import { readKeyword } from '../host/attributes.js';
import { compileExpression } from '../host/expressions.js';
import { findClause, rawWords } from '../host/macros.js';
import { reportingErrors } from '../host/markup.js';
import { checkEvaluable } from '../host/paths.js';
import type { Scope } from '../host/scope.js';

/** Reads `<<onDrop [remove]>>` and `<<accept>>`. With neither, the area takes no drops. */
export function readDrops(
  macro: MacroContext,
  scope: Scope,
  map: TwImageMap,
  area: MapArea,
  afterDrop: () => void,
): DropTarget | undefined {
  const onDrop = findClause(macro, 'onDrop');
  const objector = readAccepts(macro, scope, map);
  if (!onDrop && !objector) return;
  const removes = readKeyword("an area's <<onDrop>>", onDrop?.args[0], ['none', 'remove']) === 'remove';
  const target = areaTarget(area, { removes, objector });
  const offer = (): void => offerWhileShown(target);
  targetCallbacks.set(area.control, (tag) => {
    if (tag !== 'onDrop') return;
    scope.run(onDrop?.contents ?? '', map);
    afterDrop();
  });
  map.addController({ hostConnected: offer, hostDisconnected: offer });
  return target;
}

/** Reads the attribute `when`, an expression in quotes. */
export function readCondition({ args }: MacroContext, when: unknown): () => unknown {
  const isWritten = rawWords(args).some((word, index) => args[index] === when && /^["']/.test(word));
  if (typeof when !== 'string')
    throw new Error(
      `when needs its condition in quotes, such as when "$lit", so that it can follow it; not ${quote(when)}.`,
    );
  if (!isWritten) checkEvaluable(when);
  return compileExpression(when);
}

/** Keeps the area on its map only while the condition holds. */
export function showWhen(
  macro: MacroContext,
  map: TwImageMap,
  area: MapArea,
  holds: () => unknown,
  target?: DropTarget,
): void {
  const update = (): void => {
    area.setPresent(!!holds());
    if (target) offerWhileShown(target);
  };
  // At first the macro is still running, and an error is shown in its place.
  area.setPresent(false);
  update();
  watchWhileConnected(map, reportingErrors(macro, map, update));
}
