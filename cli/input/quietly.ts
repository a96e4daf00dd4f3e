/** extwee logs its remarks on metadata and IFIDs, which would land in the middle of our report. */
export function quietly<Result>(action: () => Result): Result {
  const { info, warn } = console;
  console.info = console.warn = () => {};
  try {
    return action();
  } finally {
    Object.assign(console, { info, warn });
  }
}
