interface TimerMacro {
  timers?: Set<number>;
  registerTimeout?: (callback: (clause: unknown) => void, clauses: unknown) => void;
}

const timerMacro = (name: string): TimerMacro => (Macro.get(name) ?? {}) as TimerMacro;

/** Draws markup, and returns a function that stops any `<<repeat>>` or `<<timed>>` which that started. */
export function startingTimers(draw: () => void): () => void {
  const { timers = new Set() } = timerMacro('repeat');
  const before = new Set(timers);
  const timed = timerMacro('timed');
  const { registerTimeout } = timed;
  let isStopped = false;
  // Each `<<next>>` gets a new timer, so it is the callback that is silenced.
  timed.registerTimeout = (callback, clauses) =>
    registerTimeout!.call(timed, (clause) => isStopped || callback(clause), clauses);
  try {
    draw();
  } finally {
    timed.registerTimeout = registerTimeout;
  }
  const started = [...timers].filter((timer) => !before.has(timer));
  return () => {
    isStopped = true;
    for (const timer of started) if (timers.delete(timer)) clearInterval(timer);
  };
}
