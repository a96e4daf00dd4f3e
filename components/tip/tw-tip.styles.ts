import { css } from '@lit/reactive-element';
import { focusRing } from '../core/theme.styles.js';

export const tipStyles = css`
  :where(.tw-tip-words) {
    text-decoration: underline dotted;
    text-underline-offset: 0.2em;
    cursor: help;
  }
  .tw-tip-words:focus-visible {
    ${focusRing}
  }
`;
