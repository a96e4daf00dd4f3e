import { css } from '@lit/reactive-element';
import { accent, border, radius, surface } from '../core/theme.styles.js';

export const stackStyles = css`
  :where(.tw-stacks) {
    container-type: inline-size;
    contain-intrinsic-inline-size: 30em;
    max-width: 36em;
    min-width: 0;
  }
  /* Here and below, what is outside :where() is just enough to beat a rule of SugarCube's. */
  .tw-stacks > ul {
    margin-left: 0;
    padding-left: 0;
  }
  :where(.tw-stacks) > ul {
    margin: 0.4em 0;
    padding: 0;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: #8881;
  }
  :where(.tw-stacks li) {
    display: grid;
    grid-template-columns: minmax(0, max-content) minmax(3em, 1fr) auto auto auto;
    align-items: center;
    padding: 0.35em 0.6em;
    line-height: 1.3;
  }
  :where(.tw-stacks li > :first-child) {
    display: flex;
    align-items: center;
    min-height: 1.9em;
  }
  :where(.tw-stacks li + li) {
    border-top: 1px solid ${surface};
  }
  :where(.tw-stacks li > :nth-child(-n + 2)) {
    overflow-wrap: anywhere;
  }
  :where(.tw-stacks li.all-listing) {
    border-top-color: ${border};
  }
  /* No opacity: a layer for each row would double the cost of every change to a long list. */
  :where(.tw-stacks .item-count) {
    font-variant-numeric: tabular-nums;
  }
  :where(.tw-stacks :is(.use-link, .drop-link, [data-room])) {
    margin-inline-start: 0.4em;
    padding: 0.3em 0.6em;
    border: 1px solid ${accent};
    border-radius: ${radius};
    text-align: center;
    white-space: nowrap;
  }
  /* A gap is as wide as the link that it stands for, so that columns line up and no link moves. */
  :where(.tw-stacks [data-room]) {
    visibility: hidden;
  }
  :where(.tw-stacks [data-room])::before {
    content: attr(data-room);
  }
  :where(.tw-stacks a) {
    cursor: pointer;
  }
  .tw-stacks input {
    min-width: 0;
  }
  :where(.tw-stacks input) {
    box-sizing: border-box;
    width: 100%;
    border-radius: ${radius};
  }
  :where(.tw-confirm .confirmation-buttons) {
    display: flex;
    gap: 0.6em;
  }
  /* SugarCube hides a dialog for an instant to place it. What eased back into sight could not hold the focus. */
  :where(.tw-confirm button, .tw-stacks a) {
    transition-property: color, background-color, border-color;
  }
  /* With little room, the links go below the name. */
  @container (width < 24em) {
    :where(.tw-stacks-crowded li) {
      grid-template-columns: 0 1fr auto auto auto;
    }
    :where(.tw-stacks-crowded li > :first-child) {
      grid-area: 1 / 1 / 2 / 5;
    }
    :where(.tw-stacks-crowded .item-count) {
      grid-area: 1 / 5;
      min-width: 3.5em;
      text-align: end;
    }
    :where(.tw-stacks-crowded li > :nth-child(3)) {
      grid-column: 3;
    }
    :where(.tw-stacks-crowded .all-link) {
      grid-column: 5;
    }
    :where(.tw-stacks-crowded li > :nth-child(n + 3)) {
      padding-inline: 0.4em;
      font-size: 0.9em;
    }
    :where(.tw-stacks-crowded .all-listing > .spacer),
    :where(.tw-stacks-crowded li:not(:has(.use-link, .drop-link)) > .spacer) {
      display: none;
    }
  }
`;
