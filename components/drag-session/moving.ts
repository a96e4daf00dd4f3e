// Makes a drop into a move, and has the page follow it. Every target that takes things goes through here.
import { applyMove, judgeMove, mostThatFit, type Move, type Objection } from '../../models/move.js';
import { tellAuthor } from '../core/author-note.js';
import { lotOf, type BoundList, type Member } from '../core/bound-list.js';
import { readItem } from '../core/items.js';
import { defineStrings } from '../core/strings.js';
import type { Drag, DragSource, Verdict } from './types.js';

const say = defineStrings({
  movePermanent: '{item} cannot be given up.',
  moveUnique: 'Only one {item} can be held.',
  moveUnpriced: '{item} is not for sale.',
  moveUnwanted: '{item} cannot be sold here.',
  moveUnaffordable: 'Costs {cost}; you have {money}',
});

const reasons = {
  permanent: 'movePermanent',
  unique: 'moveUnique',
  unpriced: 'moveUnpriced',
  unwanted: 'moveUnwanted',
  unaffordable: 'moveUnaffordable',
} as const;

/** Where a drop sends its item. With no list, it leaves the game or lands somewhere that is not saved. */
export interface Destination {
  element?: HTMLElement;
  list?: BoundList;
  /** The item that it goes before. Without one, it goes last. */
  next?: Element;
  displaced?: DragSource[];
  sendsBack?: boolean;
  /** How many pieces there is space for. */
  room?: number;
  /** Puts a gap where the item will be shown. Without this, it is removed. */
  makeRoom?(gap: Node): void;
}

type DragMove = Move & Record<'from' | 'to', { members: Member[] }>;

function moveFor(
  { source, takesAll }: Drag,
  { list, next, displaced = [], sendsBack = false, room }: Destination,
): DragMove {
  const nowhere = { at: 0, members: [] };
  const from = source.holder?.list.side(source) ?? nowhere;
  const to = list?.side(next) ?? nowhere;
  const lot = source.valueless ? undefined : lotOf(source, from);
  const others = displaced.filter(({ valueless }) => !valueless).map((item) => lotOf(item, to));
  const move: DragMove = { from, to, lot, count: 1, displaced: others, sendsBack };
  if (takesAll && move.from.collection?.isCounted) move.count = mostThatFit(move, room);
  // An object of which there can be no copy cannot be split.
  if (lot?.counter && (lot.value as { clone?(): unknown }).clone?.() === lot.value)
    [move.count, lot.counter] = [lot.count, undefined];
  return move;
}

function verdictOn(
  { refusal, why, value, cost = 0, money = 0 }: Objection,
  { element }: Destination,
): Verdict {
  if (why !== 'single')
    return { refusal, reason: why && (() => say(reasons[why], { item: readItem(value).name, cost, money })) };
  const note = 'This container stands for one value. To keep a list, start its variable as [].';
  return { refusal, reason: () => (element?.closest('tw-slot') || tellAuthor(element!, note), '') };
}

/** The refusal, if the variables at either end cannot take the move. */
export function refusalOfMove(drag: Drag, destination: Destination = {}): Verdict | undefined {
  const objection = judgeMove(moveFor(drag, destination));
  return objection && verdictOn(objection, destination);
}

/** The refusal, if a target that moves nothing would be using something that has not been paid for. */
export const refusalOfUse = ({ source }: Drag): Verdict | undefined =>
  source.holder?.list.till && { refusal: 'badcondition' };

/** Writes the variables, then moves the elements, and then lets inventories report. */
export function carryOut(drag: Drag, destination: Destination = {}): void {
  const { source } = drag;
  const { list: to, displaced = [], sendsBack } = destination;
  const from = source.holder?.list;
  const move = moveFor(drag, destination);
  const members = { from: move.from.members, to: move.to.members };
  const depthOf = (list?: BoundList): number => list?.binding.path?.length ?? 0;
  let applied: ReturnType<typeof applyMove>;
  try {
    for (const list of [from, to]) if (list) list.isMoving = true;
    // Taking from `$packs` would change what `$packs[1].items` means.
    applied = applyMove(move, depthOf(to) > depthOf(from));
    const sentBack = sendsBack ? displaced[0] : undefined;
    const gap = new Comment();
    destination.makeRoom?.(gap);
    const item = source.take(move.count, move.lot ? applied.value : source.value, sentBack);
    if (gap.parentNode) gap.replaceWith(item);
    else item.remove();
    for (const other of displaced) if (other !== sentBack) other.remove();
    // A count that belonged to an inventory is now that of another, or is so many entries of a list.
    if (move.from.collection?.isCounted && move.to.collection) item.removeAttribute('quantity');
    if (move.to.collection?.isCounted && move.from.collection) sentBack?.removeAttribute('quantity');
    Object.assign(drag, { item, value: item.value, count: move.count, displaced });
    members.from = [
      ...members.from.filter((member) => member !== item && member.parentNode),
      ...(sentBack ? [sentBack] : []),
    ];
    members.to = [...members.to.filter((member) => !displaced.includes(member as DragSource)), item];
  } finally {
    from?.settle(members.from);
    to?.settle(members.to);
  }
  applied.report();
}
