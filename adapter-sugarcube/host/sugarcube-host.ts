import type { Host } from '../../components/core/host.js';
import { interceptMacros } from './macro-table.js';
import { findPassages, passageName } from './passages.js';
import { checkEvaluable, readVariable, writeVariable } from './paths.js';
import { imageAddress } from './story.js';

/** A raw `bind` may leave out its `$`, and may have been put together from a player's text. */
function toPath(bind: string): string {
  checkEvaluable(bind);
  return /^([$_]|(setup|settings|State)\b)|\(/.test(bind) ? bind : `$${bind}`;
}

/** A passage that is fading out would otherwise still act on the new turn's variables. */
function freezeLeavingPassage(): void {
  for (const element of document.querySelectorAll<HTMLElement>('.passage-out *'))
    if (/^tw-|macro-(linkedinventory|live)|simple-inventory/.test(element.localName + element.className))
      element.inert = true;
}

export const sugarCubeHost: Host = {
  get: (bind) => readVariable(toPath(bind)),
  set: (bind, value) => writeVariable(toPath(bind), value),
  listen(onChange, onTurn) {
    // `State` cannot be hooked, so any macro is taken as a sign that variables may have changed.
    interceptMacros(onChange);
    // Only a forward turn begins with the variables that the last passage had.
    let lastVariables: unknown;
    jQuery(document)
      .on(':passageinit', () => onTurn(lastVariables === State.variables))
      .on(':passagestart', () => void (lastVariables = State.variables))
      .on(':passagedisplay', freezeLeavingPassage)
      .on(':passageend', onChange);
  },
  variableNames: () => [
    ...Object.keys(State.variables),
    ...Object.keys(State.temporary).map((name) => `_${name}`),
  ],
  goTo: (passage) => Engine.play(passage),
  passages: () =>
    findPassages(() => true).map((passage) => ({ name: passageName(passage), tags: passage.tags })),
  history: () => State.passages,
  random: () => State.random(),
  isTestMode: () => Config.debug,
  // Test mode puts what `<<silently>>` and `StoryInit` print on the page, where it must do no more than in play.
  isLeaving: (element) => !!element.closest('.passage-out,.debug.hidden'),
  pictureAddress: imageAddress,
};
