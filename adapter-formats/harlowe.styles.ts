import { css, unsafeCSS } from '@lit/reactive-element';

const parts = 'tw-drag,tw-card,tw-area,tw-then';
const wrapper = unsafeCSS(
  `:is(tw-drop,tw-card-hand,tw-image-map,tw-check) :is(tw-hook,tw-expression):is(:empty,:has(${parts})):not(:is(${parts}) *)`,
);

/** What `(if:)`, `(for:)` and `(display:)` leave round the parts that they make must not be laid out as a part. */
export const harloweStyles = css`
  :where(${wrapper}) {
    display: contents;
  }
  :where(${wrapper}) > :is(br, tw-consecutive-br) {
    display: none;
  }
`;
