import { css } from '@lit/reactive-element';
import { border, radius, surface } from '../core/theme.styles.js';

/** The plain boxes that TinyQBN's stories put their cards in. */
export const boxStyles = css`
  :where(.qbn-card) {
    margin: 0.25em;
    padding: 0.25em;
    border: 1px solid ${border};
    border-radius: calc(${radius} / 2);
    background: ${surface};
  }
  :where([data-tw-dark] .qbn-card) {
    border-color: var(--tw-border, #333);
    background: var(--tw-surface, #222);
  }
  :where(.qbn-card:empty) {
    display: none;
  }
  :where(.qbn-row, .qbn-column) {
    display: flex;
    flex-wrap: wrap;
  }
  :where(.qbn-column) {
    flex-flow: column;
  }
  :where(.qbn-row .qbn-card) {
    flex: 1 1 9em;
  }
`;
