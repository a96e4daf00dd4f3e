// Things that an element does a little later, unless the story has moved on by then.
import { onTurn } from './binding.js';

/** Runs something after a delay in milliseconds, or with none once the running code has finished. */
export function laterThisTurn(run: () => void, delay?: number): void {
  let hasTurned = false;
  const stop = onTurn(() => (hasTurned = true));
  const finish = (): void => {
    stop();
    if (!hasTurned) run();
  };
  if (delay === undefined) queueMicrotask(finish);
  else setTimeout(finish, delay);
}

/** The same, and until then the player can choose nothing. */
export function afterPause(run: () => void, delay: number): void {
  // A story's own layout can put anything in the body, and Harlowe may stand beside it.
  const page = [
    ...document.querySelectorAll<HTMLElement>(':is(body, html) > :not(head, body, [inert], .tw-announcer)'),
  ];
  for (const part of page) part.inert = true;
  const stop = onTurn(resume);
  const timer = setTimeout(() => {
    resume();
    run();
  }, delay);
  function resume(): void {
    stop();
    clearTimeout(timer);
    for (const part of page) part.inert = false;
  }
}
