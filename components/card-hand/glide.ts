// Cards glide between a hand and the piles on the page that feed it or take its discards.
import { bareName } from '../core/bound-list.js';
import { createElement, prefersReducedMotion } from '../core/dom.js';

const timing = { duration: 300, easing: 'ease-out' };

/** The pile whose attribute names the variable. */
export const pileWith = (attribute: 'bind' | 'to', path?: string): Element | undefined =>
  [...document.querySelectorAll('tw-pile:not([inert])')].find(
    (pile) =>
      path && bareName((pile as HTMLElement & { bind?: string; to?: string })[attribute]) === bareName(path),
  );

/** The transform that lays an element over a pile. */
function onto(element: Element, pile: Element): string {
  const [from, to] = [element.getBoundingClientRect(), pile.getBoundingClientRect()];
  const [x, y] = [
    to.x + to.width / 2 - from.x - from.width / 2,
    to.y + to.height / 2 - from.y - from.height / 2,
  ];
  return `translate(${x}px,${y}px) scale(${to.width / from.width})`;
}

export function glideFrom(pile: Element | undefined, card: HTMLElement): void {
  if (!pile || prefersReducedMotion()) return;
  // In place of a fan's own way of dealing.
  card.style.animation = 'none';
  // It starts over the pile, where it would take the second of two quick taps.
  card.animate({ transform: [onto(card, pile), 'none'], pointerEvents: ['none', 'none'] }, timing);
}

/** Call it just before the card leaves. A blank of it makes the journey. */
export function glideTo(pile: Element | undefined, card: HTMLElement): void {
  if (!pile || prefersReducedMotion()) return;
  const { x, y, width, height } = card.getBoundingClientRect();
  const style = `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
  const blank = document.body.appendChild(createElement('div', { class: 'tw-gliding', style }));
  blank.animate({ transform: ['none', onto(blank, pile)], opacity: [1, 0.4] }, timing).onfinish = () =>
    blank.remove();
}
