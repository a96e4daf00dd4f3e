import { existsSync, readFileSync } from 'node:fs';
import { fromRoot } from '../lib/paths.js';

export interface NavigationLink {
  title: string;
  /** The page's file name, with no extension. */
  name: string;
  /** Markdown. */
  summary: string;
}

export interface NavigationGroup {
  title: string;
  links: NavigationLink[];
}

export function readManualPage(name: string): string {
  const file = fromRoot('docs', `${name}.md`);
  if (!existsSync(file)) throw new Error(`docs/README.md lists ${name}.md, but docs/ has no such page.`);
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}

/** The groups of docs/README.md: `## Group` over lines of `- [Title](page.md): summary`. */
export function readContents(): NavigationGroup[] {
  const [, ...groups] = readManualPage('README').split(/^## /m);
  return groups.map((group) => ({
    title: group.split('\n', 1)[0]!,
    links: (group.match(/^- .*/gm) ?? []).map((line) => {
      const [, title, name, summary] = /^- \[(.+?)\]\(([\w-]+)\.md\): (.+)/.exec(line) ?? [];
      if (!title || !name || !summary)
        throw new Error(`docs/README.md: "${line}" must have the form "- [Title](page.md): summary".`);
      return { title, name, summary };
    }),
  }));
}

/** One `##` section of a page, with its heading. */
export function readSection(name: string, heading: string): string {
  const section = readManualPage(name)
    .split(/^(?=## )/m)
    .find((text) => text.startsWith(`## ${heading}\n`));
  if (!section) throw new Error(`The gallery shows "## ${heading}" of docs/${name}.md, which is not there.`);
  return section;
}
