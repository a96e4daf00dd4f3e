// What a container does with an item that is released on it.

export const dropModes = [
  'anywhere',
  'append',
  'prepend',
  'replace',
  'replaceAll',
  'swap',
  'fillswap',
  'remove',
  'none',
] as const;
export type DropMode = (typeof dropModes)[number];

/** A mode, with `fillswap` settled one way or the other. */
export type Effect = Exclude<DropMode, 'fillswap'>;

export type Refusal = 'forbiddendrop' | 'badcondition' | 'nospace' | 'wrongtype';

export type Verdict = { effect: Effect; refusal?: undefined } | { effect?: undefined; refusal: Refusal };

export const maxItems = 10_000;

export interface Offer {
  mode: DropMode;
  /** The container takes nothing: it is disabled, or in a remove mode. */
  closed: boolean;
  condition: () => unknown;
  /** Free slots; Infinity without a capacity. */
  free: number;
  count: number;
  isWrongType?: boolean;
  size: number;
  /** The size of the item nearest the release, if there is one. */
  nearestSize?: number;
  /** Why the origin would not take the nearest item in a swap, if it would not. */
  originRefusal?: () => Refusal | undefined;
}

function fits({ mode, size, free, count, nearestSize = 0 }: Offer, effect: Effect): boolean {
  const swapsInPlace = mode === 'fillswap' && effect === 'swap';
  if (size > free + (swapsInPlace ? nearestSize : 0)) return false;
  return count < maxItems || !['anywhere', 'append', 'prepend'].includes(effect);
}

/** The one accept rule, whatever the input. The first refusal that applies is the one reported. */
export function judgeDrop(offer: Offer): Verdict {
  const { mode } = offer;
  if (offer.closed) return { refusal: 'forbiddendrop' };
  if (!offer.condition()) return { refusal: 'badcondition' };
  const effect = mode !== 'fillswap' ? mode : offer.size > offer.free ? 'swap' : 'anywhere';
  if (!fits(offer, effect)) return { refusal: 'nospace' };
  const refusal = (effect === 'swap' && offer.originRefusal?.()) || (offer.isWrongType && 'wrongtype');
  return refusal ? { refusal } : { effect };
}

/** How a container rearranges its own items, if it does. */
export function reorderEffect(mode: DropMode): Effect | undefined {
  if (mode === 'swap') return mode;
  return mode === 'anywhere' || mode === 'fillswap' ? 'anywhere' : undefined;
}

/** Whether the effect acts on the nearest item itself, and not on a gap beside it. */
export const displaces = (effect?: string): boolean => effect === 'swap' || effect === 'replace';
