import { picture } from '../../support/pictures.js';

export const town = picture();

export const logging = 'setup.entries = []; setup.log = (entry) => setup.entries.push(entry);';
export const takeLog = (story) => story.get('setup.entries.splice(0)');

/** An area that logs its id when chosen. */
export const area = (coords, id, rest = '') =>
  `<<area ${coords} id ${id}>><<run setup.log('${id}')>>${rest}<</area>>`;

/** The place on screen of a point of the 400 × 200 picture. */
export const spot = (story, x, y, map = 'tw-image-map') => story.point(`${map} > img`, x / 400, y / 200);

export const mapsReady = (story) =>
  story.waitFor(() => !document.querySelector('tw-image-map:not([data-state])')).then(() => story.settle());

/** A box in pixels from the picture's corner: left, top, width, height. */
export async function boxOnPicture(story, selector, map = 'tw-image-map') {
  const [box, origin] = [await story.box(selector), await story.box(`${map} > img`)];
  return [box.left - origin.left, box.top - origin.top, box.width, box.height].map(Math.round);
}
