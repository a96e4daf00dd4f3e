/** What `toJSON` returns so that a load runs `code`. Chromium has a `Serial` of its own, so test for the method. */
export const reviver = (code: string, data?: unknown): unknown =>
  ((typeof Serial === 'undefined' ? undefined : Serial.createReviver) ?? JSON.reviveWrapper)(code, data);

/** The name by which saves should call a class: the original script's, unless the story has its own class there. */
export const savedName = (name: string, ours: unknown): string =>
  `${setup[name] === ours ? 'setup' : 'TwineKit'}.${name}`;

/** Makes a class that can also be called without `new`, as the original scripts' could. */
export const callable = <Class extends new (...args: never[]) => object>(constructor: Class): Class =>
  new Proxy(constructor, { apply: (target, _, args: never[]) => new target(...args) });
