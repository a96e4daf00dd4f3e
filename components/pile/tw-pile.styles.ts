import { css } from '@lit/reactive-element';
import { accent, badge, border, focusRing, radius, surface } from '../core/theme.styles.js';

export const pileStyles = css`
  :where(tw-pile:not([hidden])) {
    display: inline-grid;
    position: relative;
    width: var(--tw-pile-width, min(5.5em, 24vw));
    margin: 0.7em 0.8em 0.3em 0;
    border-radius: ${radius};
    text-align: center;
    vertical-align: top;
    -webkit-user-select: none;
    user-select: none;
  }
  :where(tw-pile > br) {
    display: none;
  }
  :where(tw-pile[role='button']) {
    cursor: pointer;
  }
  :where(.tw-pile-face) {
    display: grid;
    place-content: center;
    box-sizing: border-box;
    min-height: 0;
    aspect-ratio: 5 / 7;
    padding: 0.5em;
    overflow: hidden;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface};
    box-shadow:
      2px 2px ${border},
      4px 4px ${surface};
    font-size: 0.75em;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  :where(tw-pile[data-state='down'] > .tw-pile-face) {
    outline: 1px solid #fff9;
    outline-offset: -6px;
    background:
      repeating-linear-gradient(45deg, #fff2 0 2px, #0000 0 9px),
      repeating-linear-gradient(-45deg, #fff2 0 2px, #0000 0 9px) var(--tw-pile-back, #2b4f8c);
  }
  :where(tw-pile[data-state='empty'] > .tw-pile-face) {
    border-style: dashed;
    background: none;
    box-shadow: none;
  }
  :where(tw-pile[role='button']:hover > .tw-pile-face) {
    border-color: ${accent};
  }
  :where(.tw-pile-count) {
    ${badge}
  }
  :where(.tw-pile-label) {
    order: 1;
    margin-top: 0.4em;
    font-size: 0.8em;
    font-weight: bold;
    line-height: 1.4;
  }
  tw-pile:focus-visible {
    ${focusRing}
  }
`;
