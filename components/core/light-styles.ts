import type { CSSResult } from '@lit/reactive-element';

const styledRoots = new WeakMap<CSSResult, WeakSet<Node>>();

/**
 * Adds styles to the document or shadow root that holds the element, once. They go first and wrap their
 * selectors in `:where()`, so that any rule of the author's wins.
 */
export function addLightStyles(element: Element, styles: CSSResult): void {
  const root = element.getRootNode();
  const parent = root instanceof ShadowRoot ? root : document.head;
  const roots = styledRoots.get(styles) ?? new WeakSet();
  if (roots.has(parent)) return;
  styledRoots.set(styles, roots.add(parent));
  const style = document.createElement('style');
  style.textContent = styles.cssText;
  parent.prepend(style);
}
