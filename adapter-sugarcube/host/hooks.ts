/** Runs once all Story JavaScript and widgets have, and before `StoryInit`. `Macro.init` is the only hook there. */
export function beforeStoryInit(name: string, init: () => void): void {
  macros[`twine-kit ${name}`] = { init, handler() {} };
}

/** Runs after every `:passageinit` handler, and just before the variables are copied for the new turn. */
export function beforeEachTurn(name: string, task: () => void): void {
  prehistory[`twine-kit ${name}`] = task;
}

/** Whether the macro now running is one of those that go through an object's members. */
export const isListingMembers = (): boolean =>
  ['for', 'cycle', 'listbox'].includes(Wikifier.Parser.get('macro').context?.name ?? '');
