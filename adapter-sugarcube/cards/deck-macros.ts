// The macros that change the deck, hands, and the variables that requirements read.
import { advance } from '../../models/cards/progress.js';
import { bandOf } from '../../models/cards/range.js';
import { fillHand, priorities } from '../../models/cards/selection.js';
import { isObject, quote, toKeyword, toNumber } from '../../models/input.js';
import { readKeyword } from '../host/attributes.js';
import { rawWords, type MacroDefinition } from '../host/macros.js';
import { titleOf } from '../host/story.js';
import { quotedPath, readVariable, writeVariable } from '../host/variables.js';
import { cardOf, deck, isCardTitle, rejectUnquotedCall } from './story-deck.js';

/** The first argument as a variable, with or without quotes. An unquoted one may hold the name of another. */
function readPath(args: MacroArguments): string {
  const [written = ''] = rawWords(args);
  return /^[$_]/.test(written) && !/^[$_][a-z]/i.test(typeof args[0] === 'string' ? args[0] : '')
    ? written
    : quotedPath(args, 0);
}

function readNumber(what: string, value: unknown): number {
  if (Number.isNaN(toNumber(value))) throw new Error(`${what} must be a number, not ${quote(value)}.`);
  return toNumber(value);
}

function isFresh(args: MacroArguments): boolean {
  if (toKeyword(args[2], ['fresh']) && !isCardTitle(args[2]))
    throw new Error('the cards go before fresh, as in <<fillhand $hand 3 `QBN.cards()` fresh>>.');
  return (
    args.length > 3 &&
    !!readKeyword('the word after the cards', args[3] ?? null, ['fresh']) &&
    args[4] !== false
  );
}

/** A hand may also hold objects, which the deck knows nothing of. */
const isStillDealable = (held: unknown): boolean =>
  typeof held !== 'string' || (isCardTitle(held) && deck.couldDeal(cardOf(held)));

const weightOf = (candidate: unknown): number => (isCardTitle(candidate) ? cardOf(candidate).weight : 1);

export const deckMacros: Record<string, MacroDefinition> = {
  addcard: {
    handler: ({ args: [card, sticky] }) => deck.change(cardOf(card), 'type', sticky ? 'sticky-card' : 'card'),
  },
  removecard: {
    handler: ({ args: [card, always] }) =>
      always === false ? deck.spend(cardOf(card)) : deck.change(cardOf(card), 'type', false),
  },
  cardpriority: {
    handler: ({ args: [card, level] }) =>
      deck.change(cardOf(card), 'priority', readKeyword('the priority', level ?? null, priorities)),
  },
  fillhand: {
    handler({ args }) {
      const path = Array.isArray(args[0]) ? undefined : readPath(args);
      const hand = path ? readVariable(path) || [] : args[0];
      if (!Array.isArray(hand)) throw new Error(`${path} must be an array, not ${quote(hand)}.`);
      const candidates = [args[2] ?? []].flat().map((card) => (isObject(card) ? titleOf(card) : card));
      candidates.forEach(rejectUnquotedCall);
      const size = readNumber('the size', args[1]);
      if (isFresh(args)) hand.splice(0, hand.length, ...(hand as unknown[]).filter(isStillDealable));
      fillHand(hand, size, candidates, { random: State.random, weightOf });
      if (path) writeVariable(path, hand);
    },
  },
  range: {
    handler({ args }) {
      const path = readPath(args);
      const name = path.slice(1).replace(/[^\w$]/g, '_');
      const band = bandOf(readNumber(path, readVariable(path)), args.slice(1).flat());
      if (band !== undefined) State.temporary[`${band}_${name}`] = true;
      State.temporary[`${name}_range`] = band;
    },
  },
  progress: {
    handler({ args }) {
      const path = readPath(args);
      const steps = args.slice(1).flat();
      if (!steps.length) throw new Error(`${path} needs at least one step.`);
      writeVariable(path, steps[0]);
      setup[path.slice(1)] = steps;
    },
  },
  advance: {
    handler({ args }) {
      const path = readPath(args);
      writeVariable(path, advance(path.slice(1), setup[path.slice(1)], readVariable(path), args[1]));
    },
  },
};
