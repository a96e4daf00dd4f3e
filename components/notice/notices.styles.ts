import { css } from '@lit/reactive-element';
import { floatingLook } from '../core/floating.styles.js';
import { border } from '../core/theme.styles.js';

export const noticeStyles = css`
  :where(.tw-notices) {
    ${floatingLook}
    position: fixed;
    inset: 1em 1em auto auto;
    z-index: 2147483646;
    width: var(--tw-notice-width, 16em);
    max-width: calc(100vw - 2em);
    margin: 0;
    overflow: clip;
  }
  :where(tw-notice, .tw-notices:empty, .tw-notice:nth-child(n + 6)) {
    display: none;
  }
  :where(.tw-notice + .tw-notice) {
    margin-top: 0.5em;
    padding-top: 0.5em;
    border-top: 1px solid ${border};
  }
  @media (prefers-reduced-motion: no-preference) {
    :where(.tw-notices, .tw-notice + .tw-notice) {
      animation: tw-notice-in 0.25s ease-out;
    }
  }
  @keyframes tw-notice-in {
    from {
      opacity: 0;
      transform: translateX(4em);
    }
  }
`;
