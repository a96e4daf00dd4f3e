import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { messageOf } from '../../models/input.js';
import { isUnchanged, takeSnapshot, type Snapshot } from '../../models/snapshot.js';
import { requestRefresh, watch } from './binding.js';
import { connectedStore, type Store } from './host.js';

export interface BindingHost extends ReactiveControllerHost, Element {
  /** Used in place of the connected store. */
  store?: Store;
}

/** Follows one variable while its host is on the page. It holds the path, never the value. */
export class BindingController implements ReactiveController {
  readonly #host: BindingHost;
  readonly #path: () => string | null | undefined;
  readonly #onChange: (value: unknown) => void;
  #snapshot: Snapshot = [];
  #unwatch?: () => void;
  #connected = false;
  #hasWarned = false;

  constructor(host: BindingHost, path: () => string | null | undefined, onChange: (value: unknown) => void) {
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
      if (!this.#hasWarned) console.warn(`<${this.#host.localName}>: ${messageOf(error)}`);
      this.#hasWarned = true;
    }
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
    if (!this.store) return;
    const value = this.read();
    if (isUnchanged(this.#snapshot, value)) return;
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
