import { css } from '@lit/reactive-element';
import { accent, border, radius, surface } from '../core/theme.styles.js';

export const rowStyles = css`
  :where(.inventory-category) {
    display: block;
    margin-top: 0.4em;
    font-size: 0.8em;
    letter-spacing: 0.04em;
  }
  :where(tw-item-list:not([hidden])) {
    display: block;
    max-width: 28em;
    padding: 0.3em 0.8em;
    border: 1px solid ${border};
    border-radius: ${radius};
  }
  :where(tw-item-list > span) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.4em;
    padding: 0.3em 0;
  }
  :where(tw-item-list > span + span) {
    border-top: 1px solid ${surface};
  }
  :where(tw-item-list br) {
    display: none;
  }
  :where(tw-item-list .inventory-category) {
    width: 100%;
  }
  :where(tw-item-list .drop-link) {
    margin-inline-start: auto;
    padding: 0.15em 0.7em;
    border: 1px solid ${accent};
    border-radius: ${radius};
    cursor: pointer;
  }
`;
