import type { Config } from './config/config.js';
import { init } from './init/init.js';
import { InputError } from './input-error.js';
import { fileName } from './input/find-files.js';
import { writeText } from './input/text-file.js';
import { help, readOptions, type Options } from './options.js';
import { loadProject, type Project } from './project.js';
import { asJson, asLine, summary } from './report.js';
import { check } from './rules/check.js';
import { typeDefinitions } from './type-definitions.js';

export interface Surroundings {
  cwd: string;
  version: string;
  /** The kit's own macros. */
  kit: Config['macros'];
  /** Shows the result. */
  print: (text: string) => void;
  /** Shows remarks and failures, apart from the result, which other programs may read. */
  note: (text: string) => void;
}

function writeTypes({ config, facts }: Project, path: string, { cwd, note }: Surroundings): void {
  const file = fileName(path, cwd);
  writeText(file, typeDefinitions(config.variables ?? [], facts.passageNames));
  note(`Wrote ${file.shown}.`);
}

function report(
  { facts, config, kit }: Project,
  { json, strict }: Options,
  { print, note }: Surroundings,
): number {
  const findings = check(facts, config, kit);
  if (json) print(asJson(findings));
  else if (findings.length) print(findings.map(asLine).join('\n'));
  if (!json) note(summary(findings, facts.passageNames.size));
  if (!config.variables) {
    note(
      'No story-wide variables are declared, so only names declared in comments have their types checked. ' +
        'Run the command with --init to declare the rest.',
    );
  }
  return findings.some(({ severity }) => strict || severity === 'error') ? 1 : 0;
}

function perform(options: Options, surroundings: Surroundings): number {
  const { cwd, print, version, kit } = surroundings;
  if (options.help || options.version) {
    print(options.help ? help : version);
    return 0;
  }
  const load = (): Project => loadProject(options.paths, cwd, kit);
  if (options.init) {
    print(init(load(), cwd).join('\n'));
    if (options.types) writeTypes(load(), options.types, surroundings);
    return 0;
  }
  const project = load();
  if (options.types) writeTypes(project, options.types, surroundings);
  return report(project, options, surroundings);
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
