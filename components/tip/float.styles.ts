import { css } from '@lit/reactive-element';
import { floatingLook } from '../core/floating.styles.js';

export const floatStyles = css`
  :where(.tw-bubble) {
    ${floatingLook}
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 2147483647;
    width: max-content;
    max-width: min(var(--tw-tip-width, 20em), 100vw - 16px);
    max-height: calc(100dvh - 16px);
    margin: 0;
    overflow: auto;
    cursor: auto;
  }
  :where(.tw-bubble p:first-child) {
    margin-top: 0;
  }
  :where(.tw-bubble p:last-child) {
    margin-bottom: 0;
  }
  :where(.tw-bubble img) {
    max-width: 100%;
  }
`;
