import { css } from '@lit/reactive-element';

export const thenStyles = css`
  /* One that holds a mistake stays in view. */
  tw-then:not(:has(tw-error, tw-broken-link, .error-view)),
  tw-then + :is(br, tw-consecutive-br) {
    display: none !important;
  }
  :where(:is(tw-drop, tw-card-hand, tw-item-list, tw-check, tw-meter) > p:has(> tw-then)) {
    display: contents;
  }
  :where(.tw-then-text) {
    display: block;
    margin-block: 0.4em;
  }
`;
