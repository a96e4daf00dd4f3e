// A recipe is a whole small game in one file, stories/recipes/NAME.twee. `StoryTitle` names it, `StorySubtitle` sums
// it up in a line, and `StoryData` gives its format if that is not SugarCube: `{"format": "Harlowe"}`.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { didYouMean } from '../../models/did-you-mean.js';
import { messageOf } from '../../models/input.js';
import { formatNamed, formatNames } from '../../stories/gallery/publishing/formats.js';
import type { StorySource } from '../../stories/gallery/publishing/twine-file.js';
import { fromRoot } from './paths.js';

/** Its `twee` is the game alone, without the passages that only describe it. */
export interface Recipe extends StorySource {
  name: string;
  summary: string;
}

export const recipeNames = (): string[] =>
  readdirSync(fromRoot('stories/recipes'))
    .filter((file) => file.endsWith('.twee'))
    .map((file) => basename(file, '.twee'))
    .sort();

export function parseRecipe(name: string, text: string): Omit<Recipe, 'name'> {
  const passages = text.replaceAll('\r\n', '\n').split(/^(?=::)/m);
  const find = (header: string): string | undefined =>
    passages.find((passage) => new RegExp(`^:: *${header} *\n`).test(passage));
  const textOf = (passage = ''): string => passage.replace(/.*/, '').trim();
  const fail = (problem: string): never => {
    throw new Error(`stories/recipes/${name}.twee: ${problem}`);
  };
  const [title, summary, data] = ['StoryTitle', 'StorySubtitle', 'StoryData'].map(find);
  let settings: { format?: string; start?: string } = {};
  try {
    if (data) settings = JSON.parse(textOf(data)) as typeof settings;
  } catch (error) {
    fail(`StoryData is not JSON. ${messageOf(error)}`);
  }
  const { format = 'SugarCube', start = 'Start' } = settings;
  const describing = [title, summary, start === 'Start' && data];
  return {
    title: textOf(title) || fail('it needs a passage StoryTitle.'),
    summary: textOf(summary) || fail('it needs a passage StorySubtitle, which sums it up in one line.'),
    format: formatNamed(format) ?? fail(`there is no format "${format}".${didYouMean(format, formatNames)}`),
    twee: passages
      .filter((passage) => !describing.includes(passage))
      .join('')
      .trim(),
  };
}

export function readRecipe(name: string): Recipe {
  const known = recipeNames();
  if (!known.includes(name)) throw new Error(`There is no recipe "${name}".${didYouMean(name, known)}`);
  return { name, ...parseRecipe(name, readFileSync(fromRoot('stories/recipes', `${name}.twee`), 'utf8')) };
}

/** The recipe as a block of Markdown code, which the gallery runs. */
export const recipeFence = ({ format, twee }: Recipe): string =>
  `\`\`\`twee${format === 'SugarCube' ? '' : ` ${format.toLowerCase()}`}\n${twee}\n\`\`\``;
