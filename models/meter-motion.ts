export const easings = ['swing', 'linear'] as const;
export type Easing = (typeof easings)[number];

/** One movement of a bar, between fractions. */
export interface Leg {
  from: number;
  to: number;
  /** In milliseconds. */
  duration: number;
  easing: Easing;
  startTime: number;
}

/** Any value as a fraction from 0 to 1. What is not a number is 0. */
export const toFraction = (value: unknown): number => Math.min(1, Math.max(0, Number(value) || 0));

/** How much of the full colour is laid over the empty colour. */
export const fullness = (fraction: number): number =>
  fraction < 0.5 ? 2 * fraction ** 2 : 1 - 2 * (1 - fraction) ** 2;

/** Where the bar is when `progress`, from 0 to 1, of the leg's time has passed. */
const positionAt = ({ from, to, easing }: Leg, progress: number): number =>
  from + (to - from) * (easing === 'linear' ? progress : (1 - Math.cos(Math.PI * progress)) / 2);

const restingAt = (fraction: number): Leg => ({
  from: fraction,
  to: fraction,
  duration: 0,
  easing: 'linear',
  startTime: 0,
});

/** A bar's movements in time. It draws nothing, and runs no code between the start of a leg and its end. */
export class MeterMotion {
  leg: Leg;
  readonly #onStart: () => void;
  readonly #onEnd: () => void;
  #waiting: Pick<Leg, 'to' | 'duration' | 'easing'>[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  #inSameRun = false;

  constructor(fraction: number, onStart: () => void, onEnd: () => void) {
    this.leg = restingAt(fraction);
    this.#onStart = onStart;
    this.#onEnd = onEnd;
  }

  get position(): number {
    const { leg } = this;
    return this.#timer
      ? positionAt(leg, Math.min(1, (performance.now() - leg.startTime) / leg.duration))
      : leg.to;
  }

  /** Takes over from where the bar is, unless an earlier move of this synchronous run has yet to finish. */
  moveTo(to: number, duration: number, easing: Easing): void {
    if (!this.#inSameRun) {
      this.jumpTo(this.position);
      this.#inSameRun = true;
      queueMicrotask(() => (this.#inSameRun = false));
    }
    this.#waiting.push({ to, duration, easing });
    this.#startNext();
  }

  /** Abandons every move, reporting no end. */
  jumpTo(fraction: number): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#waiting = [];
    this.leg = restingAt(fraction);
  }

  #startNext(): void {
    const next = !this.#timer && this.#waiting.shift();
    if (!next) return;
    this.leg = { ...next, from: this.leg.to, startTime: performance.now() };
    const finish = (): void => {
      this.#timer = undefined;
      this.#onEnd();
      this.#startNext();
    };
    if (next.duration > 0) this.#timer = setTimeout(finish, next.duration);
    this.#onStart();
    if (!(next.duration > 0)) finish();
  }
}
