/** A CSS image of the character, in a square. Written as numbers, no character can end the address or the SVG. */
export const symbolMask = (symbol: string): string =>
  `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='-9 -15 18 18'><text text-anchor='middle'>${symbol.replace(
    /./gsu,
    (character) => `%26%23${character.codePointAt(0)};`,
  )}</text></svg>")`;
