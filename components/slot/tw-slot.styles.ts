import { css } from '@lit/reactive-element';
import { radius } from '../core/theme.styles.js';

export const slotStyles = css`
  :where(tw-slot:not([hidden])) {
    display: inline-block;
    margin: 0.2em;
    vertical-align: top;
  }
  :where(tw-slot > br) {
    display: none;
  }
  :where(tw-slot) > tw-drop {
    --_cell: var(--tw-cell-size, 5em);
    grid-template-columns: var(--_cell);
    min-height: calc(var(--_cell) + 0.6em + 2px);
    margin: 0;
    padding: 0.3em;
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
  }
  :where(tw-slot) > tw-drop:has(tw-drag)::before {
    content: none;
  }
  :where(tw-slot) > tw-drop:where(:not(:has(tw-drag))) {
    border-style: dashed;
  }
  :where(tw-slot) tw-drag[data-size] {
    grid-column: auto;
    aspect-ratio: 1;
  }
`;
