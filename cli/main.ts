import { readFileSync } from 'node:fs';
import { version } from '../package.json' with { type: 'json' };
import { runCommand } from './command.js';
import { kitDefinitionsFile } from './config/config.js';
import { readKit } from './kit.js';

// The build puts these files beside the command.
const readBuilt = (file: string): string => readFileSync(new URL(file, import.meta.url), 'utf8');

// `console` stays quiet when a reader such as `head` closes the pipe early.
process.exitCode = runCommand(process.argv.slice(2), {
  cwd: process.cwd(),
  version,
  kit: readKit({ macros: readBuilt(kitDefinitionsFile), elements: readBuilt('custom-elements.json') }),
  print: console.log,
  note: console.error,
});
