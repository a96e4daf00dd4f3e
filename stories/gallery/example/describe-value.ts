const deepest = 4;
const mostEntries = 50;

/** A value as an author would write it. It comes from a frame, where `instanceof` does not hold. */
export function describeValue(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if ('nodeType' in value) return `<${(value as Element).localName}>`;
  if (depth >= deepest) return '…';
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Date' || kind === 'RegExp') return String(value);

  const list = <Entry>(entries: Entry[], describe: (entry: Entry) => string): string =>
    [...entries.slice(0, mostEntries).map(describe), ...(entries.length > mostEntries ? ['…'] : [])].join(
      ', ',
    );
  if (['Array', 'Set', 'Map'].includes(kind))
    return `[${list([...(value as Iterable<unknown>)], (entry) => describeValue(entry, depth + 1))}]`;
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `{${list(entries, ([key, entry]) => `${key}: ${describeValue(entry, depth + 1)}`)}}`;
}
