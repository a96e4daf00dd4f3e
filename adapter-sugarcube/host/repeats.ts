/** Draws markup, and returns a function that stops any `<<repeat>>` which that started. */
export function startingRepeats(draw: () => void): () => void {
  const { timers = new Set() } = (Macro.get('repeat') ?? {}) as { timers?: Set<number> };
  const before = new Set(timers);
  draw();
  const started = [...timers].filter((timer) => !before.has(timer));
  return () => started.forEach((timer) => timers.delete(timer) && clearInterval(timer));
}
