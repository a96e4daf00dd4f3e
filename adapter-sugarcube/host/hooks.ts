import { shared } from '../../components/core/shared.js';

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

/** Runs after every `:passageinit` handler, and just before the variables are copied for the new turn. */
export function beforeEachTurn(task: () => void): void {
  const special = ((jQuery.event.special as Record<string, { postDispatch?: () => void }>)[':passageinit'] ??=
    {});
  const { postDispatch } = special;
  special.postDispatch = function (...args) {
    postDispatch?.apply(this, args);
    task();
  };
}

/** Whether the macro now running is one of those that go through an object's members. */
export const isListingMembers = (): boolean =>
  ['for', 'cycle', 'listbox'].includes(Wikifier.Parser.get('macro').context?.name ?? '');
