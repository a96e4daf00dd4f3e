import { basename } from 'node:path';
import { fileName } from '../input/find-files.js';
import { cleanLines, readRawText, writeText } from '../input/text-file.js';
import type { Project } from '../project.js';
import { count } from '../report.js';
import { proposeDeclarations } from './proposals.js';
import { addDeclarations, emptyVariablesFile, missingFrom, variablesFileName } from './variables-file.js';

/** Writes the declarations that the story lacks, and says what it did. */
export function init({ facts, config, kit, files }: Project, cwd: string): string[] {
  const here = fileName(variablesFileName, cwd);
  const existing =
    files.find(({ path }) => path === here.path) ??
    files.find(({ path, origin }) => origin !== 'workingFolder' && basename(path) === variablesFileName);
  const file = existing ?? here;
  const original = existing ? readRawText(existing) : emptyVariablesFile;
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
