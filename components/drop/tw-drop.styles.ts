import { css, type CSSResult } from '@lit/reactive-element';
import { accent, border, focusRing, radius, surface } from '../core/theme.styles.js';

const pips = (colour: CSSResult): CSSResult =>
  css`repeating-linear-gradient(90deg, ${colour} 0 0.8em, #0000 0 1em)`;

export const dropStyles = css`
  :where(tw-drop:not([hidden])) {
    display: grid;
    grid-auto-flow: column;
    justify-content: start;
    align-items: center;
    gap: var(--tw-drop-gap, 0.6em);
    position: relative;
    box-sizing: border-box;
    min-width: 4em;
    max-width: 100%;
    min-height: 4em;
    margin: 0.5em 0;
    padding: 0.75em;
    overflow: auto;
    border: 1px solid var(--tw-drop-border, ${border});
    border-radius: calc(${radius} * 1.5);
    background: var(--tw-drop-background, #0000000a);
    box-shadow: inset 0 2px 6px #0002;
    scrollbar-width: thin;
  }
  :where(tw-drop[layout='wrap' i]:not([hidden])) {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
  }
  @media (max-width: 600px) {
    :where(tw-drop:not([layout], [hidden])) {
      display: flex;
      flex-wrap: wrap;
      align-content: start;
    }
  }
  :where(tw-drop[data-more]) {
    mask: linear-gradient(90deg, var(--_left, #000), #000 3em calc(100% - 3em), var(--_right, #000));
  }
  :where(tw-drop[data-more~='left']) {
    --_left: #0000;
  }
  :where(tw-drop[data-more~='right']) {
    --_right: #0000;
  }
  :where(tw-drop[layout='grid' i]) {
    --_cell: var(--tw-cell-size, min(4.3em, 20vw));
    --_picture: min(2.9em, 11vw);
    --_beside: 0;
    grid-auto-flow: row;
    grid-template-columns: repeat(auto-fill, minmax(var(--_cell), 1fr));
    place-content: start;
    align-items: stretch;
    gap: var(--tw-drop-gap, 0.5em);
  }
  :where(tw-drop[layout='grid' i]) :where(.tw-cell),
  :where(tw-drop[layout='grid' i]) tw-drag {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.15em;
    /* With its width fixed, a cell that a long name makes taller cannot grow into its neighbour. */
    width: 100%;
    min-width: 0;
    aspect-ratio: 1;
    padding: 0.3em;
    font-size: 0.75em;
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  :where(tw-drop[layout='grid' i]) tw-drag:where([data-size='2']) {
    grid-column: span 2;
    aspect-ratio: 2.11;
  }
  :where(tw-drop[layout='grid' i]) tw-drag:where([data-size='3']) {
    grid-column: span 3;
    aspect-ratio: 3.22;
  }
  :where(tw-drop[layout='grid' i] img) {
    max-width: 100%;
    object-fit: contain;
  }
  :where(.tw-cell) {
    order: 1;
    box-sizing: border-box;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface};
    box-shadow: inset 0 2px 6px #0006;
    opacity: 0.5;
  }
  :where(tw-drop[layout='column' i]) {
    grid-auto-flow: row;
    justify-content: stretch;
    align-content: start;
  }

  /* What story formats put between and around the items. */
  :where(tw-drop, tw-drop > .debug, tw-drop .debug:not(tw-drop :not(.debug) *))
    > :where(br, wbr, tw-consecutive-br, p:empty) {
    display: none;
  }
  :where(tw-drop .debug, tw-drop > p:has(tw-drag)) {
    display: contents;
  }

  /* The caption and the mode's name go above the items, and the free slots below. */
  :where(tw-drop)::before,
  :where(tw-drop[data-slots-text])::after {
    position: absolute;
    inset-inline: 1em;
    overflow: hidden;
    font-size: 0.8em;
    line-height: 1.6;
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }
  :where(tw-drop)::before {
    content: attr(label);
    top: 0.4em;
    font-weight: bold;
    letter-spacing: 0.04em;
  }
  :where(tw-drop[data-slots-text])::after {
    content: attr(data-slots-text);
    bottom: 0.3em;
    background:
      ${pips(accent)} 0 50% / calc(var(--_filled) * 1em) 0.45em no-repeat,
      ${pips(border)} 0 50% / calc(var(--_pips) * 1em) 0.45em no-repeat;
    text-align: right;
  }
  :where(tw-drop[label], tw-drop.explicit, tw-drop[data-has-mode]) {
    min-height: 5.4em;
    padding-top: 2em;
  }
  :where(tw-drop[data-slots]) {
    padding-bottom: 1.7em;
  }
  :where(tw-drop.explicit, tw-drop.dropPossible[data-has-mode]:not([layout='grid' i]))::before {
    content: attr(label) ' (' attr(data-drop-name) ')';
  }
  :where(tw-drop.dropPossible) {
    box-shadow: inset 0 0 1em #35a45f55;
  }

  /* A place that a held item can be moved to by a tap. */
  tw-drop > .tw-place {
    position: absolute;
    z-index: 1;
    width: 24px;
    height: 24px;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: ${accent};
    cursor: pointer;
    translate: calc(-50% - 0.3em);
  }
  tw-drop > .tw-place[data-edge='right'] {
    translate: calc(-50% + 0.3em);
  }
  tw-drop > .tw-place:is([data-edge='top'], [data-edge='swap']) {
    translate: 0 calc(-50% - 0.3em);
  }
  tw-drop > .tw-place[data-edge='bottom'] {
    translate: 0 calc(-50% + 0.3em);
  }
  .tw-place::before {
    content: '';
    position: absolute;
    inset: 2px 10px;
    border: 2px solid;
    border-radius: 2px;
  }
  .tw-place:not([data-edge='left'], [data-edge='right'])::before {
    inset: 10px 20%;
  }
  :where(tw-drop[disabled]) {
    border-style: dotted;
  }
  tw-drop:focus-visible {
    ${focusRing}
  }
`;
