import { viewingTime } from '../../components/check/viewing-time.js';
import { tellAuthor } from '../../components/core/author-note.js';
import { watchWhileConnected } from '../../components/core/binding-controller.js';
import { requestRefresh } from '../../components/core/binding.js';
import { createElement } from '../../components/core/dom.js';
import { afterPause } from '../../components/core/later.js';
import { kept } from '../../components/core/progress.js';
import { parseDice } from '../../models/dice/notation.js';
import {
  beginsWithNumber,
  chanceOf,
  type CheckResult,
  type Contest,
  type Outcome,
} from '../../models/dice/stat.js';
import { isObject, quote, toKeyword } from '../../models/input.js';
import { applyAttributes, readAttributes } from '../host/attributes.js';
import { isKnownTag } from '../host/macro-table.js';
import { findClause, rawWords, type MacroDefinition } from '../host/macros.js';
import { reportingErrors, showErrorsOf } from '../host/markup.js';
import { Scope } from '../host/scope.js';
import { titleOf } from '../host/story.js';
import { quotedPath, storeFor } from '../host/variables.js';
import { contestFor } from './stat.js';

const isPath = (value: unknown): boolean => typeof value === 'string' && /^\s*[$_][A-Z_$]/i.test(value);

/** Reads the contest afresh each time, from the variables that the macro names, so that it follows them. */
function followContest(macro: MacroContext, count: number, isPlain: boolean, options: object): () => Contest {
  const words = rawWords(macro.args);
  const readers = macro.args.slice(1, count).map((value, index) => {
    if (isPlain && index < 2 && isPath(value)) {
      const path = quotedPath(macro.args, index + 1);
      const named = storeFor(macro, path);
      return () => named.get(path);
    }
    if (isPlain && !index) return () => value;
    const word = words[index + 1] ?? '';
    let store = /^[$_]/.test(word) && storeFor(macro, word);
    // A variable that is given another value further down the passage is being used for something else.
    queueMicrotask(() => {
      if (store && store.get(word) !== value) store = false;
      requestRefresh();
    });
    return () => (store ? store.get(word) : value);
  });
  return () => contestFor([...readers.map((read) => read()), options]);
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
    const isPlain = !isObject(args[1]) && (isPath(args[2]) || beginsWithNumber(args.slice(1)));
    const targetAt = isPlain ? 2 : 3;
    if (typeof args[0] !== 'string' || args.length <= targetAt)
      throw new Error(
        'needs a label, a stat and a target, as in <<check "Climb" "$strength" 10>> or <<check "Climb" $hero "STR" 10>>.',
      );
    const isOpposed = !['number', 'string'].includes(typeof args[targetAt]) && args.length > targetAt + 1;
    const count = targetAt + (isOpposed ? 2 : 1);
    if (!isPlain) requireCharacter(args, 1);
    if (isOpposed) requireCharacter(args, targetAt);
    const { dice, meet, odds = true, ...attributes } = readAttributes(args.slice(count));
    const readContest = followContest(macro, count, isPlain, { dice, meet });
    parseDice(readContest().dice);
    requireSoundBranches(macro);

    const control = Object.assign(createElement('tw-check', { label: args[0] }), { readContest });
    const block = createElement('span', { class: 'macro-check' }, control);
    const showsOdds = odds && !toKeyword(odds, ['false']);
    applyAttributes(block, attributes);
    showErrorsOf(macro, block);
    watchWhileConnected(control, () => {
      if (control.outcome) return;
      const contest = readContest();
      control.odds = !!showsOdds && chanceOf(contest);
      if (contest.lack && control.isConnected) tellAuthor(block, `<<check>>: ${contest.lack}`);
    });
    const scope = new Scope(macro);

    function takeBranch(outcome: Outcome, result: CheckResult): void {
      State.temporary.check = result;
      const branch =
        findClause(macro, outcome) ?? (outcome === 'tie' ? findClause(macro, 'failure') : undefined);
      const [passage] = branch?.args ?? [];
      const shown = block.appendChild(createElement('span', { class: 'macro-check-result' }));
      const markup = branch?.contents.trim() ?? '';
      if (passage === undefined) return void scope.draw(shown, markup, { _check: result }, true);
      scope.run(markup, block, { _check: result });
      afterPause(() => Engine.play(titleOf(passage)), viewingTime);
    }

    control.addEventListener('tw-outcome', ({ detail }) =>
      reportingErrors(macro, block, () => takeBranch(detail.outcome, detail.result))(),
    );
    control.addEventListener('tw-restore', ({ detail: { outcome, roll } }) =>
      kept.progress?.replay(
        roll!.mark,
        reportingErrors(macro, block, () => takeBranch(outcome, roll!.result)),
      ),
    );
    macro.output.append(block);
    if (/^\s*[^\s\\/]/.test(macro.payload[0].contents))
      tellAuthor(block, '<<check>>: what comes before <<success>> or <<failure>> is never shown.');
  },
};
