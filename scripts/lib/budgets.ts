import { gzipSync } from 'node:zlib';

/** What a pasted file should weigh at most, in bytes after gzip. One that is known to be over has a `ceiling`. */
const budgets: Record<string, { budget: number; ceiling?: number } | undefined> = {
  'twine-kit.sugarcube.js': { budget: 90_000, ceiling: 116_000 },
  'sugarcube/meter.js': { budget: 14_500, ceiling: 18_500 },
};

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** A line that gives a file's size. Throws if the file is too heavy. */
export function weigh(file: string, code: string): string {
  const packed = gzipSync(code).length;
  const { budget = Infinity, ceiling = budget } = budgets[file] ?? {};
  if (packed > ceiling)
    throw new Error(`dist/${file} is ${packed} bytes after gzip, over its budget of ${budget}.`);
  const verdict = budget < Infinity ? ` (${packed > budget ? 'OVER its ' : ''}budget ${kB(budget)})` : '';
  return `${`dist/${file}`.padEnd(34)}${kB(code.length).padStart(9)}${kB(packed).padStart(9)} gzip${verdict}`;
}
