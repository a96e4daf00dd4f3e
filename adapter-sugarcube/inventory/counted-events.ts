import { requestRefresh } from '../../components/core/binding.js';

type Kind = 'update' | 'use';
type Handler = (event: JQuery.Event) => void;

const typeOf = (kind: Kind): string => `:inventory-${kind}.simple-inventory`;

export function trigger(kind: Kind, fields: object): void {
  requestRefresh();
  jQuery(document).trigger({
    type: typeOf(kind),
    delta: {},
    item: null,
    ...fields,
  } as unknown as JQuery.Event);
}

function listenersOf(kind: Kind): object {
  // A namespace of their own keeps `off` from removing what a story has bound with jQuery.
  const type = (namespace = ''): string =>
    `${typeOf(kind)}.tw-listener${namespace.replace(/^(?=[^.])/, '.')}`;
  return {
    on: (handler: Handler, namespace?: string) => void jQuery(document).on(type(namespace), handler),
    one: (handler: Handler, namespace?: string) => void jQuery(document).one(type(namespace), handler),
    off: (namespace?: string) => void jQuery(document).off(type(namespace)),
  };
}

export const events = { update: listenersOf('update'), use: listenersOf('use') };
