import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { messageOf } from '../../models/input.js';
import { fromRoot } from '../lib/paths.js';
import { readManualPage } from './manual.js';
import { withReferences } from './reference.js';

/** The pages of docs/ whose generated parts differ from the source, each with the text that it should have. */
export const stalePages = (): { file: string; fresh: string }[] =>
  readdirSync(fromRoot('docs'))
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => {
      const file = `docs/${name}`;
      const written = readManualPage(basename(name, '.md'));
      try {
        const fresh = withReferences(written);
        return fresh === written ? [] : { file, fresh };
      } catch (cause) {
        throw new Error(`${file}: ${messageOf(cause)}`, { cause });
      }
    });
