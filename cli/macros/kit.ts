// What the kit does to a story beyond what its macros' definitions say.

/** Names that the kit sets by itself. */
export const kitVariables = new Set([
  ...['$QBN', '$twineKit', '_drag', '_this', '_check', '_card', '_target', '_qbn_cover', '_qbnsuccess'],
  ...['setup.Meter', 'setup.Inventory', 'setup.simpleInv', 'setup.Item', 'setup.notify'],
]);

/** These take one expression in place of arguments. */
export const kitExpressionMacros = new Set(['live', 'l', 'lh', 'accept']);

/** These show cards, which see the temporaries of the passage that shows them. */
export const cardShowingMacros = new Set([
  ...['includecard', 'includeall', 'cover', 'content', 'coverbox', 'contentbox'],
  ...['cardrow', 'cardcolumn', 'cardlist', 'hand', 'pile'],
]);

/** Where a macro takes one card, which is a passage, among its arguments. */
export const cardPositions = new Map([
  ...[
    ...['addcard', 'removecard', 'cardpriority', 'includecard', 'cover', 'content'],
    ...['linkto', 'coverbox', 'contentbox', 'linkbox'],
  ].map((name) => [name, 0] as const),
  ['linkif', 1],
  ['linkcontents', 1],
]);

/** For these, quoted text such as `"$fuse"` may be only a name, or a value to hand on. */
export const macrosWithFreeText = new Set([
  ...['newmeter', 'showmeter', 'updatemeter', 'changingtext', 'visits', 'fromSource'],
  ...['drag', 'data', 'target', 'props', 'offer'],
]);

export const itemDefiningMacros = new Set(['item', 'consumable']);

/** The text among their arguments is the ids of items. */
export const itemMovingMacros = new Set(['pickup', 'dropitem', 'transfer']);
