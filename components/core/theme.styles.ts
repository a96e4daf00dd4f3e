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
