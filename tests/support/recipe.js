import { readPictures } from '../../scripts/lib/pictures.ts';
import { readRecipe } from '../../scripts/lib/recipes.ts';
import { embedPictures } from '../../stories/gallery/publishing/pictures.ts';

/** The Twee of stories/recipes/NAME.twee, with its pictures embedded: `play(recipe('shop'))`. */
export const recipe = (name) => embedPictures(readRecipe(name).twee, readPictures());
