import { readFileSync, statSync } from 'node:fs';
import { formatNames } from '../../stories/gallery/publishing/formats.js';
import type { Feature } from '../../stories/gallery/support/kit-file.js';
import { featureMacros } from '../lib/macro-descriptions.js';
import { features, fromRoot } from '../lib/paths.js';
import { recipeFence, type Recipe } from '../lib/recipes.js';
import type { Page } from './layout.js';
import { readManualPage, readSection, type NavigationGroup, type NavigationLink } from './manual.js';
import { renderInline, renderMarkdown } from './markdown.js';
import { markup, type Markup } from './markup.js';

export const readScene = (): string => readFileSync(fromRoot('stories/pack-your-bag.twee'), 'utf8');

export function manualPage(link: NavigationLink, file = link.name): Page {
  try {
    return { ...link, kind: 'manual', ...renderMarkdown(readManualPage(file)) };
  } catch (cause) {
    throw new Error(`docs/${file}.md cannot be shown. ${(cause as Error).message}`, { cause });
  }
}

export function recipePage(recipe: Recipe): Page {
  const { name, title, summary } = recipe;
  return {
    name: `recipe-${name}`,
    title,
    summary,
    kind: 'wide',
    ...renderMarkdown(`# ${title}\n\n${summary}\n\n${recipeFence(recipe)}`),
  };
}

function widePage(link: NavigationLink, body: Markup): Page {
  return { ...link, kind: 'wide', body, sections: [{ title: link.title, anchor: '', text: link.summary }] };
}

function toolPage(link: NavigationLink, tool: Markup): Page {
  return widePage(link, markup`<h1>${link.title}</h1><p class="lead">${link.summary}</p>${tool}`);
}

export function homePage(contents: NavigationGroup[]): Page {
  const summary =
    'Drag and drop, meters, maps, cards and dice for Twine. Paste one file; no programming needed.';
  const card = (link: NavigationLink): Markup =>
    markup`<li><a href="${link.name}.html"><strong>${link.title}</strong> <span>${renderInline(link.summary)}</span></a></li>`;
  return widePage(
    { name: 'index', title: 'Home', summary },
    markup`
      <h1 class="hero">Give your story things to pick up</h1>
      <p class="lead">${summary}</p>
      <gallery-example class="panel" language="twee" label="Pack your bag" folded><pre hidden>${readScene()}</pre></gallery-example>
      <p class="actions">
        <a class="button primary" href="getting-started.html">Get started</a>
        <a class="button" href="get-the-kit.html">Get the kit</a>
        <a class="button" href="demo.html">Play the demo game</a>
        <a class="button" href="pack-your-bag.html">Open this scene alone</a>
      </p>
      ${contents.map(({ title, links }) => markup`<h2>${title}</h2><ul class="cards">${links.map(card)}</ul>`)}`,
  );
}

/** A page lends its title to the feature that shares its name, or else to the first whose macros it lists. */
function describeFeatures(contents: NavigationGroup[]): Feature[] {
  const titled = new Map<string, NavigationLink>();
  for (const link of contents.flatMap((group) => group.links)) {
    const name = features().includes(link.name)
      ? link.name
      : /<!-- reference: macros (\S+)/.exec(readManualPage(link.name))?.[1];
    if (name && !titled.has(name)) titled.set(name, link);
  }
  return [...new Set([...titled.keys(), ...features()])].map((name) => {
    const { title, summary } = titled.get(name) ?? describeByMacros(name);
    return { name, title, summary, bytes: builtSize(`sugarcube/${name}.js`) };
  });
}

function describeByMacros(name: string): Pick<Feature, 'title' | 'summary'> {
  const macros = featureMacros().find(({ feature }) => feature === name)?.macros ?? [];
  return {
    title: name[0]!.toUpperCase() + name.slice(1).replaceAll('-', ' '),
    summary: macros.flatMap((macro) => (macro.parents ? [] : `<<${macro.name}>>`)).join(', '),
  };
}

const builtSize = (file: string): number => statSync(fromRoot('dist', file)).size;

export function getTheKitPage(contents: NavigationGroup[]): Page {
  const catalogue = {
    features: describeFeatures(contents),
    wholeBytes: builtSize('twine-kit.sugarcube.js'),
    elementsBytes: builtSize('twine-kit.js'),
  };
  const steps = ['Paste it into Twine', 'Tweego'].map((heading) => readSection('installing', heading));
  return toolPage(
    {
      name: 'get-the-kit',
      title: 'Get the kit',
      summary: 'Begin a story that has the kit inside, or add one file to a story that you have.',
    },
    markup`<h2 id="new-story">For a new story</h2>
      <p>Download a blank story in your format, and import it into Twine. SugarCube can do the most.</p>
      <p class="actions">${formatNames.map(
        (format) => markup`<gallery-twine-button story="${format}" label="${format}"></gallery-twine-button>`,
      )}</p>
      <h2 id="your-story">For a story that you have</h2>
      <gallery-kit-picker catalogue="${JSON.stringify(catalogue)}"></gallery-kit-picker>
      ${renderMarkdown(steps.join('\n')).body}
      <p>Then <a href="getting-started.html#show-a-variable">make something move</a>.</p>`,
  );
}

export const mapEditorPage = (): Page =>
  toolPage(
    {
      name: 'map-editor',
      title: 'Map editor',
      summary:
        'Draw the areas of an image map on your own picture, and copy the result. The picture never leaves your browser.',
    },
    markup`<gallery-map-editor></gallery-map-editor>
      <p><a href="image-maps.html">Image maps</a> tells what else an area can do.</p>`,
  );

export const checkerPage = (): Page =>
  toolPage(
    {
      name: 'check-my-story',
      title: 'Check my story',
      summary:
        'Find broken links, unclosed macros and mistyped variables. Your story never leaves your browser, and nothing in it is run.',
    },
    markup`<gallery-checker></gallery-checker>
      <p>In Twine, choose <b>Build</b>, then <b>Publish to File</b>. The manual lists <a href="editor.html#rules">the rules</a>.</p>`,
  );

export const demoPage = (): Page =>
  toolPage(
    {
      name: 'demo',
      title: 'Demo game',
      summary: 'A game of about ten minutes that uses every part of the kit. Play it, then take it apart.',
    },
    markup`
      <iframe class="panel game" src="demo-game.html" title="The demo game"></iframe>
      <p class="actions">
        <a class="button primary" href="demo-game.html">Play on a whole page</a>
        <gallery-twine-button story="demo"></gallery-twine-button>
        <a class="button" href="demo-game.twee" download>Download as Twee</a>
      </p>
      <p>Both downloads have the kit inside. Tweego compiles the Twee file as it is.</p>`,
  );
