import { css } from '@lit/reactive-element';

export const diceStyles = css`
  :where(tw-dice:not([hidden])) {
    display: inline-flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35em;
    font-weight: bold;
    vertical-align: middle;
  }
  :where(.tw-die) {
    display: grid;
    place-items: center;
    box-sizing: border-box;
    min-width: var(--tw-die-size, 2.1em);
    height: var(--tw-die-size, 2.1em);
    padding: 0 0.25em;
    border: 1px solid #0005;
    border-radius: 22%;
    background: var(--tw-die-background, #f6f1e4);
    box-shadow:
      inset 0 -3px #0002,
      0 2px 4px #0005;
    color: var(--tw-die-color, #222);
    line-height: 1;
    forced-color-adjust: none;
  }
  :where(.tw-die:has(i)) {
    grid-template: repeat(3, 1fr) / repeat(3, 1fr);
    padding: 0.25em;
  }
  :where(.tw-die i) {
    width: 78%;
    aspect-ratio: 1;
    border-radius: 50%;
    background: currentColor;
  }
  :where(.tw-die-dropped) {
    filter: brightness(0.7);
    scale: 0.75;
  }
  @media (prefers-reduced-motion: no-preference) {
    :where(.tw-die) {
      animation: tw-tumble 0.5s calc(var(--_order) * 50ms) ease-out backwards;
    }
  }
  @keyframes tw-tumble {
    from {
      transform: translate(-1em, -1.4em) rotate(-400deg) scale(0.4);
    }
    70% {
      transform: rotate(14deg) scale(1.1);
    }
  }
`;
