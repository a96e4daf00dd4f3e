import type { Effect, Refusal, Verdict } from '../../models/drop-rules.js';
import { announce } from '../core/announce.js';
import { refresh, requestRefresh } from '../core/binding.js';
import { emit } from '../core/dom.js';
import type { TwDrag } from '../drag/tw-drag.js';
import { Feedback } from './feedback.js';
import { reorder, transfer } from './move.js';
import { containerOf, dragState } from './state.js';
import { containerName, itemName, say } from './strings.js';
import type { DragDetail, DragInput, DragSource, Landing } from './types.js';
import { judge } from './verdict.js';

/** One drag, from pick-up to release. Mouse, finger, taps and keys all drive it the same way. */
export class DragSession {
  readonly source: DragSource;
  readonly detail: DragDetail;
  input: DragInput;
  /** Where the item would land now. */
  landing?: Landing;
  readonly #parent: Element;
  readonly #name: string;
  readonly #feedback: Feedback;
  #over = false;

  /** Ends any other drag and begins this one. Returns it unless a listener has already ended it. */
  static start(this: void, source: DragSource, input: DragInput, touch = false): DragSession | undefined {
    dragState.session?.cancel();
    if (!source.isConnected || !source.canDrag) return;
    const session = (dragState.session = new DragSession(source, input, touch));
    session.#fire(source, 'tw-drag-start');
    if (session.#over) return;
    session.holdBy(input);
    return session;
  }

  private constructor(source: DragSource, input: DragInput, touch: boolean) {
    const from = containerOf(source);
    this.source = source;
    this.input = input;
    this.#parent = from ?? source.parentElement ?? document.body;
    this.#name = itemName(source);
    const siblings: Element[] =
      from?.items ?? [...this.#parent.children].filter(({ tagName }) => tagName === source.tagName);
    const index = siblings.indexOf(source);
    this.detail = {
      source,
      item: source,
      value: source.value,
      from,
      to: null,
      index,
      touch,
      dropped: false,
      displaced: [],
    };
    this.#feedback = new Feedback(this.detail);
  }

  /** Carries on by another kind of input, as when a long press is released without moving. */
  holdBy(input: DragInput): void {
    this.input = input;
    this.#feedback.showHeld(input);
    if (input !== 'pointer')
      announce(say(input === 'tap' ? 'dragPickedUp' : 'dragPickedUpByKey', { item: this.#name }));
  }

  /** Marks where the item would land, and returns what would happen there. */
  aim(landing?: Landing): Verdict | undefined {
    const verdict = landing && judge(this.detail, landing);
    if (this.#over) return;
    this.landing = landing;
    this.#feedback.showLanding(landing, verdict);
    return verdict;
  }

  /** Releases the item at a place, which may refuse it. */
  drop(landing?: Landing): void {
    if (this.#over) return;
    // Moves write whole arrays, so a change that is not on screen yet would be overwritten.
    refresh();
    if (!landing?.container.isConnected || !this.source.isConnected) return this.cancel();
    const { container } = landing;
    if (landing.nearest && containerOf(landing.nearest) !== container)
      landing.nearest = container.items.at(-1);
    const { effect, refusal } = judge(this.detail, landing) ?? {};
    if (!effect) return refusal ? this.#refuse(landing, refusal) : this.cancel();
    if (container === this.detail.from) this.#reorder(landing, effect);
    else this.#transfer(landing, effect);
  }

  cancel(): void {
    if (this.#stop()) this.#end(say('dragCancelled', { item: this.#name }));
  }

  #refuse({ container }: Landing, reason: Refusal): void {
    if (!this.#stop()) return;
    Object.assign(this.detail, { to: container, reason });
    this.#fire(container, 'tw-refuse');
    this.#end(
      say(reason === 'nospace' ? 'dragNoSpace' : 'dragRefused', {
        item: this.#name,
        container: containerName(container),
      }),
    );
  }

  #reorder(landing: Landing, effect: Effect): void {
    const { container } = landing;
    if (!reorder(this.source, landing, effect)) return this.cancel();
    this.#stop();
    container.commit();
    const index = container.items.indexOf(this.source as TwDrag);
    Object.assign(this.detail, { to: container, index, effect, dropped: true });
    this.#fire(container, 'tw-reorder');
    this.#end(say('dragReordered', { item: this.#name, position: index + 1 }));
  }

  #transfer(landing: Landing, effect: Effect): void {
    if (!this.#stop()) return;
    const { detail } = this;
    const { container } = landing;
    const moves = effect !== 'none';
    Object.assign(detail, { to: container, effect });
    if (moves) {
      const moved = transfer(this.source, landing, effect);
      Object.assign(detail, moved, { index: container.items.indexOf(moved.item) });
      if (effect !== 'remove') container.commit();
      detail.from?.commit();
      // Before any callback, which may give focus to something else, such as a dialog.
      this.#feedback.restoreFocus(this.#parent);
      this.#fire(container, 'tw-move');
    }
    if (effect !== 'remove') this.#fire(container, 'tw-drop');
    detail.dropped = true;
    this.#end(say('dragDropped', { item: this.#name, container: containerName(container) }));
    if (moves) this.#fire(this.#parent, 'tw-remove');
    if (moves && detail.from?.destroysItself) detail.from.remove();
    if (effect === 'remove') this.#fire(container, 'tw-drop');
  }

  /** Takes down every sign of the drag. Returns false if that has been done already. */
  #stop(): boolean {
    if (this.#over) return false;
    this.#over = true;
    dragState.session = undefined;
    this.#feedback.clear();
    this.#feedback.restoreFocus(this.#parent);
    return true;
  }

  #end(message: string): void {
    announce(message);
    this.#fire(this.source, 'tw-drag-end');
  }

  /** A callback may have removed the target, and then the document would never hear of the event. */
  #fire(target: Element, type: string): void {
    const wasConnected = target.isConnected;
    emit(target, type, this.detail);
    if (!wasConnected) emit(document, type, this.detail);
    requestRefresh();
  }
}
