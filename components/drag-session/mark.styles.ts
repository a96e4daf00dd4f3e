import { css } from '@lit/reactive-element';
import { danger, success } from '../core/theme.styles.js';

// The line style tells the states apart where colours are forced.
export const markStyles = css`
  :where(tw-drop, tw-pile, tw-target):where(.dropPossible) {
    outline: 2px solid ${success};
    outline-offset: -1px;
    cursor: pointer;
  }
  :where(tw-drop.dropForbidden, tw-drop.destroy, tw-target.dropForbidden) {
    outline: 2px dashed ${danger};
    outline-offset: -1px;
  }
`;
