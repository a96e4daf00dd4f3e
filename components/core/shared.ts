type Singletons = Record<string, unknown>;

/**
 * One value for the whole page. Each pasted file carries its own copy of this code, so any state that
 * features have in common lives here, where the first copy to ask creates it.
 */
export function shared<T>(name: string, create: () => T): T {
  const singletons = ((globalThis as Record<symbol, Singletons | undefined>)[Symbol.for('twine-kit')] ??= {});
  return (singletons[name] ??= create()) as T;
}
