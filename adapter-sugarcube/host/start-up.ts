/** Runs once all Story JavaScript and widgets have, and before `StoryInit`. `Macro.init` is the only hook there. */
export function beforeStoryInit(name: string, init: () => void): void {
  macros[`twine-kit ${name}`] = { init, handler() {} };
}
