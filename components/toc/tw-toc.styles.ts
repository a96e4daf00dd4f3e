import { css } from '@lit/reactive-element';
import { accent, border } from '../core/theme.styles.js';

export const tocStyles = css`
  :where(tw-toc:not([hidden])) {
    display: block;
    text-align: start;
  }
  tw-toc :where(ul) {
    margin: 0;
    padding: 0;
    padding-inline-start: 1em;
    list-style: none;
  }
  tw-toc :where(nav > ul) {
    padding: 0;
  }
  :where(tw-toc a) {
    display: block;
    padding: 0.3em 0.75em;
    border-inline-start: 2px solid ${border};
    color: inherit;
    text-decoration: none;
  }
  :where(tw-toc a[aria-current]) {
    border-color: ${accent};
    font-weight: bold;
  }
  :where(tw-toc-entry) {
    scroll-margin: 1em;
  }
`;
