import Slugger from 'github-slugger';
import { Marked, type Token, type Tokens } from 'marked';
import type { SearchEntry } from '../../stories/gallery/assets.js';
import { formatNamed, type FormatName } from '../../stories/gallery/publishing/formats.js';
import { highlight } from '../../stories/gallery/support/highlight.js';
import { Markup, markup } from './markup.js';

export interface RenderedMarkdown {
  body: Markup;
  sections: Omit<SearchEntry, 'page' | 'pageTitle'>[];
}

const captions: Record<string, string> = {
  js: 'Story JavaScript',
  sh: 'In a terminal',
  yaml: 'YAML',
  css: 'Story Stylesheet',
};

function plainText(tokens: Token[]): string {
  return tokens
    .map((token) => {
      if (token.type === 'code' || token.type === 'html') return ' ';
      if (token.type === 'list')
        return (token as Tokens.List).items.map((item) => plainText(item.tokens)).join(' ');
      if (token.type === 'table')
        return ` ${(token as Tokens.Table).rows.flatMap((row) => row.map((cell) => plainText(cell.tokens))).join(' ')} `;
      if ('tokens' in token && token.tokens) return plainText(token.tokens);
      return 'text' in token ? String(token.text) : ' ';
    })
    .join('');
}

const isMacroTable = (token: Token): token is Tokens.Table =>
  token.type === 'table' &&
  (token as Tokens.Table).header.map(({ text }) => text).join() === 'Macro,What it does';

/** What a fence runs as, if it is marked `html`, `twee`, or `twee` and a format. */
export function exampleKind(mark = ''): { language: string; format?: FormatName } | undefined {
  const [language, word = 'SugarCube'] = mark.split(' ');
  if (mark === 'html') return { language: mark };
  const format = formatNamed(word);
  return language === 'twee' && format ? { language, format } : undefined;
}

function fence(source: string, mark: string, label: string, storyTitle: string): Markup {
  const block = markup`<pre class="code"><code>${new Markup(highlight(source, mark.split(' ')[0]!))}</code></pre>`;
  const kind = exampleKind(mark);
  if (!kind)
    return markup`<gallery-snippet class="panel" caption="${captions[mark] ?? ''}">${block}</gallery-snippet>`;
  const format = kind.format && markup` format="${kind.format}"`;
  return markup`<gallery-example class="panel" language="${kind.language}"${format} label="${label}" story-title="${storyTitle}">${block}</gallery-example>`;
}

/** The manual's pages keep their names in the gallery, and its contents page is `manual.html`. */
const toGalleryAddress = (href: string): string =>
  href.replace(/^([\w-]+)\.md(?=#|$)/, (_, name: string) => `${name === 'README' ? 'manual' : name}.html`);

export const renderInline = (markdown: string): Markup =>
  new Markup(new Marked().parseInline(markdown, { async: false }));

export function renderMarkdown(markdown: string): RenderedMarkdown {
  const slugger = new Slugger();
  const sections: RenderedMarkdown['sections'] = [];
  const marked = new Marked();
  const anchors = new Map<Token | Tokens.TableCell[], string>();
  const tokens = marked.lexer(markdown);
  let section: RenderedMarkdown['sections'][number] | undefined;
  for (const token of tokens) {
    if (token.type === 'heading') {
      const title = plainText([token]);
      anchors.set(token, slugger.slug(title));
      sections.push((section = { title, anchor: anchors.get(token)!, text: '' }));
    } else if (isMacroTable(token)) {
      // Each macro is a place of its own, for search to lead to.
      for (const row of token.rows) {
        const text = row.map((cell) => plainText(cell.tokens)).join(' ');
        const name = /<<([\w-]+)/.exec(text)?.[1] ?? '';
        anchors.set(row, slugger.slug(`macro-${name}`));
        sections.push({ title: `<<${name}>>`, anchor: anchors.get(row)!, text });
      }
    } else if (section) section.text += plainText([token]);
  }

  let heading = '';
  let examples = 0;
  let tables = 0;
  marked.use({
    renderer: {
      heading(token) {
        heading = plainText([token]);
        const id = anchors.get(token) ?? slugger.slug(heading);
        const text = new Markup(this.parser.parseInline(token.tokens));
        const content = token.depth > 1 ? markup`<a href="#${id}">${text}</a>` : text;
        return markup`<h${token.depth} id="${id}">${content}</h${token.depth}>`.html;
      },
      code({ text, lang = '' }) {
        if (exampleKind(lang)) examples++;
        // Twine replaces a story when another of its name is imported, so each example has its own.
        const page = sections[0]?.title ?? 'Example';
        const storyTitle = examples === 1 && heading === page ? page : `${page}, example ${examples}`;
        return fence(text, lang, `example ${examples}, ${heading}`, storyTitle).html;
      },
      link({ href, tokens }) {
        return markup`<a href="${toGalleryAddress(href)}">${new Markup(this.parser.parseInline(tokens))}</a>`
          .html;
      },
      table({ header, rows }) {
        const inline = (cell: Tokens.TableCell): Markup => new Markup(this.parser.parseInline(cell.tokens));
        // On a phone the cells of a row are stacked, and each carries its column's title.
        const titles = header.map((cell) => plainText(cell.tokens));
        const head = header.map((cell) => (cell.text ? markup`<th>${inline(cell)}</th>` : markup`<td></td>`));
        const body = rows.map(
          (row) =>
            markup`<tr${anchors.has(row) && markup` id="${anchors.get(row)}" class="macro"`}>${row.map((cell, column) => markup`<td data-title="${titles[column]}">${inline(cell)}</td>`)}</tr>`,
        );
        // A wide table scrolls in its own box, which the keyboard must be able to reach.
        return markup`<div class="table" role="group" aria-label="Table ${++tables}" tabindex="0">
          <table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`.html;
      },
    },
  });
  return { body: new Markup(marked.parser(tokens)), sections };
}
