import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import { messageOf } from '../../models/input.js';
import type { Place } from '../findings.js';
import { InputError } from '../input-error.js';
import { refuseOddSpaces } from './odd-spaces.js';

/** A key of a mapping with its value, or an item of a list. */
export interface Entry {
  key: string;
  node: unknown;
  place: Place;
}

/** A YAML file read as entries that know their lines. Aliases and merges are followed. */
export class YamlFile {
  readonly document: Document;
  readonly #lines = new LineCounter();

  constructor(
    text: string,
    readonly file: string,
  ) {
    refuseOddSpaces(text, file);
    // The library's test for repeated keys takes quadratic time. Repeated names are found where they are read.
    const options = { lineCounter: this.#lines, merge: true, uniqueKeys: false, prettyErrors: false };
    this.document = parseDocument(text, { ...options, logLevel: 'error' });
    const [error] = this.document.errors;
    if (error) {
      const { line, col } = this.#lines.linePos(error.pos[0]);
      const cause = /^```/m.test(text) ? 'Remove the lines that start with ```' : error.message;
      throw new InputError(`${file}:${line}:${col} is not valid YAML or JSON: ${cause}.`);
    }
    try {
      this.document.toJS({ maxAliasCount: 10_000 });
    } catch (error) {
      throw new InputError(`${file} is not valid YAML or JSON: ${messageOf(error)}.`);
    }
  }

  #resolve(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.document) : node;
  }

  #entry(key: string, node: unknown, marker: unknown): Entry {
    const { line, col } = this.#lines.linePos((isNode(marker) && marker.range?.[0]) || 0);
    return { key, node: this.#resolve(node), place: { file: this.file, line, column: col } };
  }

  get root(): Entry {
    return this.#entry('The file', this.document.contents, this.document.contents);
  }

  /** A scalar as it was written, so that `null` and `007` stay words. */
  textOf(node: unknown): string | undefined {
    return isScalar(node) ? (node.source ?? String(node.value)) : node ? undefined : '';
  }

  /** The entries of a mapping; none for an empty value; nothing for anything else. */
  entriesOf(node: unknown): Entry[] | undefined {
    if (!isMap(node)) return !node || (isScalar(node) && node.value === null) ? [] : undefined;
    const all = node.items.map(({ key, value }) =>
      this.#entry(this.textOf(this.#resolve(key)) ?? '', value, key),
    );
    const own = all.filter(({ key }) => key !== '<<');
    const taken = new Set(own.map(({ key }) => key));
    const merged = all
      .filter(({ key }) => key === '<<')
      .flatMap((merge) => this.itemsOf(merge.node) ?? [merge])
      .flatMap((source) => this.entriesOf(source.node) ?? []);
    return [...own, ...merged.filter(({ key }) => !taken.has(key) && taken.add(key))];
  }

  itemsOf(node: unknown): Entry[] | undefined {
    return isSeq(node) ? node.items.map((item) => this.#entry('', item, item)) : undefined;
  }

  child(parent: Entry | undefined, key: string): Entry | undefined {
    return this.entriesOf(parent?.node)?.find((entry) => entry.key === key);
  }
}
