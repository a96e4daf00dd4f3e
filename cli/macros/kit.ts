// What the kit does to a story's variables beyond what its macros' parameters say.

/** Names that the kit sets by itself. */
export const kitVariables = new Set([
  ...['$QBN', '$twineKit', '_drag', '_this', '_check', '_card', '_qbn_cover', '_qbnsuccess'],
  ...['setup.Meter', 'setup.Inventory', 'setup.simpleInv'],
]);

/** These show cards, which see the temporaries of the passage that shows them. */
export const cardShowingMacros = new Set([
  ...['includecard', 'includeall', 'cover', 'content', 'coverbox', 'contentbox'],
  ...['cardrow', 'cardcolumn', 'cardlist', 'hand'],
]);
