import { css } from '@lit/reactive-element';
import { accent, border, focusRing, radius, surface } from '../core/theme.styles.js';

export const checkStyles = css`
  :where(tw-check:not([hidden])) {
    display: inline-flex;
    align-items: center;
    gap: 0.7em;
    margin-block: 0.25em;
    padding: 0.45em 0.8em;
    border: 1px solid ${accent};
    border-radius: ${radius};
    background: ${surface};
    vertical-align: middle;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }
  :where(tw-check:hover) {
    box-shadow: 0 0 0 1px ${accent};
  }
  :where(tw-check[outcome]) {
    border-color: ${border};
    background: none;
    box-shadow: none;
    cursor: default;
  }
  :where(.tw-check-odds) {
    padding: 0 0.6em;
    border-radius: 1em;
    background: #2b62b0;
    color: #fff;
    font-size: 0.85em;
    font-weight: bold;
    line-height: 1.6;
  }
  :where([outcome='success'] > .tw-check-odds) {
    background: #1d7a41;
  }
  :where([outcome='failure'] > .tw-check-odds) {
    background: #b3332d;
  }
  :where(.macro-check > tw-dice, tw-check + tw-dice) {
    margin: 0.2em 0.4em;
  }
  :where(.macro-check-result) {
    display: block;
  }
  tw-check:focus-visible {
    ${focusRing}
  }
`;
