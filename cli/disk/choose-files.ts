import { InputError } from '../input-error.js';
import { decodeFile } from '../input/decode.js';
import { holdsStory } from '../input/html.js';
import { readSource } from './files.js';
import type { FoundFile } from './find-files.js';

/** A page found beside Twee files is what they compile to, so it counts only when it is named or alone. */
function choosePages(files: FoundFile[], hasTwee: boolean): FoundFile[] {
  const pages = files.filter(({ kind }) => kind === 'html');
  const named = pages.filter(({ origin }) => origin === 'named');
  const chosen =
    named.length || hasTwee ? named : pages.filter((page) => holdsStory(decodeFile(readSource(page)).text));
  if (chosen.length > 1) {
    const list = chosen.map(({ shown }) => shown).join(', ');
    throw new InputError(`There are several published stories: ${list}. Name one to check.`);
  }
  return chosen;
}

/** Video files end in `.ts` too. */
function isVideo(file: FoundFile): boolean {
  if (!/\.m?ts$/i.test(file.path)) return false;
  try {
    decodeFile(readSource(file));
    return false;
  } catch {
    return true;
  }
}

/** Of all that was found under the paths, the files that make up the story. */
export function chooseFiles(files: FoundFile[], paths: string[]): FoundFile[] {
  const hasTwee = files.some(({ kind }) => kind === 'twee');
  const [page] = choosePages(files, hasTwee);
  if (!page && !hasTwee) {
    throw new InputError(`No story files (.twee, .tw or a published .html) in: ${paths.join(', ')}`);
  }
  return files.filter((file) => {
    if (file.kind === 'html') return file === page;
    return file.kind !== 'script' || file.origin === 'named' || (hasTwee && !isVideo(file));
  });
}
