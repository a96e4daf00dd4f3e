import { readConfig, type Config } from './config/config.js';
import { InputError } from './input-error.js';
import { cleanLines, decodeFile } from './input/decode.js';
import type { Story } from './input/passage.js';
import { kindOf, type SourceFile } from './input/source-file.js';
import { readStories, type TextFile } from './input/story.js';
import type { Kit } from './kit.js';

/** What a set of files holds. */
export interface Project {
  stories: Story[];
  config: Config;
  /** What the author should know of how the files were read. */
  remarks: string[];
}

/** Throws an `InputError` for files that cannot be checked. */
export function readProject(files: SourceFile[], kit: Kit, encoding?: string): Project {
  const remarks: string[] = [];
  const texts = files.map((file): TextFile => {
    const { name } = file;
    const kind = kindOf(name);
    if (!kind)
      throw new InputError(`${name} is not a story. Give a published .html file, or .twee or .tw files.`);
    const { text, remark } = decodeFile(file, encoding);
    if (remark) remarks.push(remark);
    return { name, kind, text: cleanLines(text) };
  });
  const stories = readStories(texts);
  const configFiles = texts
    .filter(({ kind }) => kind === 'config')
    .map(({ name, text }) => ({ file: name, text }));
  return { stories, config: readConfig(configFiles, kit.macros), remarks };
}
