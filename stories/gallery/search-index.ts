import MiniSearch from 'minisearch';
import type { SearchEntry } from './assets.js';

export interface Match extends SearchEntry {
  href: string;
  excerpt: string;
}

const mostMatches = 12;
const excerptLength = 130;

function excerptOf(text: string, term = ''): string {
  const found = text.toLowerCase().indexOf(term);
  const start = found > 50 ? text.lastIndexOf(' ', found - 30) + 1 : 0;
  const end = start + excerptLength;
  return `${start ? '…' : ''}${text.slice(start, end).trim()}${end < text.length ? '…' : ''}`;
}

export class SearchIndex {
  readonly #entries: SearchEntry[];
  readonly #index = new MiniSearch({
    fields: ['title', 'pageTitle', 'text'],
    // The default leaves the angle brackets on `<<drop>>`.
    tokenize: (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [],
    searchOptions: { prefix: true, fuzzy: 0.2, combineWith: 'AND', boost: { title: 5 } },
  });

  constructor(entries: SearchEntry[]) {
    this.#entries = entries;
    this.#index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  }

  find(words: string): Match[] {
    return this.#index
      .search(words)
      .slice(0, mostMatches)
      .map(({ id, terms }) => {
        const entry = this.#entries[id as number]!;
        const href = `${entry.page}.html${entry.anchor && `#${entry.anchor}`}`;
        return { ...entry, href, excerpt: excerptOf(entry.text, terms[0]) };
      });
  }
}
