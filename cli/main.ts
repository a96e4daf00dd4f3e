import { readFileSync } from 'node:fs';
import { version } from '../package.json' with { type: 'json' };
import { runCommand } from './command.js';
import { kitDefinitionsFile } from './config/config.js';

// `console` stays quiet when a reader such as `head` closes the pipe early.
process.exitCode = runCommand(process.argv.slice(2), {
  cwd: process.cwd(),
  version,
  // The build puts this file beside the command.
  kitDefinitions: readFileSync(new URL(kitDefinitionsFile, import.meta.url), 'utf8'),
  print: console.log,
  note: console.error,
});
