import { css } from '@lit/reactive-element';

export const shopStyles = css`
  :where(tw-shop:not([hidden])) {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(16em, 100%), 1fr));
    gap: 0 0.8em;
    position: relative;
    margin: 0.5em 0;
    padding-top: 1.7em;
  }
  :where(tw-shop > br) {
    display: none;
  }
  :where(.tw-purse, tw-shop tw-drag[data-price])::before,
  :where(.tw-purse) {
    padding: 0 0.6em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: var(--tw-price-background, #f0c64d);
    color: #2a2000;
    font-weight: bold;
    line-height: 1.5;
  }
  :where(.tw-purse) {
    position: absolute;
    top: 0;
    inset-inline-end: 0;
  }
  :where(tw-shop tw-drag[data-price])::before {
    content: attr(data-price);
    flex: none;
    order: 1;
    margin-top: 0.1em;
    font-size: 0.9em;
  }
  :where(tw-shop) tw-drag:where(.tw-unaffordable) {
    border-style: dashed;
    background: none;
    box-shadow: none;
    filter: grayscale(1);
  }
  :where(tw-shop .tw-unaffordable > img),
  :where(tw-shop .tw-unaffordable)::before {
    opacity: 0.6;
  }
`;
