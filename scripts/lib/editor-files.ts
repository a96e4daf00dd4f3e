// The files that teach editors the kit's macros and elements.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import {
  create,
  ts,
  type Declaration,
  type Documented,
  type Manifest,
} from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { fromRoot } from './paths.js';
import { tweeConfig } from './twee-config.js';

function analyseElements(): Manifest {
  const modules = readdirSync(fromRoot('components'), { recursive: true, encoding: 'utf8' })
    .map((path) => `components/${path.replaceAll('\\', '/')}`)
    .filter((path) => /\/tw-[\w-]+\.ts$/.test(path))
    .sort()
    .map((path) =>
      ts.createSourceFile(path, readFileSync(fromRoot(path), 'utf8'), ts.ScriptTarget.ES2022, true),
    );
  return create({ modules, plugins: litPlugin(), context: { dev: false } });
}

/** The custom elements manifest: public members only, with the paths of the shipped modules. */
export function elementsManifest(): Manifest {
  const text = JSON.stringify(analyseElements(), (key, value: unknown) => {
    // The analyzer also lists the variables that helper functions return.
    if (key === 'declarations') return (value as { kind: string }[]).filter(({ kind }) => kind === 'class');
    if (key === 'members') {
      return (value as { name: string; privacy?: string }[]).filter(
        ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#'),
      );
    }
    const isPath = (key === 'path' || key === 'module') && typeof value === 'string';
    return isPath ? value.replace(/^\/?((?:components|models)\/.*)\.[jt]s$/, 'dist/esm/$1.js') : value;
  });
  return JSON.parse(text) as Manifest;
}

function describeElement({ summary, description, events, cssProperties }: Declaration): string {
  const list = (title: string, items: Documented[] = []): string =>
    items.length
      ? [`**${title}**`, ...items.map((item) => `- \`${item.name}\`: ${item.description ?? ''}`)].join('\n')
      : '';
  return [summary, description, list('Events', events), list('CSS properties', cssProperties)]
    .filter(Boolean)
    .join('\n\n');
}

/** VS Code's HTML custom data. */
function htmlData({ modules }: Manifest): object {
  const markdown = (value = ''): object => ({ kind: 'markdown', value });
  const tags = modules
    .flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => ({
      name: element.tagName,
      description: markdown(describeElement(element)),
      attributes: (element.attributes ?? []).map(({ name, description, type }) => ({
        name,
        description: markdown(description),
        // `v` is VS Code's mark for an attribute that takes no value.
        valueSet: type?.text === 'boolean' ? 'v' : undefined,
        values: type?.text.match(/(?<=^'|\| ')[\w-]+(?=')/g)?.map((word) => ({ name: word })),
      })),
    }));
  return { version: 1.1, tags };
}

export function writeEditorFiles(): void {
  const asJson = (data: object): string => `${JSON.stringify(data, null, 2)}\n`;
  const manifest = elementsManifest();
  writeFileSync(fromRoot('dist/twine-kit.twee-config.yaml'), tweeConfig());
  writeFileSync(fromRoot('dist/custom-elements.json'), asJson(manifest));
  writeFileSync(fromRoot('dist/twine-kit.html-data.json'), asJson(htmlData(manifest)));
}
