const typed = new WeakSet<EventTarget>();

/** Calls `onStop` whenever a `<<type>>` ends. Call it before asking `isBeingTyped`. */
export function followTyping(onStop: () => void): void {
  jQuery(document)
    .on(':typingstart', ({ target }) => void typed.add(target))
    .on(':typingstop', onStop);
}

/** Text that `<<type>>` shows at once, as on a second visit, is never marked as done. */
export const isBeingTyped = (element: Element): boolean =>
  typed.has(element.closest('.macro-type:not(.macro-type-done)')!);
