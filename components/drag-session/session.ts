import type { Effect } from '../../models/drop-rules.js';
import { announce } from '../core/announce.js';
import { refresh, requestRefresh } from '../core/binding.js';
import { reportError } from '../core/bound-list.js';
import { emit } from '../core/dom.js';
import { hideReason, showReason, type Button } from './bubbles.js';
import { Feedback } from './feedback.js';
import { dragState } from './state.js';
import { itemName, reasonFor, say, targetName } from './strings.js';
import { isHome, judge, landingIn } from './targets.js';
import type { Action, Drag, DragInput, DragSource, Landing, Verdict } from './types.js';

/** The drag in progress, as input sees it. */
export const currentSession = (): DragSession | undefined => dragState.session as DragSession | undefined;

/** One drag, from pick-up to release. Mouse, finger, taps and keys all drive it the same way. */
export class DragSession {
  readonly source: DragSource;
  readonly detail: Drag;
  input: DragInput;
  /** Where the item would land now. */
  landing?: Landing;
  readonly #parent: HTMLElement;
  readonly #name: string;
  readonly #feedback: Feedback;
  #over = false;

  /** Ends any other drag and begins this one. Returns it unless a listener has already ended it. */
  static start(this: void, source: DragSource, input: DragInput, touch = false): DragSession | undefined {
    dragState.session?.cancel();
    if (!source.isConnected || !source.canDrag) return;
    hideReason();
    const session = (dragState.session = new DragSession(source, input, touch));
    session.#fire(source, 'tw-drag-start');
    if (session.#over) return;
    session.holdBy(input);
    return session;
  }

  private constructor(source: DragSource, input: DragInput, touch: boolean) {
    const { holder, value } = source;
    this.source = source;
    this.input = input;
    this.#parent = holder?.element ?? source.parentElement ?? document.body;
    this.#name = itemName(source);
    const siblings: readonly Element[] =
      holder?.items ?? [...this.#parent.children].filter(({ tagName }) => tagName === source.tagName);
    this.detail = {
      source,
      item: source,
      value,
      from: holder && dragState.targets.has(holder.element) ? holder.element : null,
      to: null,
      index: siblings.indexOf(source),
      touch,
      dropped: false,
      takesAll: false,
      count: 0,
      displaced: [],
    };
    this.#feedback = new Feedback(this.detail);
  }

  get controls(): HTMLElement[] {
    return this.#feedback.controls;
  }

  /** Carries on by another kind of input, as when a long press is released without moving. */
  holdBy(input: DragInput): void {
    this.input = input;
    this.#feedback.showHeld(input, input === 'pointer' ? [] : this.#buttons(), (landing) =>
      this.drop(landing),
    );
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
  drop(landing?: Landing, takesAll = false): void {
    if (this.#over) return;
    const { source, detail } = this;
    detail.takesAll ||= takesAll;
    refresh();
    source.holder?.list.sync();
    landing?.target.sync?.();
    if (!landing?.target.element.isConnected || !source.isConnected || !source.canDrag) return this.cancel();
    const verdict = judge(detail, landing);
    if (!verdict) this.cancel();
    else if (verdict.effect) this.#land(landing, verdict.effect);
    else this.#refuse(landing, verdict);
  }

  cancel(): void {
    if (this.#stop()) this.#end(say('dragCancelled', { item: this.#name }));
  }

  /** What to call the pieces that have moved. */
  get #moved(): string {
    const { count } = this.detail;
    return count > 1 ? say('dragSeveral', { count, item: this.#name }) : this.#name;
  }

  /** What the holder offers, and for a counted stack a way to take all of it. */
  #buttons(): Button[] {
    const { source, detail } = this;
    const { holder, quantity = 1 } = source;
    const actions = (holder?.actionsFor?.(source) ?? []).map((action) => ({
      label: action.label,
      run: () => this.#act(action),
    }));
    const takeAll = (): void => {
      detail.takesAll = !detail.takesAll;
      this.controls.at(-1)!.ariaPressed = `${detail.takesAll}`;
    };
    const isCounted = quantity > 1 && holder?.list.isCounted;
    return isCounted ? [...actions, { label: say('dragAll'), run: takeAll, isOn: detail.takesAll }] : actions;
  }

  #act({ label, target, run }: Action): void {
    const { source, detail } = this;
    if (target) return this.drop(landingIn(target, detail));
    source.holder?.list.sync();
    if (!source.isConnected || !this.#stop()) return this.cancel();
    const isDone = this.#attempt(this.#parent, () => run?.(detail));
    refresh();
    if (document.activeElement === document.body) this.#feedback.restoreFocus(this.#parent);
    this.#end(say(isDone ? 'dragActed' : 'dragCancelled', { action: label, item: this.#moved }));
    if (isDone) this.#reportChange(this.#parent);
  }

  #refuse({ target }: Landing, verdict: Verdict): void {
    if (!this.#stop()) return;
    const reason = showReason(target.outline ?? target.element, reasonFor(verdict, this.#name, target));
    Object.assign(this.detail, { to: target.element, reason: verdict.refusal });
    this.#fire(target.element, 'tw-refuse');
    this.#end(reason);
  }

  #land(landing: Landing, effect: Effect): void {
    if (!this.#stop()) return;
    const { detail } = this;
    const { target } = landing;
    const { element } = target;
    const { holder } = this.source;
    const [reorders, startedAt] = [isHome(target, detail), detail.index];
    const isDone = this.#attempt(element, () => target.receive(detail, landing, effect));
    if (!isDone || (reorders && detail.index === startedAt))
      return this.#end(say('dragCancelled', { item: this.#name }));
    const moves = effect !== 'none';
    Object.assign(detail, { to: element, effect, dropped: reorders });
    // Unless a card's code has given it to something else, such as a dialog. Callbacks may yet do so.
    if (moves || document.activeElement === document.body) this.#feedback.restoreFocus(this.#parent);
    if (reorders) {
      this.#fire(element, 'tw-reorder');
      this.#end(say('dragReordered', { item: this.#name, position: detail.index + 1 }));
      return this.#reportChange(element);
    }
    if (moves) this.#fire(element, 'tw-move');
    if (effect !== 'remove') this.#fire(element, 'tw-drop');
    detail.dropped = true;
    this.#end(say(moves ? 'dragDropped' : 'dragUsed', { item: this.#moved, container: targetName(target) }));
    if (moves) this.#fire(this.#parent, 'tw-remove');
    if (moves && holder?.destroysItself) holder.element.remove();
    if (effect === 'remove') this.#fire(element, 'tw-drop');
    else if (moves) this.#reportChange(element);
    if (moves && detail.from) this.#reportChange(detail.from);
  }

  #reportChange(container: HTMLElement): void {
    this.detail.changed = container;
    this.#fire(container, 'tw-change');
  }

  /** Runs a change to variables. If it fails, it has changed nothing, and the element says why. */
  #attempt(element: HTMLElement, change: () => void): boolean {
    try {
      change();
      return true;
    } catch (error) {
      reportError(element, error);
      return false;
    }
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
