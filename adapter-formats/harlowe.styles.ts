import { css, unsafeCSS } from '@lit/reactive-element';

const parts = 'tw-drag,tw-card,tw-area,tw-then';
const wrapper = unsafeCSS(
  `:is(tw-drop,tw-card-hand,tw-image-map,tw-check) :is(tw-hook,tw-expression):is(:empty,:has(${parts},>tw-notifier,>tw-open-button)):not(:is(${parts}) *)`,
);

/** What `(if:)`, `(for:)` and `(display:)` leave round the parts that they make must not be laid out as a part, nor must Test mode's marks. */
export const harloweStyles = css`
  :where(${wrapper}) {
    display: contents;
  }
  :where(${wrapper}) > :is(br, tw-consecutive-br) {
    display: none;
  }
`;
