import { basename } from 'node:path';
import type { Config } from '../config/config.js';
import { readSource, writeText } from '../disk/files.js';
import { fileName, type FoundFile } from '../disk/find-files.js';
import type { StoryFacts } from '../facts/story-facts.js';
import { cleanLines, decodeFile } from '../input/decode.js';
import type { Kit } from '../kit.js';
import { count } from '../report.js';
import { proposeDeclarations } from './proposals.js';
import { addDeclarations, emptyVariablesFile, missingFrom, variablesFileName } from './variables-file.js';

interface InitTask {
  facts: StoryFacts;
  config: Config;
  kit: Kit;
  files: FoundFile[];
  cwd: string;
  encoding?: string;
}

/** Writes the declarations that the story lacks, and says what it did. */
export function init({ facts, config, kit, files, cwd, encoding }: InitTask): string[] {
  const here = fileName(variablesFileName, cwd);
  const existing =
    files.find(({ path }) => path === here.path) ??
    files.find(({ path, origin }) => origin !== 'workingFolder' && basename(path) === variablesFileName);
  const file = existing ?? here;
  const original = existing ? decodeFile(readSource(existing), encoding).text : emptyVariablesFile;
  const proposals = proposeDeclarations(facts, config, kit);
  const added = missingFrom(original, proposals);
  const isComplete = existing && config.variables && !added.length;
  if (!isComplete) {
    const text = addDeclarations(cleanLines(original), file.shown, added);
    writeText(file, original.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
  }
  const declared = count(added.filter(({ type }) => type).length, 'variable');
  return [
    isComplete ? `Nothing to add to ${file.shown}.` : `Declared ${declared} in ${file.shown}.`,
    ...proposals
      .filter(({ type }) => !type)
      .map(({ name, comment }) => `${name} is commented out. ${comment}`),
  ];
}
