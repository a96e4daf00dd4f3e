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
  containerType?: string;
  itemType?: string;
  size: number;
  /** The size of the item nearest the release, if there is one. */
  nearestSize?: number;
  /** The slots that the origin will have free once the item has left. */
  originFree: number;
  /** The origin has no use for the nearest item, whatever its size. */
  originRefuses?: boolean;
}

function fits(
  { mode, size, free, count, nearestSize = 0, originFree, originRefuses }: Offer,
  effect: Effect,
): boolean {
  const swapsInPlace = mode === 'fillswap' && effect === 'swap';
  if (size > free + (swapsInPlace ? nearestSize : 0)) return false;
  if (effect === 'swap') return !originRefuses && (!nearestSize || nearestSize <= originFree);
  return count < maxItems || !['anywhere', 'append', 'prepend'].includes(effect);
}

/** The one accept rule, whatever the input. The first refusal that applies is the one reported. */
export function judgeDrop(offer: Offer): Verdict {
  const { mode, containerType, itemType } = offer;
  if (offer.closed) return { refusal: 'forbiddendrop' };
  if (!offer.condition()) return { refusal: 'badcondition' };
  const effect = mode !== 'fillswap' ? mode : offer.size > offer.free ? 'swap' : 'anywhere';
  if (!fits(offer, effect)) return { refusal: 'nospace' };
  if (containerType && itemType && containerType !== itemType) return { refusal: 'wrongtype' };
  return { effect };
}

/** How a container rearranges its own items, if it does. */
export function reorderEffect(mode: DropMode): Effect | undefined {
  if (mode === 'swap') return mode;
  return mode === 'anywhere' || mode === 'fillswap' ? 'anywhere' : undefined;
}

/** Whether the effect acts on the nearest item itself, and not on a gap beside it. */
export const displaces = (effect?: string): boolean => effect === 'swap' || effect === 'replace';
