import { css } from '@lit/reactive-element';
import { radius, surface } from '../core/theme.styles.js';

export const slotStyles = css`
  :where(tw-slot:not([hidden])) {
    display: inline-block;
    margin-block: 0.2em;
    margin-inline-end: 0.3em;
    vertical-align: top;
  }
  :where(tw-slot > br) {
    display: none;
  }
  :where(tw-slot) > tw-drop {
    --_cell: var(--tw-cell-size, min(4.4em, 20vw));
    grid-template-columns: var(--_cell);
    min-width: 0;
    min-height: calc(var(--_cell) + 0.4em + 2px);
    margin: 0;
    padding: 0.2em;
    overflow: visible;
    border-radius: calc(${radius} * 1.4);
  }
  :where(tw-slot) > tw-drop::before {
    content: attr(label);
    inset: 0;
    display: grid;
    place-content: center;
    text-align: center;
    white-space: normal;
    opacity: 0.75;
  }
  :where(tw-slot) > tw-drop:has(tw-drag)::before {
    content: none;
  }
  :where(tw-slot) > tw-drop:where(:not(:has(tw-drag))) {
    border-style: dashed;
    background: var(--tw-drop-background, ${surface});
  }
  :where(tw-slot) tw-drag[data-size] {
    grid-column: auto;
    aspect-ratio: 1;
  }
`;
