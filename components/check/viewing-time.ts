/** How long the dice stay in view before a branch leaves the passage, in milliseconds. */
export const viewingTime = 1000;
