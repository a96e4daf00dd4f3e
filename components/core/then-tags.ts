// What any element must know of the `<tw-then>`s inside it: they are no part of its content.

/** Whether a node is a `<tw-then>`, or a story format's wrapper round some. */
export const isThen = (node: Node): boolean =>
  node instanceof Element &&
  (node.matches('tw-then') ||
    (!!node.querySelector('tw-then') && !node.matches('tw-drag,tw-card') && !textOf(node)));

/** An element's trimmed text, without that of any `<tw-then>`. */
export function textOf(element: Element): string {
  const collect = (node: Node): string =>
    !(node instanceof Element)
      ? (node instanceof Text && node.data) || ''
      : node.matches('tw-then')
        ? ''
        : Array.from(node.childNodes, collect).join('');
  return (
    element.firstElementChild && element.querySelector('tw-then') ? collect(element) : element.textContent
  ).trim();
}

/** Like `replaceChildren`, but any `<tw-then>` stays. */
export function replaceContent(parent: Element, ...content: (Node | string)[]): void {
  for (const node of [...parent.childNodes]) {
    if (isThen(node)) continue;
    // A wrapper that goes may hold some beside other things.
    const inside = node instanceof Element ? [...node.querySelectorAll('tw-then')] : [];
    node.replaceWith(...inside.filter((then) => then.closest(`tw-drag,${parent.localName}`) === parent));
  }
  parent.prepend(...content);
}

/** Whether this is the kit's own click on a hidden link, which the story format must hear and we must not. */
export const isFromThen = ({ isTrusted, target }: Event): boolean =>
  !isTrusted && target instanceof Element && !!target.closest('tw-then,.tw-area-link');
