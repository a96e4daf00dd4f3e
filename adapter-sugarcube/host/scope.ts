/** Runs code as if it were still inside the macro that made the scope. */
export type Scope = <Result>(run: () => Result) => Result;

/** Variables by their names with sigils: `{ _item: 'rope' }`. */
export type Variables = Record<string, unknown>;

export const variablesOf = (name: string): Variables => (name[0] === '$' ? State.variables : State.temporary);

/** The present values of the variables that `<<capture>>` and widgets around the macro hold on to. */
export function capturedVariables(macro: MacroContext): Variables {
  return Object.fromEntries(macro.shadowView.map((name) => [name, variablesOf(name)[name.slice(1)]]));
}

/**
 * Makes a scope in which the variables have the values given, and are restored afterwards. Links rendered in
 * it keep them too, and what its code assigns to them is kept in `values` for next time.
 * SugarCube's own wrappers differ by version, and cannot add a variable for one item alone.
 */
export function createScope(macro: MacroContext, values: Variables): Scope {
  const names = Object.keys(values);
  const context = Object.create(macro, { _shadows: { value: new Set(names) } }) as MacroContext;
  const parser = Wikifier.Parser.get('macro');

  function enter(name: string): () => void {
    const key = name.slice(1);
    const existed = Object.hasOwn(variablesOf(name), key);
    const outer = variablesOf(name)[key];
    variablesOf(name)[key] = values[name];
    return () => {
      values[name] = variablesOf(name)[key];
      if (existed) variablesOf(name)[key] = outer;
      else delete variablesOf(name)[key];
    };
  }

  return (run) => {
    const outerContext = parser.context;
    const exits = names.map(enter);
    parser.context = context;
    try {
      return run();
    } finally {
      parser.context = outerContext;
      for (const exit of exits) exit();
    }
  };
}

/** A scope for a macro's callbacks: what is captured now, and any more variables. */
export const captureScope = (macro: MacroContext, more?: Variables): Scope =>
  createScope(macro, { ...capturedVariables(macro), ...more });
