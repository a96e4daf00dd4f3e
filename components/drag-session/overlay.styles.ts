import { css } from '@lit/reactive-element';
import { accent, danger, focusRing, radius, surface } from '../core/theme.styles.js';

export const overlayStyles = css`
  :where(.tw-drag-ghost, .tw-drop-marker) {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 2147483647;
    margin: 0;
    overflow: visible;
    transform-origin: 0 0;
    will-change: transform;
    pointer-events: none;
  }
  :where(.tw-drag-ghost) {
    box-shadow:
      0 0 0 2px ${accent},
      0 0.5em 1.5em #0008;
    -webkit-backdrop-filter: blur(8px);
    backdrop-filter: blur(8px);
  }
  .tw-reason {
    border-color: ${danger};
    pointer-events: none;
  }
  .tw-actions {
    display: flex;
    gap: 0.3em;
    padding: 0.3em;
  }
  :where(.tw-actions) > .tw-drag-control {
    min-width: 44px;
    min-height: 40px;
    padding: 0 0.8em;
    border: 1px solid ${accent};
    border-radius: ${radius};
    background: ${surface};
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  .tw-actions > [aria-pressed='true'] {
    background: #2b62b0;
    color: #fff;
    text-decoration: underline;
  }
  .tw-drag-control:focus-visible {
    ${focusRing}
  }
  :where(.tw-drop-marker) {
    padding: 0;
    border: 0;
    border-radius: 3px;
    background: none;
    outline: 2px solid ${accent};
  }
`;
