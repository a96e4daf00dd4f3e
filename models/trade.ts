// What a shop asks and pays.
import type { Variable } from './collection.js';
import { toNumber } from './input.js';

/** Attached to a collection, it makes every move out of it a purchase and every move into it a sale. */
export interface Till {
  purse: Variable;
  /** What the player pays for one. Undefined if it is not for sale. */
  asks(value: unknown): number | undefined;
  /** What the player gets for one. Undefined if the shop does not want it. */
  pays(value: unknown): number | undefined;
}

/** Takes off the noise of binary fractions, so that 10 × 1.1 is 11 before it is rounded. */
export const tidy = (amount: number): number =>
  Math.abs(amount) < 1e9 ? Math.round(amount * 1e6) / 1e6 : amount;

/** `markup` scales what is asked, rounded up; `sell` what is paid, rounded down, with false for no selling. */
export function tillFor(
  purse: Variable,
  priceOf: (value: unknown) => unknown,
  markup: number,
  sell: number | false,
): Till {
  function scaled(value: unknown, by: number | false, round: (amount: number) => number): number | undefined {
    const price = toNumber(priceOf(value));
    if (by === false || !(price >= 0 && price < Infinity)) return;
    return round(tidy(price * by));
  }
  return {
    purse,
    asks: (value) => scaled(value, markup, markup === 1 ? Number : Math.ceil),
    pays: (value) => scaled(value, sell, Math.floor),
  };
}

/** A purse that is not set is empty. */
export const moneyIn = ({ purse }: Till): number => toNumber(purse.get() ?? 0);
