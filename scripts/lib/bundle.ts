import { minify } from 'terser';
import { build, minifySync, type Plugin } from 'vite';
import manifest from '../../package.json' with { type: 'json' };
import { browserTargets } from '../../vite.config.js';
import { makePasteSafe } from './paste-safety.js';
import { root } from './paths.js';

const entryId = 'virtual:entry';

const entryOf = (modules: string[]): Plugin => ({
  name: 'entry',
  resolveId: (id) => (id === entryId ? `\0${entryId}` : undefined),
  load: (id) =>
    id === `\0${entryId}` ? modules.map((path) => `import ${JSON.stringify(path)};`).join('') : undefined,
});

/** The minifier leaves the inside of `css` templates alone. */
const minifyStyles: Plugin = {
  name: 'minify-styles',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('styles.ts')
      ? code.replace(/(?<=\bcss`)[^`]*(?=`)/g, (styles) =>
          styles
            .replace(/\/\*.*?\*\//gs, '')
            .replace(/\s+/g, ' ')
            .replace(/ ?([;,>]|(?<!\$)\{) ?|(:|\() | (\))/g, '$1$2$3')
            .replace(/;\} ?/g, '}')
            .trim(),
        )
      : undefined,
};

function banner(title: string, code: string): string {
  const licences = [
    'MIT licence, (c) The twine-kit contributors.',
    code.includes('reactiveElementVersions') && 'Includes Lit: BSD-3-Clause licence, (c) Google LLC.',
    code.includes('interactStatic') && 'Includes interact.js: MIT licence, (c) Taye Adeyemi.',
    code.includes('clippingAncestors') && 'Includes Floating UI: MIT licence, (c) Floating UI contributors.',
  ].filter(Boolean);
  const lines = [
    `twine-kit ${manifest.version}: ${title}`,
    'Paste this whole file at the top of Story JavaScript, or put it in a Tweego source folder.',
    'Do not edit it: settings go in TwineKit.configure({ ... }), below it.',
    ...licences,
  ];
  return `/*! ${lines.join('\n * ')}\n */`;
}

async function link(modules: string[]): Promise<{ code: string; moduleIds: string[] }> {
  const result = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [entryOf(modules), minifyStyles],
    build: {
      write: false,
      minify: false,
      target: browserTargets,
      modulePreload: false,
      rolldownOptions: { input: entryId, checks: { pluginTimings: false } },
    },
  });
  if (!('output' in result)) throw new Error('Expected one bundle.');
  return result.output[0];
}

/** Terser finds more to remove, and Oxc then picks names that compress better. */
async function shrink(code: string): Promise<string> {
  const compressed = await minify(`(()=>{"use strict";${code}\n})()`, {
    ecma: 2020,
    mangle: false,
    compress: { passes: 2, global_defs: { '@harloweRequire': 'require' } },
    format: { comments: false },
  });
  return minifySync('kit.js', compressed.code!, { compress: { target: browserTargets } }).code;
}

/** Builds the given modules into one script that survives being pasted into a story. */
export async function bundle(title: string, modules: string[]): Promise<string> {
  let linked = await link(modules);
  // Gzip looks back only 32 kB, so in a larger file styles compress better if they stand together.
  if (linked.code.length > 150_000)
    linked = await link([...linked.moduleIds.filter((id) => id.endsWith('.styles.ts')), ...modules]);
  const code = makePasteSafe(await shrink(linked.code));
  // The first semicolon ends whatever add-on was pasted above. The last line lets the kit tell itself from the story.
  return `${banner(title, code)}\n;${code}\n/*! end of twine-kit */\n`;
}
