import { gzipSync } from 'node:zlib';

/** The most that a pasted file may weigh, in bytes after gzip. */
const budgets: Record<string, number | undefined> = {
  'twine-kit.sugarcube.js': 90_000,
  'sugarcube/meter.js': 14_500,
};

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** A line that gives a file's size. Throws if the file is over its budget. */
export function weigh(file: string, code: string): string {
  const packed = gzipSync(code).length;
  const budget = budgets[file];
  if (budget && packed > budget)
    throw new Error(`dist/${file} is ${packed} bytes after gzip, over its budget of ${budget}.`);
  return `${`dist/${file}`.padEnd(34)}${kB(code.length).padStart(9)}${kB(packed).padStart(9)} gzip${budget ? ` (budget ${kB(budget)})` : ''}`;
}
