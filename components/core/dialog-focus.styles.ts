import { css } from '@lit/reactive-element';

/**
 * SugarCube hides a dialog for an instant to place it: as it opens and, before 2.37, whenever its content changes.
 * Its links and buttons would ease back into sight, and could not hold the focus meanwhile.
 */
export const dialogFocusStyles = css`
  :where([role='dialog'].open > :has(.macro-live, .macro-linkedinventory, tw-item-list, .tw-stacks)) {
    visibility: visible;
  }
`;
