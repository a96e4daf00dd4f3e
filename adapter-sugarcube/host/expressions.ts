/** Turns TwineScript into a function, so that it is parsed once. Statements, and mistakes, are left to each call. */
export function compileExpression(source: string): () => unknown {
  try {
    return Scripting.evalJavaScript(
      `()=>(${Scripting.desugar?.(source) ?? Scripting.parse(source)}\n)`,
    ) as () => unknown;
  } catch {
    return () => Scripting.evalTwineScript(source);
  }
}
