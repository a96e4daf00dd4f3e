import type { Config } from './config/config.js';
import { chooseFiles } from './disk/choose-files.js';
import { readSource, writeText } from './disk/files.js';
import { fileName, findFiles, type FoundFile } from './disk/find-files.js';
import { checkStory } from './engine.js';
import { readFacts } from './facts/story-facts.js';
import { init } from './init/init.js';
import { InputError } from './input-error.js';
import { isPlayable, type Story } from './input/passage.js';
import type { Kit } from './kit.js';
import { help, readOptions, type Options } from './options.js';
import { readProject } from './project.js';
import { asJson, asLine, summary } from './report.js';
import { typeDefinitions } from './type-definitions.js';

export interface Surroundings {
  cwd: string;
  version: string;
  kit: Kit;
  /** Shows the result. */
  print: (text: string) => void;
  /** Shows remarks and failures, apart from the result, which other programs may read. */
  note: (text: string) => void;
}

interface Loaded {
  files: FoundFile[];
  story: Story;
  config: Config;
  remarks: string[];
}

function load({ paths, encoding, init, types }: Options, { cwd, kit }: Surroundings): Loaded {
  const files = chooseFiles(findFiles(paths, cwd), paths);
  const { stories, config, remarks } = readProject(files.map(readSource), kit, encoding);
  const story = stories[0]!;
  if (stories.length > 1) {
    const { file } = story.passages[0]!;
    throw new InputError(`${file} is an archive of several stories. Publish the one to check by itself.`);
  }
  if (story.otherFormat && (init || types)) {
    throw new InputError(
      `This story is written for ${story.otherFormat}. --init and --types need SugarCube 2.`,
    );
  }
  return { files, story, config, remarks };
}

function writeTypes({ config, story }: Loaded, path: string, { cwd, note }: Surroundings): void {
  const file = fileName(path, cwd);
  const passageNames = new Set(story.passages.filter(isPlayable).map(({ name }) => name));
  writeText(file, typeDefinitions(config.variables ?? [], passageNames));
  note(`Wrote ${file.shown}.`);
}

function report(
  { story, config }: Loaded,
  { json, strict }: Options,
  { kit, print, note }: Surroundings,
): number {
  const { findings, passageCount, remark } = checkStory(story, config, kit);
  if (json) print(asJson(findings));
  else if (findings.length) print(findings.map(asLine).join('\n'));
  if (!json) note(summary(findings, passageCount));
  if (remark) note(remark);
  else if (!config.variables) {
    note(
      'No story-wide variables are declared, so only names declared in comments have their types checked. ' +
        'Run the command with --init to declare the rest.',
    );
  }
  return findings.some(({ severity }) => strict || severity === 'error') ? 1 : 0;
}

function perform(options: Options, surroundings: Surroundings): number {
  const { cwd, print, note, version, kit } = surroundings;
  if (options.help || options.version) {
    print(options.help ? help : version);
    return 0;
  }
  const loaded = load(options, surroundings);
  const { files, story, config, remarks } = loaded;
  for (const remark of remarks) note(`${remark} Or name its encoding, as in --encoding windows-1251.`);
  if (options.init) {
    const facts = readFacts(story.passages, kit, config.macros);
    print(init({ facts, config, kit, files, cwd, encoding: options.encoding }).join('\n'));
    if (options.types) writeTypes(load(options, surroundings), options.types, surroundings);
    return 0;
  }
  if (options.types) writeTypes(loaded, options.types, surroundings);
  return report(loaded, options, surroundings);
}

/** Runs `twine-kit` with these arguments, and gives its exit code. */
export function runCommand(args: string[], surroundings: Surroundings): number {
  try {
    return perform(readOptions(args), surroundings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    surroundings.note(error.message);
    return 2;
  }
}
