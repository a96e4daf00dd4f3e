import { kitVersion } from '../../components/core/version.js';
import { themeKey } from '../../stories/gallery/support/theme-key.js';
import type { NavigationGroup, NavigationLink } from './manual.js';
import type { RenderedMarkdown } from './markdown.js';
import { Markup, markup } from './markup.js';

export interface Page extends NavigationLink, RenderedMarkdown {
  /** A page of the manual has a table of contents and links to its neighbours; a wide one has neither. */
  kind: 'manual' | 'wide';
}

// This runs before the first paint, so that a dark page never flashes white.
const restoreTheme = new Markup(
  `let theme;try{theme=localStorage.getItem('${themeKey}')}catch{}` +
    `document.documentElement.dataset.theme=theme??(matchMedia('(prefers-color-scheme:dark)').matches?'dark':'light')`,
);

/** For screens with no room beside the text. */
const foldedContents = markup`<details class="folded-contents"><summary>On this page</summary>
  <tw-toc for="article" headings="h2" label="On this page"></tw-toc></details>`;

const navigation = (groups: NavigationGroup[], current: Page): Markup[] =>
  groups.map(
    ({ title, links }, index) => markup`
      <p id="site-group-${index}">${title}</p>
      <ul aria-labelledby="site-group-${index}">${links.map(
        ({ name, title }) =>
          markup`<li><a href="${name}.html"${name === current.name && markup` aria-current="page"`}>${title}</a></li>`,
      )}</ul>`,
  );

function neighbours(groups: NavigationGroup[], current: Page): Markup {
  const links = groups.flatMap((group) => group.links);
  const index = links.findIndex(({ name }) => name === current.name);
  const link = (target: NavigationLink | undefined, rel: string, word: string): Markup | undefined =>
    target && markup`<a rel="${rel}" href="${target.name}.html"><small>${word}</small> ${target.title}</a>`;
  return markup`<nav class="neighbours" aria-label="Previous and next pages">
    ${link(links[index - 1], 'prev', 'Previous')}${index >= 0 && link(links[index + 1], 'next', 'Next')}</nav>`;
}

export const renderPage = (page: Page, groups: NavigationGroup[]): string =>
  markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.name === 'index' ? 'twine-kit' : `${page.title} · twine-kit`}</title>
<meta name="description" content="${page.summary}">
<link rel="icon" href="pictures/bag.svg">
<script>${restoreTheme}</script>
<link rel="stylesheet" href="assets/gallery.css">
<script defer src="assets/gallery.js"></script>
</head>
<body>
<header class="masthead">
  <a class="skip" href="#page-content">Skip to the page</a>
  <gallery-menu-button for="site-navigation"></gallery-menu-button>
  <a class="brand" href="index.html"><img src="pictures/bag.svg" alt="" width="30" height="30">twine-kit</a>
  <span class="version">${kitVersion}</span>
  <gallery-search></gallery-search>
  <gallery-theme-button></gallery-theme-button>
  <a class="button primary" href="get-the-kit.html">Get the kit</a>
</header>
<div class="columns">
  <nav id="site-navigation" aria-label="Pages">${navigation(groups, page)}</nav>
  <main id="page-content" class="${page.kind}" tabindex="-1">
    ${page.kind === 'manual' && page.sections.length > 4 && foldedContents}
    <article>${page.body}</article>
    ${
      page.kind === 'manual' &&
      markup`${neighbours(groups, page)}<tw-toc for="article" headings="h2,h3" label="On this page"></tw-toc>`
    }
  </main>
</div>
</body>
</html>
`.html;
