import { css } from '@lit/reactive-element';
import { accent, border, radius } from '../core/theme.styles.js';

// Harlowe's own <tw-meter> has no role, so none of this reaches it.
export const meterStyles = css`
  :where(tw-meter[role]:not([hidden])) {
    display: block;
    position: relative;
    width: var(--tw-meter-width, 180px);
    max-width: 100%;
    height: var(--tw-meter-height, 12px);
    overflow: hidden;
    border-radius: ${radius};
    background: var(--tw-meter-back, #ddd);
    box-shadow: inset 0 1px 3px #0006;
    container-type: size;
    forced-color-adjust: none;
  }
  /* Room for a label. A named meter, which has data-val, keeps the size that its stories were written for. */
  :where(tw-meter[role]:not([data-val]):has(> .meter-label:not(:empty))) {
    height: var(--tw-meter-height, 1.4em);
  }
  :where(tw-meter > .meter-label, tw-meter .meter-bottom, tw-meter .meter-top) {
    position: absolute;
    inset: 0;
  }
  :where(tw-meter .meter-bottom) {
    background: var(--tw-meter-empty, #ff4136);
    transform-origin: left;
  }
  :where([dir='rtl'] tw-meter .meter-bottom, tw-meter[dir='rtl'] .meter-bottom) {
    transform-origin: right;
  }
  :where(tw-meter .meter-top) {
    background: var(--tw-meter-fill, #2ecc40);
  }
  :where(tw-meter > .meter-label) {
    z-index: 1;
    padding: 0 0.5em;
    background: linear-gradient(#fff4, #fff0 55%, #0001);
    color: var(--tw-meter-text, #111);
    font-size: min(1em, 100cqh);
    font-weight: bold;
    line-height: 100cqh;
    text-align: var(--tw-meter-align, center);
    white-space: nowrap;
  }
  :where(tw-meter[data-over] > .meter-label, [data-over] > .meter-track .meter-bottom) {
    background-image: repeating-linear-gradient(135deg, #fff6 0 5px, #fff0 0 10px);
  }

  /* No label could be read over pips, and two do not fit on one bar, so these have theirs above. */
  :where(tw-meter:has(> .meter-track)) {
    height: auto;
    overflow: visible;
    border-radius: 0;
    background: none;
    box-shadow: none;
    container-type: normal;
    forced-color-adjust: auto;
  }
  :where(tw-meter:has(> .meter-track) > .meter-label) {
    position: static;
    padding: 0;
    background: none;
    color: var(--tw-meter-text);
    font: inherit;
    text-align: var(--tw-meter-align, start);
    white-space: normal;
  }
  :where(.meter-track) {
    position: relative;
    height: var(--tw-meter-height, 12px);
    overflow: hidden;
    border-radius: ${radius};
    background: var(--tw-meter-back, ${border});
    forced-color-adjust: none;
  }
  :where([data-look] > .meter-track) {
    -webkit-mask: linear-gradient(90deg, #000 calc(100% - 3px), #0000 0) 0 / calc((100% + 3px) / var(--_pips));
  }
  :where([data-look='symbols'] > .meter-track) {
    width: calc(var(--_pips) * var(--tw-meter-height, 1.5em));
    max-width: 100%;
    height: var(--tw-meter-height, 1.5em);
    border-radius: 0;
    -webkit-mask: var(--_symbol) 0 / calc(100% / var(--_pips)) 100%;
  }
  :where(tw-meter[data-opposed]) {
    width: var(--tw-meter-width, 16em);
  }
  :where([data-opposed] .meter-value > :last-child) {
    float: inline-end;
  }
  :where([data-opposed] > .meter-track) {
    clear: both;
    background: var(--tw-meter-empty, #e8a33d);
  }
  :where([data-opposed] .meter-top) {
    background: var(--tw-meter-fill, ${accent});
    opacity: 1 !important;
  }
`;
