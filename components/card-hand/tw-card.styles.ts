import { css, type CSSResult } from '@lit/reactive-element';
import { accent, border, focusRing, radius } from '../core/theme.styles.js';

const tint = (percent: number): CSSResult => css`color-mix(in srgb, ${accent} ${percent}%, #0000)`;

export const cardWidth = css`var(--tw-card-width, min(9.5em, 28vw))`;

export const cardStyles = css`
  :where(tw-card:not([hidden])) {
    --_picture: 3.5em;
    display: inline-block;
    box-sizing: border-box;
    width: ${cardWidth};
    aspect-ratio: 5 / 7;
    padding: 0.8em;
    border: 1px solid var(--tw-card-border, ${border});
    border-radius: calc(${radius} * 1.4);
    background: var(
      --tw-card-background,
      linear-gradient(160deg, ${tint(22)}, #8881 70%) var(--_backdrop, transparent)
    );
    box-shadow:
      inset 0 0 0 4px ${tint(14)},
      inset 0 0 0 5px ${tint(45)},
      0 2px 8px #0006;
    font-size: min(1em, 3.9vw);
    line-height: 1.3;
    text-align: start;
    overflow-wrap: anywhere;
  }
  :where(tw-card-hand[data-layout='column'] tw-card) {
    width: auto;
    aspect-ratio: auto;
  }
  :where(tw-card > .object-thumbnail) {
    display: block;
    margin-bottom: 0.4em;
  }
  :where(tw-card img) {
    max-width: 100%;
  }
  :where(tw-card[playable]) {
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  :where(tw-card[playable]:hover, tw-card.touchActive, tw-card.tw-held) {
    border-color: ${accent};
  }
  :where(tw-card[disabled], tw-card[disabled]:hover) {
    border: 1px dashed ${border};
    background: repeating-linear-gradient(135deg, #8882 0 6px, #8880 0 12px) var(--_backdrop, transparent);
    box-shadow: 0 2px 8px #0006;
    cursor: not-allowed;
  }
  :where(.tw-card-reason) {
    display: block;
    margin-top: 0.6em;
    font-style: italic;
  }
  tw-card:focus-visible,
  :where(tw-card.touchActive) {
    ${focusRing}
  }
`;
