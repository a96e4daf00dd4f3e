import { css } from '@lit/reactive-element';
import { accent, radius, surface } from '../core/theme.styles.js';
import { cardWidth } from './tw-card.styles.js';

const fanned = css`tw-card-hand[data-layout='fan'] [data-in-fan]`;

export const handStyles = css`
  :where(tw-card-hand:not([hidden])) {
    display: flex;
    flex-wrap: wrap;
  }
  :where(tw-card-hand:has(tw-card)) {
    gap: 0.6em;
  }
  :where(tw-card-hand[data-layout='row']:has(tw-card):not([hidden])) {
    display: grid;
    grid-template-columns: repeat(auto-fill, ${cardWidth});
  }
  :where(tw-card-hand) {
    grid-auto-rows: 1fr;
  }
  :where(tw-card-hand tw-card) {
    align-self: stretch;
  }
  :where(.tw-gliding) {
    position: fixed;
    z-index: 100;
    border: 1px solid ${accent};
    border-radius: ${radius};
    background: ${surface};
    pointer-events: none;
  }
  :where(tw-card-hand[data-layout='column']) {
    flex-flow: column;
  }
  :where(tw-card-hand, tw-card-hand .debug:not(tw-card-hand :not(.debug) *))
    > :where(br, wbr, tw-consecutive-br, p:empty) {
    display: none;
  }
  :where(tw-card-hand .debug:not(tw-card-hand :not(.debug) *), tw-card-hand > p:has(tw-card)) {
    display: contents;
  }

  :where(tw-card-hand[data-layout='fan']:not([hidden])) {
    --_side: 1;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: center;
    row-gap: 1.6em;
    padding: 1.8em 0 2.4em;
    isolation: isolate;
  }
  :where([dir='rtl'] tw-card-hand) {
    --_side: -1;
  }
  :where(${fanned}) {
    grid-area: var(--_row, 1) / 1;
    translate: calc(var(--_x, 0px) * var(--_side)) var(--_y, 0px);
    rotate: calc(var(--_tilt, 0deg) * var(--_side));
  }
  :where(${fanned}):where(:hover, :focus-visible, :has(:focus-visible), .touchActive, .tw-held, .tw-raised) {
    z-index: 1;
    transform: translateY(-1.2em) rotate(calc(var(--_tilt) * var(--_side) * -0.7)) scale(1.05);
  }
  /* Keeps the pointer on a card that has risen from under it. */
  :where(${fanned}):where(:hover, .tw-raised)::after {
    content: '';
    position: absolute;
    inset: 100% 0 -1.6em;
  }
  @media (prefers-reduced-motion: no-preference) {
    :where(${fanned}) {
      transition:
        translate 0.3s,
        rotate 0.3s,
        transform 0.15s;
      animation: tw-deal 0.35s calc(var(--_order) * 60ms) ease-out backwards;
    }
  }
  @keyframes tw-deal {
    from {
      opacity: 0;
      translate: 0 4em;
      rotate: 0deg;
    }
  }
`;
