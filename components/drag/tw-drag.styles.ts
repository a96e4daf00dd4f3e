import { css } from '@lit/reactive-element';
import { accent, badge, border, focusRing, radius, surface } from '../core/theme.styles.js';

export const dragStyles = css`
  :where(tw-drag:not([hidden])) {
    display: inline-block;
    position: relative;
    box-sizing: border-box;
    padding: 0.45em 0.8em;
    border: 1px solid var(--tw-drag-border, ${border});
    border-radius: ${radius};
    background: var(--tw-drag-background, ${surface});
    box-shadow: 0 2px 3px #0003;
    text-align: center;
    cursor: grab;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  /* The browser tries each positioned element at every pointer move, which thousands would make slow. */
  :where([data-crowded] > tw-drag:not([data-quantity])) {
    position: static;
  }
  :where(tw-drag img) {
    vertical-align: middle;
  }
  :where(tw-drag[data-quantity])::after {
    content: attr(data-quantity);
    white-space: nowrap;
    ${badge}
  }
  :where(tw-drag[disabled], tw-drop[disabled] tw-drag) {
    border-style: dotted;
    background: none;
    box-shadow: none;
    cursor: not-allowed;
  }
  :where(.tw-dragging) {
    opacity: 0.35;
  }
  :where(tw-drag.touchActive, tw-drag.tw-held) {
    border-color: ${accent};
    outline: 2px solid ${accent};
    box-shadow: 0 0.3em 0.8em #0006;
    transform: translateY(-0.2em);
  }
  tw-drag:focus-visible {
    ${focusRing}
  }
`;
