import { css } from '@lit/reactive-element';

// The kit-wide custom properties. Their defaults are translucent greys, which suit dark and light pages alike.

export const accent = css`var(--tw-accent, #4d8fe8)`;
export const success = css`var(--tw-success, #35a45f)`;
export const danger = css`var(--tw-danger, #e0564f)`;
export const surface = css`var(--tw-surface, #8882)`;
export const border = css`var(--tw-border, #8887)`;
export const radius = css`var(--tw-radius, 0.5em)`;

/** Declarations for a `:focus-visible` rule. It needs a tag or class outside `:where()` to beat SugarCube's. */
export const focusRing = css`
  outline: 2px solid ${accent};
  outline-offset: 2px;
`;

/** Declarations for a count on the corner of a positioned element. */
export const badge = css`
  position: absolute;
  top: -0.6em;
  inset-inline-end: -0.5em;
  box-sizing: content-box;
  min-width: 1em;
  padding: 0 0.3em;
  border: 1px solid transparent;
  border-radius: 1em;
  background: #2b62b0;
  color: #fff;
  font-size: 0.75em;
  font-weight: bold;
  line-height: 1.5;
`;
