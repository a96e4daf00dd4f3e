import { readFileSync } from 'node:fs';
import { version } from '../package.json' with { type: 'json' };
import { runCommand } from './command.js';
import { kitDefinitionsFile, readConfig } from './config/config.js';

// The build puts this file beside the command.
const text = readFileSync(new URL(kitDefinitionsFile, import.meta.url), 'utf8');

// `console` stays quiet when a reader such as `head` closes the pipe early.
process.exitCode = runCommand(process.argv.slice(2), {
  cwd: process.cwd(),
  version,
  kit: readConfig([{ file: kitDefinitionsFile, text }]).macros,
  print: console.log,
  note: console.error,
});
