import { css } from '@lit/reactive-element';
import { accent } from '../core/theme.styles.js';

export const overlayStyles = css`
  :where(.tw-drag-ghost, .tw-drop-marker) {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 2147483647;
    margin: 0;
    overflow: visible;
    pointer-events: none;
  }
  :where(.tw-drag-ghost) {
    box-shadow:
      0 0 0 2px ${accent},
      0 0.5em 1.5em #0008;
    -webkit-backdrop-filter: blur(8px);
    backdrop-filter: blur(8px);
  }
  :where(.tw-drop-marker) {
    padding: 0;
    border: 0;
    border-radius: 3px;
    background: none;
    outline: 2px solid ${accent};
  }
`;
