// extwee ships these types, but its `exports` hide them.
declare module 'extwee' {
  export const parseTwee: typeof import('../../../node_modules/extwee/types/index.js').parseTwee;
  export const parseTwine2HTML: typeof import('../../../node_modules/extwee/types/index.js').parseTwine2HTML;
}
