import { css } from '@lit/reactive-element';
import { border, radius, surface } from './theme.styles.js';

/** Declarations for an opaque box over the page. `matchPage` sets its two private properties. */
export const floatingLook = css`
  box-sizing: border-box;
  padding: 0.5em 0.8em;
  border: 1px solid ${border};
  border-radius: ${radius};
  box-shadow: 0 0.2em 0.8em #0005;
  color-scheme: var(--_scheme);
  background: linear-gradient(${surface}, ${surface}) Canvas;
  color: CanvasText;
  font: 1rem/1.4 var(--_font);
  text-align: start;
  white-space: normal;
  overflow-wrap: anywhere;
`;
