// Brings the generated parts of docs/ up to date with the source.
import { writeFileSync } from 'node:fs';
import { stalePages } from './gallery/stale-pages.js';
import { fromRoot } from './lib/paths.js';

const pages = stalePages();
for (const { file, fresh } of pages) writeFileSync(fromRoot(file), fresh);
console.log(pages.length ? `Wrote ${pages.map(({ file }) => file).join(', ')}.` : 'docs/ is up to date.');
