import { parseArgs } from 'node:util';
import { didYouMean } from '../models/did-you-mean.js';
import { InputError } from './input-error.js';

export const help = `Usage: twine-kit check [paths...] [--json] [--strict] [--init] [--types FILE] [--encoding NAME]

Finds mistakes in a SugarCube 2 story without playing it. In other formats it checks links and the kit's tags.
A path is a .twee or .tw file, a folder of them, or a story published from Twine (.html).
With no path, it reads the current folder.

  --init           Declare the story's variables in variables.twee-config.yaml, then stop
  --strict         Fail on warnings as well as errors
  --json           Print the findings as a JSON array
  --types FILE     Also write the declarations to FILE, a TypeScript .d.ts file
  --encoding NAME  The encoding of files that are not UTF-8 or UTF-16, such as windows-1251
  --help           Show this text
  --version        Show the version

Exit code: 0 if there are no errors, 1 if there are, 2 if the story could not be checked.`;

export interface Options {
  paths: string[];
  json?: boolean;
  strict?: boolean;
  init?: boolean;
  types?: string;
  encoding?: string;
  help?: boolean;
  version?: boolean;
}

const known = {
  json: { type: 'boolean' },
  strict: { type: 'boolean' },
  init: { type: 'boolean' },
  types: { type: 'string' },
  encoding: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const badUsage = (message: string): InputError =>
  new InputError(`${message}\nRun "twine-kit --help" for the options.`);

function isEncoding(name: string): boolean {
  try {
    return !!new TextDecoder(name);
  } catch {
    return false;
  }
}

export function readOptions(args: string[]): Options {
  // Node's own messages have no did-you-mean, so the tokens are judged here.
  const { values, positionals, tokens } = parseArgs({ args, options: known, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, index } = token;
    if (!Object.hasOwn(known, name)) {
      const typed = args[index]!.split('=')[0]!;
      throw badUsage(
        `There is no option ${typed}.${didYouMean(
          typed,
          Object.keys(known).map((key) => `--${key}`),
        )}`,
      );
    }
    if (name === 'encoding' && !isEncoding(value ?? '')) {
      throw badUsage(
        `--encoding needs a name such as windows-1251, shift_jis or gbk${value ? `, not "${value}"` : ''}.`,
      );
    }
    const isSwitch = known[name as keyof typeof known].type === 'boolean';
    if (isSwitch && value !== undefined) throw badUsage(`${rawName} takes no value.`);
    // This also keeps a story from being overwritten when the file's name was left out.
    if (name === 'types' && !/\.[cm]?ts$/i.test(value ?? '')) {
      throw badUsage('--types needs the name of a TypeScript file to write, such as story.d.ts.');
    }
  }
  const [command, ...paths] = positionals;
  const options = { ...values, paths: paths.length ? paths : ['.'] } as Options;
  if (options.help || options.version) return options;
  if (command === 'help') return { ...options, help: true };
  if (command === undefined) throw badUsage('To check a story, run "twine-kit check".');
  if (command !== 'check') {
    throw badUsage(
      `There is no command "${command}".${didYouMean(command, ['check']) || ' The command is "check".'}`,
    );
  }
  if (options.init && options.json)
    throw badUsage('--init prints no findings. Run it first, then use --json.');
  return options;
}
