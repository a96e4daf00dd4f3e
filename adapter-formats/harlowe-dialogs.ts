import { onTurn } from '../components/core/binding.js';

/** Harlowe ignores a link while a dialog covers it, so its click waits until the last has closed, or the turn ends. */
export function clickAfterDialogs(link: Element, click: () => void): void {
  const isCovered = (): boolean =>
    [...document.querySelectorAll('tw-story tw-backdrop')].some((backdrop) => !backdrop.contains(link));
  if (!isCovered()) return click();
  const changes = new MutationObserver(() => {
    if (isCovered()) return;
    stop();
    click();
  });
  const stopHearing = onTurn(stop);
  function stop(): void {
    changes.disconnect();
    stopHearing();
  }
  changes.observe(document.documentElement, { childList: true, subtree: true });
}
