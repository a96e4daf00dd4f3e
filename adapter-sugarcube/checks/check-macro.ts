import { showRolls } from '../../components/check/show-rolls.js';
import { watchWhileConnected } from '../../components/core/binding-controller.js';
import { requestRefresh } from '../../components/core/binding.js';
import { createElement } from '../../components/core/dom.js';
import { parseDice } from '../../models/dice/notation.js';
import { chanceOf, resolveContest, type Contest } from '../../models/dice/stat.js';
import { isObject, quote, toKeyword } from '../../models/input.js';
import { applyAttributes, readAttributes } from '../host/attributes.js';
import { isKnownTag } from '../host/macro-table.js';
import { findClause, rawWords, type MacroDefinition } from '../host/macros.js';
import { reportingErrors } from '../host/markup.js';
import { Scope } from '../host/scope.js';
import { goAfterPause, titleOf } from '../host/story.js';
import { storeFor } from '../host/variables.js';
import { contestFor } from './stat.js';

/** How long the dice stay in view before a branch goes to its passage, in milliseconds. */
const viewingTime = 1000;

/** Reads the contest afresh each time, from the variables that the macro names, so that it follows them. */
function followContest(macro: MacroContext, count: number, dice: unknown): () => Contest {
  const words = rawWords(macro.args);
  const readers = macro.args.slice(1, count).map((value, index) => {
    const word = words[index + 1] ?? '';
    let store = /^[$_]/.test(word) && storeFor(macro, word);
    // A variable that is given another value further down the passage is being used for something else.
    queueMicrotask(() => {
      if (store && store.get(word) !== value) store = false;
      requestRefresh();
    });
    return () => (store ? store.get(word) : value);
  });
  return () => contestFor([...readers.map((read) => read()), { dice }]);
}

function requireCharacter(args: MacroArguments, place: number): void {
  const character = args[place];
  if (isObject(character)) return;
  const written = rawWords(args)[place] ?? '';
  throw new Error(
    /^["'][$_]/.test(written)
      ? `write the character without quotes: ${String(character)}.`
      : `the character ${written} must be an object, not ${quote(character)}.`,
  );
}

/** A branch is run only if the dice choose it, so a slip in one could go unseen until a player meets it. */
function requireSoundBranches({ payload }: MacroContext): void {
  const body = payload.map(({ contents }) => contents).join(' ');
  for (const [, name] of body.matchAll(/<<((?:suc|fail|tie)\w*)/gi)) {
    if (!isKnownTag(name!))
      throw new Error(`there is no <<${name}>>. The branches are <<success>>, <<failure>> and <<tie>>.`);
  }
  for (const { args } of payload.slice(1)) {
    const [passage] = args;
    if (passage !== undefined && !Story.has(titleOf(passage)))
      throw new Error(`there is no passage "${titleOf(passage)}".`);
  }
}

export const checkMacro: MacroDefinition = {
  tags: ['success', 'failure', 'tie'],
  handler(macro) {
    const { args } = macro;
    if (typeof args[0] !== 'string' || args.length < 4)
      throw new Error(
        'needs a label, a character, a stat and a target, as in <<check "Climb" $hero "STR" 10>>.',
      );
    const count = typeof args[3] === 'number' || typeof args[3] === 'string' || args.length < 5 ? 4 : 5;
    for (const place of count === 5 ? [1, 3] : [1]) requireCharacter(args, place);
    const { dice, odds = true, ...attributes } = readAttributes(args.slice(count));
    const readContest = followContest(macro, count, dice);
    parseDice(readContest().dice);
    requireSoundBranches(macro);

    const control = createElement('tw-check', { label: args[0] });
    const block = createElement('span', { class: 'macro-check' }, control);
    applyAttributes(block, attributes);
    if (odds && !toKeyword(odds, ['false']))
      watchWhileConnected(control, () => control.outcome || (control.odds = chanceOf(readContest())));
    const scope = new Scope(macro);

    function attempt(): void {
      const contest = readContest();
      const { outcome: result, rolls } = resolveContest(contest, State.random);
      const outcome = result.success ? 'success' : result.failure ? 'failure' : 'tie';
      showRolls(control, outcome, contest, rolls);

      State.temporary.check = result;
      const branch =
        findClause(macro, outcome) ?? (outcome === 'tie' ? findClause(macro, 'failure') : undefined);
      const [passage] = branch?.args ?? [];
      const shown = block.appendChild(createElement('span', { class: 'macro-check-result' }));
      const markup = branch?.contents.trim() ?? '';
      if (passage === undefined) return void scope.draw(shown, markup, { _check: result }, true);
      scope.run(markup, block, { _check: result });
      goAfterPause(titleOf(passage), viewingTime);
    }

    control.addEventListener('tw-attempt', reportingErrors(macro, block, attempt));
    macro.output.append(block);
  },
};
