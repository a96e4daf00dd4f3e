import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { messageOf } from '../../models/input.js';
import { isUnchanged, takeSnapshot, type Snapshot } from '../../models/snapshot.js';
import { requestRefresh, watch } from './binding.js';
import { connectedStore, host, type Store } from './host.js';
import { shared } from './shared.js';

export interface BindingHost extends ReactiveControllerHost, Element {
  /** Used in place of the connected store. */
  store?: Store;
}

export interface EmptyBinding {
  element: Element;
  binding: BindingController;
  /** It is a condition, so its variable may stay unset until some other passage. */
  isFlag: boolean;
}

/** Whoever looks into a path that finds nothing. A file with one feature alone has no one. */
export const inspector = shared<{ inspect?: (empty: EmptyBinding) => void }>('binding inspector', () => ({}));

/** Follows one variable while its host is on the page. It holds the path, never the value. */
export class BindingController implements ReactiveController {
  readonly #host: BindingHost;
  readonly #path: () => string | null | undefined;
  readonly #onChange: (value: unknown) => void;
  readonly #isFlag: boolean;
  #snapshot: Snapshot = [];
  #unwatch?: () => void;
  #connected = false;
  /** The path that has been looked into, or warned of. */
  #reported?: string;

  constructor(
    host: BindingHost,
    path: () => string | null | undefined,
    onChange: (value: unknown) => void,
    { isFlag = false } = {},
  ) {
    this.#isFlag = isFlag;
    this.#host = host;
    this.#path = path;
    this.#onChange = onChange;
    host.addController(this);
  }

  /** The store to use, if there is a path to look up in it. */
  get store(): Store | undefined {
    return this.#path() ? (this.#host.store ?? connectedStore()) : undefined;
  }

  get path(): string | undefined {
    return this.#path()?.trim();
  }

  read(): unknown {
    try {
      return this.store?.get(this.path!);
    } catch (error) {
      this.#report(messageOf(error));
    }
  }

  /** Reads a variable that holds items, where a format's stand-in for null is no item. */
  readItems(): unknown {
    const value = this.read();
    return host()?.isNothing?.(value) ? null : value;
  }

  write(value: unknown): void {
    this.store?.set(this.path!, value);
    requestRefresh();
  }

  /** Takes the variable as it is now to have been shown. */
  markSeen(): void {
    this.#snapshot = takeSnapshot(this.read());
  }

  /** Calls `onChange` if the variable, or anything inside it, has changed since it was last seen. */
  check(): void {
    const value = this.read();
    if (value === undefined) this.#report();
    if (!this.store) return;
    // An element also checks as it updates, which a resize can make it do while its passage fades out.
    if (isUnchanged(this.#snapshot, value) || host()?.isLeaving(this.#host)) return;
    try {
      this.#onChange(value);
    } finally {
      this.#snapshot = takeSnapshot(value);
    }
  }

  hostConnected(): void {
    this.#connected = true;
    this.#follow();
  }

  hostUpdate(): void {
    this.#follow();
  }

  hostDisconnected(): void {
    this.#connected = false;
    this.#follow();
  }

  /** An element with a store of its own has a macro to speak for it. */
  #report(error?: string): void {
    const { path } = this;
    const element = this.#host;
    if (!path || this.#reported === path) return;
    this.#reported = path;
    if (!element.store && inspector.inspect)
      inspector.inspect({ element, binding: this, isFlag: this.#isFlag });
    else if (error) console.warn(`<${element.localName}>: ${error}`);
  }

  #follow(): void {
    if (this.#connected && this.#path()) {
      this.#unwatch ??= watch(() => this.check(), this.#host);
      requestRefresh();
    } else {
      this.#unwatch?.();
      this.#unwatch = undefined;
    }
  }
}

/** Calls `check` now, and whenever variables may have changed while the host is on the page. */
export function watchWhileConnected(host: BindingHost, check: () => void): void {
  let unwatch: () => void;
  check();
  host.addController({
    hostConnected: () => (unwatch = watch(check, host)),
    hostDisconnected: () => unwatch(),
  });
}
