import { createPlainStore } from './plain-store.js';

const inHarlowe = (value: unknown): string =>
  Array.isArray(value) ? `(a: ${value.map(inHarlowe).join(', ')})` : JSON.stringify(value);

/** An HTML example as Twee for Harlowe, Twine's default format. Its variables start as they do in the gallery. */
export function htmlAsStory(markup: string): string {
  const store = createPlainStore(markup, new Map());
  const bound = [...markup.matchAll(/\sbind(?:-max)?=["']?(\$?\w+)["'\s>]/g)].map(([, name]) => name!);
  const settings = [...new Set(bound)].map(
    (name) => `(set: $${name.replace('$', '')} to ${inHarlowe(store.get(name))})`,
  );
  return `:: Start\n${markup}\n${settings.length ? `\n:: Variables [startup]\n${settings.join('')}\n` : ''}`;
}
