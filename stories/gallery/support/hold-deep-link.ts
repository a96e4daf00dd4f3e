/** Scrolling over an example's frame is not heard out here, so the hold also ends by itself. */
const longestHold = 3000;

/** Keeps a linked heading in place while the examples above it find their height. Only Chromium does so unaided. */
export function holdDeepLink(): void {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  // After Back or a reload, the browser returns to where the reader was.
  if (!location.hash || arrival?.type !== 'navigate') return;
  const growth = new ResizeObserver(() => document.querySelector(':target')?.scrollIntoView());
  const release = (): void => growth.disconnect();
  growth.observe(document.body);
  setTimeout(release, longestHold);
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(type, release, { once: true, passive: true });
}
