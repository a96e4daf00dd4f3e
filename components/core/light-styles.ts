import type { CSSResult } from '@lit/reactive-element';

const styledRoots = new WeakMap<CSSResult, WeakSet<Node>>();

/**
 * Adds styles to the document or shadow root that holds the element, once. They wrap their selectors in
 * `:where()`, so that any tag or class of the author's wins, and go after the page's own, so that a rule for
 * `*` does not: Harlowe has one that positions everything.
 */
export function addLightStyles(element: Element, styles: CSSResult): void {
  const root = element.getRootNode();
  const parent = root instanceof ShadowRoot ? root : document.head;
  const roots = styledRoots.get(styles) ?? new WeakSet();
  if (roots.has(parent)) return;
  styledRoots.set(styles, roots.add(parent));
  const style = document.createElement('style');
  style.textContent = styles.cssText;
  style.className = 'tw-styles';
  parent.insertBefore(style, parent.querySelector('.tw-styles'));
}
