// Tells the author of a binding that cannot work.
import { messageOf } from '../../models/input.js';
import { explainGap, keysOf } from '../../models/path.js';
import { tellAuthor } from './author-note.js';
import { inspector, type EmptyBinding } from './binding-controller.js';
import { host, storyLink } from './host.js';

/** Whether the present passage, or with `anywhere` any, has what looks like code that sets the name, in any format. */
function isSetLater(name: string, anywhere: boolean): boolean {
  const word = `\\b${name.replace(/\W/g, '.')}\\b`;
  const setting = new RegExp(
    `${word}(\\s+to\\b|\\s*=[^=]|( \\(.*\\))?:)|(into|bind-last=|bind |for:|set\\(|<<\\w+ (?=["']))\\s*["']?\\$?(\\w+\\.)*${word}`,
  );
  const present = host()?.history().at(-1);
  return [...document.querySelectorAll('tw-passagedata')].some(
    (passage) => (anywhere || passage.getAttribute('name') === present) && setting.test(passage.textContent),
  );
}

/** Why a binding has no value, unless it has one by now or that is no mistake. */
function problemWith({ binding: { path, store }, isFlag }: EmptyBinding): string | undefined {
  const story = host();
  if (!path) return;
  if (!store) return 'no story format was found. Call TwineKit.connect to say where the variables are.';
  try {
    if (store.get(path) !== undefined) return;
    if (store !== story) return isFlag ? undefined : 'the connected store has no value for that.';
    const keys = keysOf(path);
    if (!keys) return;
    const value = story.get(keys[0]);
    const unset = value === undefined ? [keys[0]] : keys.slice(1);
    if (!unset.some((name) => isSetLater(name, isFlag)))
      return explainGap(keys, value, story.variableNames());
  } catch (error) {
    return messageOf(error);
  }
}

/** A header's elements are made anew each turn, and are one mistake. */
const warned = new Set<string>();
const waiting: EmptyBinding[] = [];

function warnOfWaiting(): void {
  for (const empty of waiting.splice(0)) {
    const { element, binding } = empty;
    const problem = element.isConnected && !host()?.isLeaving(element) && problemWith(empty);
    if (!problem) continue;
    // The containers of a slot or a shop are not what the author wrote.
    const written = element.matches(':is(tw-slot,tw-shop)>tw-drop') ? element.parentElement! : element;
    const message = `<${written.localName}> is bound to "${binding.path}", but ${problem}`;
    if (!warned.has(message) && (binding.store || !storyLink.isUnreachable)) console.warn(message);
    warned.add(message);
    tellAuthor(written, message);
  }
}

/** Waits until the passage has run, or a plain page has loaded. */
inspector.inspect ??= (empty) => {
  if (waiting.push(empty) > 1) return;
  if (host() || document.readyState === 'complete') setTimeout(warnOfWaiting);
  else window.addEventListener('load', () => setTimeout(warnOfWaiting), { once: true });
};
