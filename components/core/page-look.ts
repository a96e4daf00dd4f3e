/** Gives a box that floats over the page the font of `near`, and system colours that are as dark or light as it is. */
export function matchPage({ style }: HTMLElement, near: Element): void {
  const { color, fontFamily } = getComputedStyle(near);
  const [red = 0, green = 0, blue = 0] = (color.match(/[\d.]+/g) ?? []).map(Number);
  // In `oklch()` and its like, the first number is the lightness.
  const isLightText = color.startsWith('rgb') ? red + 2 * green + blue > 510 : red > (red > 1 ? 50 : 0.5);
  style.setProperty('--_scheme', isLightText ? 'dark' : 'light');
  style.setProperty('--_font', fontFamily);
}

/** Raises a connected box above dialogs and boxes that clip. Where there are no popovers, its z-index has to do. */
export function raise(box: HTMLElement): void {
  if (!box.showPopover) return;
  box.popover = 'manual';
  box.togglePopover(true);
}
