import { shared } from '../../components/core/shared.js';
import { storyText } from './story.js';

/** Runs once all Story JavaScript and widgets have, and before `StoryInit`. A macro's `init` is the only hook there. */
export function beforeStoryInit(task: () => void): void {
  shared('start-up tasks', () => {
    const name = 'twine-kit-start';
    const tasks: (() => void)[] = [];
    Macro.add(name, {
      init() {
        Macro.delete(name);
        for (const run of tasks) run();
      },
      handler() {},
    });
    return tasks;
  }).push(task);
}

/** Runs after every handler of one of SugarCube's events. */
function afterHandlersOf(type: string, task: () => void): void {
  const special = ((jQuery.event.special as Record<string, { postDispatch?: () => void }>)[type] ??= {});
  const { postDispatch } = special;
  special.postDispatch = function (...args) {
    postDispatch?.apply(this, args);
    task();
  };
}

/** Runs just before the variables are copied for the new turn. */
export const beforeEachTurn = (task: () => void): void => afterHandlersOf(':passageinit', task);

/** Runs once the passage is on the page, and the story's own handlers have finished with it. */
export const afterEachTurn = (task: () => void): void => afterHandlersOf(':passageend', task);

/** Milliseconds until any `<<done>>` of a passage just drawn has run. */
export const doneDelay = (): number => (storyText().includes('<<done') ? 40 : 0);

/** Something that stands between story code and the variables. */
interface VariableCache {
  commit(): void;
  forget(): void;
}

export const variableCaches = shared<VariableCache[]>('variable caches', () => []);

/** Brings the variables up to date in the middle of a turn, and then lets `change` rewrite them. */
export function settleVariables(change?: () => void): void {
  for (const cache of variableCaches) cache.commit();
  if (!change) return;
  change();
  for (const cache of variableCaches) cache.forget();
}

/** Whether the macro now running is one of those that go through an object's members. */
export const isListingMembers = (): boolean =>
  ['for', 'cycle', 'listbox'].includes(Wikifier.Parser.get('macro').context?.name ?? '');
