import { didYouMean } from '../did-you-mean.js';
import { quote, toNumber } from '../input.js';

/** Tags cannot hold punctuation, so a step also answers to its letters, digits and `_` alone. */
const plain = (step: string): string => step.replace(/[^\p{L}\d_]/gu, '');

function findStep(name: string, steps: unknown, step: unknown): number {
  if (!Array.isArray(steps))
    throw new Error(`$${name} is not a progress variable. Make it one with <<progress>> in StoryInit.`);
  const names = steps.map(String);
  const exact = names.indexOf(String(step));
  return exact < 0 ? names.map(plain).indexOf(String(step)) : exact;
}

export function stepIndex(name: string, steps: unknown, step: unknown): number {
  const index = findStep(name, steps, step);
  if (index < 0)
    throw new Error(
      `$${name} has no step ${quote(step)}.${didYouMean(String(step), (steps as unknown[]).map(String))}`,
    );
  return index;
}

/** The step reached by moving a number of steps, stopping at the ends, or by moving forward to a named one. */
export function advance(name: string, steps: unknown, current: unknown, by: unknown): unknown {
  const from = stepIndex(name, steps, current);
  const list = steps as unknown[];
  const count = toNumber(by ?? 1);
  if (Number.isNaN(count) || (typeof by === 'string' && findStep(name, steps, by) >= 0))
    return list[Math.max(from, stepIndex(name, steps, by))];
  return list[Math.max(0, Math.min(list.length - 1, from + (Math.trunc(count) || 1)))];
}
