// The story formats that twine-kit.js joins by itself, and how to play them.
import { findFormats } from '../../scripts/lib/formats.ts';
import { builtFile, testerFor } from '../support/story.js';

export const kit = builtFile('twine-kit.js');
export const harlowes = findFormats('Harlowe', '3.1');
export const formats = [...harlowes, ...findFormats('Chapbook', '1.2'), ...findFormats('Snowman', '2.1')];

/** Waits until the page has this text, and has stopped changing passages. */
export async function showing(story, text) {
  await story.waitFor(
    (wanted) =>
      document.body.innerText.replace(/\s+/g, ' ').includes(wanted) &&
      !document.querySelector(
        'tw-transition-container, .transition-in, .transition-out, .fade-in, .fade-out, :active-view-transition',
      ),
    text,
  );
  await story.settle();
}

/** Fails on the errors that Harlowe and Chapbook show in the page, as well as on the usual problems. */
export const testIn = (format) => (name, body) =>
  testerFor(format)(name, async (play) => {
    const stories = [];
    await body(async (twee, options) => {
      stories.push(await play(twee, { kit, ...options }));
      return stories.at(-1);
    });
    for (const story of stories) {
      const errors = await story.texts('tw-error, tw-dialog, error-handler.active');
      if (errors.length) throw new Error(errors.join('\n'));
    }
  });

/** Source for data, with objects as Harlowe's datamaps. */
const harloweData = (value) =>
  Array.isArray(value)
    ? `(a: ${value.map(harloweData).join(', ')})`
    : typeof value === 'object'
      ? `(dm: ${Object.entries(value).flat().map(harloweData).join(', ')})`
      : JSON.stringify(value);

/** The top of a passage that sets these variables, in the format's own way. */
export function setting({ name }, variables) {
  const lines = (line) => Object.entries(variables).map(line);
  if (name === 'Harlowe')
    return `{${lines(([key, value]) => `(set: $${key} to ${harloweData(value)})`).join('')}}`;
  if (name === 'SugarCube')
    return lines(([key, value]) => `<<set $${key} to ${JSON.stringify(value)}>>`).join('');
  if (name === 'Snowman') return `<% Object.assign(s, ${JSON.stringify(variables)}) %>\n`;
  return `${lines(([key, value]) => `${key}: ${JSON.stringify(value)}`).join('\n')}\n--\n`;
}

export const undo = (story) => story.click('tw-icon[title=Undo]');
