// The pages that examples run in. Each calls out to its frame, so the code that watches them can live outside.
import { kitFileFor, type FormatName } from '../publishing/formats.js';
import { publish } from '../publishing/publish.js';
import { loadAsset } from '../assets.js';

export type Language = 'twee' | 'html';

const signal = (type: string, detail = 'null'): string =>
  `frameElement.dispatchEvent(new CustomEvent("${type}", { detail: ${detail} }));`;

const opening = `<script>${signal('page-open')}</script>`;

const sidebarPassage = /^::\s*Story(Caption|Banner|Subtitle|Author|Menu)\b/m;

// The frame is as tall as the page, so the page must not take its height from the frame.
const pageStyles = `
  html, html body { height: auto; min-height: 0; }
  html body { display: flow-root; margin: 0; }`;

/** For each format: the styles that fit it into a frame, and the Story JavaScript that shows it to the frame. */
const fittings: Record<FormatName, { styles: string; script: string }> = {
  SugarCube: {
    styles: `
      #story, #ui-bar ~ #story, #ui-bar.stowed ~ #story { margin: 1.25em; transition: none; }
      #init-screen, #ui-bar { display: none !important; }
      body:has(#ui-dialog.open) { min-height: 20em; }`,
    script: `Config.ui.stowBarInitially = false;\n${signal('story-open', '{ State, jQuery }')}`,
  },
  Harlowe: {
    styles: `
      html tw-story { min-height: 0; padding: 1.25em; font-size: 1.1em; }
      html tw-sidebar { display: none; }`,
    script: signal('format-open', '() => State.variables'),
  },
  Chapbook: {
    styles: `
      html body #backdrop { position: static; display: block; height: auto; min-height: 0; }
      html body #page { position: static; width: auto; max-width: none; height: auto; min-height: 0; margin: 0;
        padding: .25em 1.25em; border: 0; box-shadow: none; }
      html body #page :is(header, footer) { display: none; }`,
    // A view transition fails when its frame changes size, and Chapbook then shows only an error.
    script: `delete Document.prototype.startViewTransition;\n${signal('format-open', '() => engine.state.saveToObject()')}`,
  },
  Snowman: {
    styles: 'html tw-story { display: block; max-width: none; margin: 1.25em; }',
    script: signal('format-open', '() => window.story.state'),
  },
};

// A real sidebar would leave no room for the passage on a phone, so it lies along the top.
const sidebarStyles = `
  #ui-bar { display: flex !important; position: static; align-items: center; gap: 1em; width: auto; height: auto;
    padding: .6em 1.25em; border-right: 0; border-bottom: 1px solid #444; text-align: start; }
  #ui-bar-tray { position: static; flex: none; }
  #ui-bar-body, #ui-bar-body > * { height: auto; margin: 0 !important; padding: 0; }
  #ui-bar-toggle, #story-title, #menu-core { display: none; }`;

async function storyPage(twee: string, name: FormatName): Promise<string> {
  const [format, kit] = await Promise.all([
    loadAsset(`formats/${name}`),
    loadAsset(`kit/${kitFileFor(name)}`),
  ]);
  if (!format) throw new Error(`This copy of the gallery has no recent ${name}. Open the example in Twine.`);
  const fitting = fittings[name];
  const styles = `<style>${pageStyles}${fitting.styles}${sidebarPassage.test(twee) ? sidebarStyles : ''}</style>`;
  return publish(twee, format, { script: `${kit}\n${fitting.script}` })
    .replace('<head>', () => `<head>${opening}`)
    .replace('</head>', () => `${styles}</head>`);
}

async function plainPage(markup: string): Promise<string> {
  return `<!doctype html><html lang="en"><head>${opening}<title>Example</title>
    <style>body { display: flow-root; margin: 0; padding: 1.25em; font: 16px/1.5 system-ui, sans-serif; }</style>
    <script>${await loadAsset('kit/twine-kit.js')}</script>
    <script>${signal('elements-open', 'TwineKit')}</script>
    </head><body>${markup}</body></html>`;
}

export const framePage = (language: Language, source: string, format: FormatName): Promise<string> =>
  language === 'twee' ? storyPage(source, format) : plainPage(source);
