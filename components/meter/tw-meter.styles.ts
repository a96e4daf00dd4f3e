import { css } from '@lit/reactive-element';
import { radius } from '../core/theme.styles.js';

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
  :where(tw-meter > .meter-label, tw-meter > .meter-bottom, tw-meter .meter-top) {
    position: absolute;
    inset: 0;
  }
  :where(tw-meter > .meter-bottom) {
    background: var(--tw-meter-empty, #ff4136);
    transform-origin: left;
  }
  :where([dir='rtl'] tw-meter > .meter-bottom) {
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
`;
