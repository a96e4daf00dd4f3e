import { property } from '@lit/reactive-element/decorators/property.js';
import { quote, toKeyword } from '../../models/input.js';
import { moneyIn, tillFor } from '../../models/trade.js';
import { numberAttribute } from '../core/attributes.js';
import { BindingController } from '../core/binding-controller.js';
import { reportError } from '../core/bound-list.js';
import { createElement, setAttribute } from '../core/dom.js';
import type { Store } from '../core/host.js';
import { readItem } from '../core/items.js';
import { LightElement } from '../core/light-element.js';
import { defineStrings } from '../core/strings.js';
import { dragState } from '../drag-session/state.js';
import type { TwDrag } from '../drag/tw-drag.js';
import type { TwDrop } from '../drop/tw-drop.js';
import { shopStyles } from './tw-shop.styles.js';

const say = defineStrings({
  shopStock: 'For sale',
  shopBag: 'Your bag',
  shopPurse: 'You have {money}',
  shopPrice: 'Costs {price}',
  shopOffer: 'Sells for {price}',
  shopBuy: 'Buy',
  shopSell: 'Sell',
});

const readShare = numberAttribute('tw-shop', 'sell', 0.5, 0);

/**
 * @summary A shop's stock beside the player's bag. Moving an item to the bag buys it, and moving it back sells it.
 * @tag tw-shop
 *
 * @fires {CustomEvent<DragDetail>} tw-drop - Something was bought or sold. It has the other events of `<tw-drop>` too.
 * @fires {CustomEvent<string>} tw-error - A price, a quantity or the money is not a number that it can use. `detail` says which.
 *
 * @cssproperty --tw-price-background - The colour behind prices and the purse.
 */
export class TwShop extends LightElement {
  static override lightStyles = shopStyles;

  /** A variable or path that holds what is for sale. An item's `price` is what it costs. */
  @property({ attribute: 'bind-stock' }) bindStock?: string;

  /** A variable or path that holds the player's things. */
  @property({ attribute: 'bind-bag' }) bindBag?: string;

  /** A variable or path that holds the player's money. */
  @property({ attribute: 'bind-money' }) bindMoney?: string;

  /** The share of its price that the shop pays for an item, rounded down; or `false` if it buys nothing. */
  @property({ converter: (text) => !toKeyword(text, ['false']) && readShare(text) }) sell: number | false =
    0.5;

  /** Multiplies what the shop asks, rounded up. */
  @property({ converter: numberAttribute('tw-shop', 'markup', 1, 0) }) markup = 1;

  /** The caption of the stock. */
  @property() label?: string;

  /** The caption of the bag. */
  @property({ attribute: 'bag-label' }) bagLabel?: string;

  /** The capacity of the bag. */
  @property({ converter: numberAttribute('tw-shop', 'slots', undefined, 0) }) slots?: number;

  /** Where the three variables are looked up, in place of the connected store. */
  store?: Store;

  readonly #money = new BindingController(
    this,
    () => this.bindMoney,
    () => this.requestUpdate(),
  );
  readonly #mistakes = new Set<string>();
  #parts?: { stock: TwDrop; bag: TwDrop; purse: HTMLElement };

  protected override updated(): void {
    const { stock, bag, purse } = (this.#parts ??= this.#createParts());
    const { store, slots } = this;
    const money = { get: () => this.#money.read(), set: (value: unknown) => this.#money.write(value) };
    const till = tillFor(money, (value) => readItem(value).detail('price'), this.markup, this.sell);
    stock.list.till = {
      ...till,
      pays: (value) => (readItem(value).isPermanent ? undefined : till.pays(value)),
    };
    // With no purse to pay from, everything would be free.
    const disabled = !this.#money.store;
    Object.assign(stock, { store, disabled, bind: this.bindStock, label: this.label ?? say('shopStock') });
    Object.assign(bag, { store, slots, bind: this.bindBag, label: this.bagLabel ?? say('shopBag') });
    const held = say('shopPurse', { money: moneyIn(till) });
    // Screen readers would repeat it.
    if (purse.textContent !== held) purse.textContent = held;
    if (Number.isNaN(moneyIn(till)))
      this.#report(`${this.bindMoney} must be a number, not ${quote(money.get())}.`);
    for (const side of [stock, bag])
      for (const item of side.items) this.#showPrice(item, side === stock, stock);
  }

  #showPrice(item: TwDrag, isForSale: boolean, { list: { till, isCounted } }: TwDrop): void {
    const { name, detail, isPermanent } = readItem(item.value);
    // A counted inventory never parts with a permanent item.
    const price = isPermanent && isCounted ? undefined : till?.[isForSale ? 'asks' : 'pays'](item.value);
    // Such an item is not for sale, and the rest of the shop still works.
    if (till && (detail('price') ?? undefined) !== undefined && till.asks(item.value) === undefined)
      this.#report(`the price of ${name} must be a number from 0 up, not ${quote(detail('price'))}.`);
    setAttribute(item, 'data-price', price);
    setAttribute(
      item,
      'aria-description',
      price === undefined ? null : say(isForSale ? 'shopPrice' : 'shopOffer', { price }),
    );
    item.classList.toggle('tw-unaffordable', isForSale && !!till && !(price! <= moneyIn(till)));
  }

  #report(mistake: string): void {
    if (!this.isConnected || this.#mistakes.has(mistake)) return;
    this.#mistakes.add(mistake);
    reportError(this, mistake);
  }

  #createParts(): { stock: TwDrop; bag: TwDrop; purse: HTMLElement } {
    // A copy of a shop arrives with the parts of the original.
    for (const stale of this.querySelectorAll(':scope > :is(tw-drop,.tw-purse)')) stale.remove();
    const stock = createElement('tw-drop', { class: 'tw-stock', layout: 'grid', mode: 'append' });
    const bag = createElement('tw-drop', { class: 'tw-bag', layout: 'grid' });
    const purse = createElement('div', { class: 'tw-purse', role: 'status' });
    for (const [side, other] of [
      [stock, bag],
      [bag, stock],
    ] as const) {
      side.details = ['type', 'size', 'quantity'];
      side.holdsOne = false;
      side.decorate = (item) => this.#showPrice(item, side === stock, stock);
      side.moreActions = (item) =>
        item.hasAttribute('data-price')
          ? [{ label: say(side === stock ? 'shopBuy' : 'shopSell'), target: dragState.targets.get(other) }]
          : [];
    }
    this.prepend(purse, stock, bag);
    return { stock, bag, purse };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-shop': TwShop;
  }
}
