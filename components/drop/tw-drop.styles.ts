import { css, type CSSResult } from '@lit/reactive-element';
import { accent, border, danger, focusRing, radius, success } from '../core/theme.styles.js';

const pips = (colour: CSSResult): CSSResult =>
  css`repeating-linear-gradient(90deg, ${colour} 0 0.8em, #0000 0 1em)`;

export const dropStyles = css`
  :where(tw-drop:not([hidden])) {
    --_icon: '';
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
  :where(tw-drop[layout='column' i]) {
    grid-auto-flow: row;
    justify-content: stretch;
    align-content: start;
  }

  /* What story formats put between and around the items. */
  :where(tw-drop, tw-drop > .debug) > :where(br, wbr, tw-consecutive-br, p:empty) {
    display: none;
  }
  :where(tw-drop .debug, tw-drop > p:has(tw-drag)) {
    display: contents;
  }

  /* The caption and the mode's icon go above the items, and the free slots below. */
  :where(tw-drop)::before,
  :where(tw-drop[data-slots])::after {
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
    content: attr(label) ' ' var(--_icon);
    top: 0.4em;
    font-weight: bold;
    letter-spacing: 0.04em;
  }
  :where(tw-drop[data-slots])::after {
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
  :where(tw-drop[data-drop='append']) {
    --_icon: '⇥';
  }
  :where(tw-drop[data-drop='prepend']) {
    --_icon: '⇤';
  }
  :where(tw-drop[data-drop^='replace']) {
    --_icon: '↻';
  }
  :where(tw-drop[data-drop$='swap']) {
    --_icon: '⇄';
  }
  :where(tw-drop[data-drop='remove']) {
    --_icon: '✕';
  }
  :where(tw-drop[data-drop='none']) {
    --_icon: '◎';
  }
  :where(tw-drop.explicit)::before {
    content: attr(label) ' (' attr(data-drop-name) ')';
  }

  /* The line style tells the states apart where colours are forced. */
  :where(tw-drop.dropPossible) {
    outline: 2px solid ${success};
    outline-offset: -1px;
    box-shadow: inset 0 0 1em #35a45f55;
    cursor: pointer;
  }
  :where(tw-drop.dropForbidden, tw-drop.destroy) {
    outline: 2px dashed ${danger};
    outline-offset: -1px;
  }
  :where(tw-drop[disabled]) {
    border-style: dotted;
  }
  tw-drop:focus-visible {
    ${focusRing}
  }
`;
