import { css } from '@lit/reactive-element';

const inContainer = css`
  :where(tw-drop, tw-card-hand, tw-image-map, tw-check): where(tw-hook, tw-expression);
`;
const outsideParts = css`:where(:not(:is(tw-drag, tw-card, tw-area, tw-then) *))`;
const aroundParts = css`:where(:empty, :has(tw-drag, tw-card, tw-area, tw-then))`;

/** What `(if:)`, `(for:)` and `(display:)` leave round the parts that they make must not be laid out as a part. */
export const harloweStyles = css`
  ${inContainer}${outsideParts}${aroundParts} {
    display: contents;
  }
  ${inContainer}${outsideParts}${aroundParts} > :is(br, tw-consecutive-br) {
    display: none;
  }
`;
