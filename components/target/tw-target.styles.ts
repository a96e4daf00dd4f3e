import { css } from '@lit/reactive-element';
import { border, focusRing, radius, surface } from '../core/theme.styles.js';

export const targetStyles = css`
  :where(tw-target:not([hidden])) {
    display: inline-block;
    box-sizing: border-box;
    min-width: 5em;
    max-width: 100%;
    margin: 0.3em 0.5em 0.3em 0;
    padding: 0.7em 0.9em;
    border: 1px solid ${border};
    border-radius: calc(${radius} * 1.5);
    background: ${surface};
    text-align: center;
    vertical-align: top;
  }
  :where(tw-target[disabled]) {
    border-style: dotted;
    background: none;
  }
  tw-target:focus-visible {
    ${focusRing}
  }
`;
