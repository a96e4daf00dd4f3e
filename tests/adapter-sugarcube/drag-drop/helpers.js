/** Markup for plain items, each with its name as id, text and data. */
export const items = (...names) =>
  names.map((name) => `<<drag id ${name}>>${name}<<data '${name}'>><</drag>>`).join('');

/** A container bound to the variable with its id. `rest` goes on the tag if it starts with a space, or else after it. */
export const bound = (id, rest = '') =>
  `<<drop id ${id}>><<fromSource '$${id}'${rest.startsWith(' ') ? rest : `>>${rest}`}<</drop>>`;

export const itemsIn = (story, container) => story.texts(`${container} tw-drag`);

/** Story JavaScript that gives stories `setup.log(entry)`, and logs the original's events. */
export const logging = `
  setup.entries = [];
  setup.log = (entry) => setup.entries.push(entry);
  $(document).on(':forbiddendrop :badcondition :nospace :wrongtype removal', (event) => setup.log(event.type + ' ' + event.target.id));`;

export const takeLog = (story) => story.get('setup.entries.splice(0)');

export const log = (entry) => `<<run setup.log(${entry})>>`;

const signsOfDrag =
  '.tw-drag-ghost, .tw-drop-marker, .tw-dragging, .tw-held, .touchActive, .dropPossible, .dropForbidden, .destroy, tw-drop[tabindex="0"]';

export const countSignsOfDrag = (story) => story.count(signsOfDrag);
