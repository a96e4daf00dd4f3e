/** Where `localStorage` keeps the reader's choice of `light` or `dark`. */
export const themeKey = 'twine-kit-gallery-theme';
