import type { FormatName } from './formats.js';
import type { StorySource } from './twine-file.js';

const welcome = 'Your story starts here. This bar shows that twine-kit is working; delete it when you like.';

/** A blank story. */
export const starter = (format: FormatName): StorySource => ({
  format,
  title: `My ${format} story`,
  twee: `:: Start\n${welcome}\n\n${
    format === 'SugarCube'
      ? '<<set $health to 7>><<meter "$health" 10 label "Health">>'
      : '<tw-meter value="7" max="10" label="Health"></tw-meter>'
  }\n`,
});
