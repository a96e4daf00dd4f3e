import type { MacroDefinition } from '../host/macros.js';

/** A macro that takes from `least` to `most` arguments, as `usage` shows. */
export const taking = (
  usage: string,
  least: number,
  most: number,
  run: (args: MacroArguments, macro: MacroContext) => unknown,
): MacroDefinition => ({
  handler(macro) {
    const { args, name } = macro;
    if (args.length < least || args.length > most) {
      throw new Error(
        `too ${args.length < least ? 'few' : 'many'} arguments in <<${name} ${args.raw.trim()}>>. Write <<${name} ${usage}>>.`,
      );
    }
    run(args, macro);
  },
});
