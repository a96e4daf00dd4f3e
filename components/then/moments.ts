// Hears what the elements do, writes `bind-last`, and sets off the `<tw-then>` that fits.
import { messageOf } from '../../models/input.js';
import { viewingTime } from '../check/viewing-time.js';
import { tellAuthor } from '../core/author-note.js';
import { requestRefresh } from '../core/binding.js';
import { connectedStore, type Store } from '../core/host.js';
import type { Drag } from '../drag-session/types.js';
import type { TwDrop } from '../drop/tw-drop.js';
import { act } from './act.js';
import { isCalled, isFor, thensOf } from './find.js';

type Detail = Partial<Drag> & {
  outcome?: string;
  total?: number;
  isFull?: boolean;
  isPending?: boolean;
  values?: unknown[];
};

/** What each parent last wrote for. One move has several events, and a link may change the variable between them. */
const written = new WeakMap<Element, Detail>();

function writeLast(parent: Element & { store?: Store }, detail: Detail, value: unknown): void {
  const path = parent.getAttribute('bind-last')?.trim();
  if (!path || value === undefined || written.get(parent) === detail) return;
  written.set(parent, detail);
  try {
    (parent.store ?? connectedStore())?.set(path, value);
    requestRefresh();
  } catch (error) {
    const message = `<${parent.localName} bind-last="${path}">: ${messageOf(error)}`;
    console.warn(message);
    tellAuthor(parent, message);
  }
}

function answer(parent: Element | null, on: string, detail: Detail): void {
  if (!parent) return;
  writeLast(parent, detail, detail.value);
  const then = thensOf(parent, on).find((each) => isFor(each, detail.value));
  if (then) act(parent, then);
}

function holdsInOrder({ values }: TwDrop, then: Element): boolean {
  const words = then.getAttribute('value')?.split(',') ?? [];
  return words.length === values.length && words.every((word, index) => isCalled(values[index], word));
}

function answerChange(parent: Element, detail: Detail): void {
  const container = detail.changed as TwDrop;
  answer(parent, 'change', detail);
  // A pile or a hand changes too.
  if (container.localName !== 'tw-drop') return;
  const hasGained = detail.to === container && detail.from !== container;
  if (hasGained && (container.free <= 0 || parent.matches('tw-slot'))) answer(parent, 'full', detail);
  if (!container.items.length) answer(parent, 'empty', detail);
  const match = thensOf(parent, 'match').find((then) => holdsInOrder(container, then));
  if (match) act(parent, match);
}

function answerCheck(check: Element, detail: Detail): void {
  const { outcome = '', total, isPending = true } = detail;
  writeLast(check, detail, total);
  const [then] = [...thensOf(check, outcome), ...(outcome === 'tie' ? thensOf(check, 'failure') : [])];
  if (then) act(check, then, isPending ? viewingTime : 0);
}

const plain = (on: string) => (parent: Element, detail: Detail) => answer(parent, on, detail);

const answers: Record<string, (parent: Element, detail: Detail) => unknown> = {
  'tw-drop': plain('drop'),
  'tw-remove': plain('remove'),
  'tw-refuse': plain('refuse'),
  'tw-activate': plain('activate'),
  'tw-action': plain('action'),
  'tw-draw': plain('draw'),
  'tw-change': answerChange,
  'tw-outcome': answerCheck,
  'tw-restore': answerCheck,
  'tw-arrive': (meter, detail) => answer(meter, detail.isFull ? 'full' : 'empty', detail),
  // A format may fail if it is asked for a new passage before this one has been drawn.
  'tw-deal': (hand, detail) =>
    detail.values?.length || requestAnimationFrame(() => answer(hand, 'empty', detail)),
  'tw-play': (card, detail) => {
    const hand = card.closest('tw-card-hand');
    if (hand) writeLast(hand, detail, detail.value);
    for (const parent of [card, hand]) answer(parent, 'play', detail);
  },
};

function hear(event: Event): void {
  const [source] = event.composedPath();
  if (!(source instanceof Element)) return;
  // A slot acts through a container of its own.
  const parent = source.parentElement?.localName === 'tw-slot' ? source.parentElement : source;
  answers[event.type]!(parent, (event as CustomEvent<Detail | null>).detail ?? {});
}

export function listenForMoments(): void {
  for (const type of Object.keys(answers)) document.addEventListener(type, hear);
}
