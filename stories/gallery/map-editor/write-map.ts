import { escapeHtml } from '../support/escape-html.js';
import { kindOf, nameOf, type Area } from './area.js';

export interface ImageMap {
  /** Where the story finds the picture. */
  address: string;
  description: string;
  /** Such as `800 400`, for a picture with no size of its own. */
  pictureSize?: string;
  areas: Area[];
}

const quoted = (text: string): string => JSON.stringify(text.trim());

export function toMacro({ address, description, pictureSize, areas }: ImageMap): string {
  const lines = areas.map((area, index) => {
    const action = area.passage.trim() && `<<goto ${quoted(area.passage)}>>`;
    const hover = kindOf(area.coords) === 'point' ? '' : '<<hover>>';
    return `  <<area "${area.coords.join()}" alt ${quoted(nameOf(area, index))}>>${action}${hover}<</area>>`;
  });
  const size = pictureSize ? ` picture-size ${quoted(pictureSize)}` : '';
  return [
    `<<image-map ${quoted(address)} alt ${quoted(description)}${size}>>`,
    ...lines,
    '<</image-map>>',
  ].join('\n');
}

// Chapbook and Snowman make a link of `[[…]]` even inside an attribute.
const attribute = (name: string, value: string): string =>
  ` ${name}="${escapeHtml(value.trim()).replaceAll('[', '&#91;')}"`;

/** What a link cannot hold, since some format reads it as the link's own punctuation. */
const linkPunctuation = /[[\]|]|->|<-/;

/** The passages that no link can lead to. */
export const unlinkable = ({ areas }: ImageMap): string[] =>
  areas.map(({ passage }) => passage.trim()).filter((passage) => linkPunctuation.test(passage));

function areaTag(area: Area, index: number, withLink: boolean): string {
  const passage = area.passage.trim();
  const opening = `<tw-area coords="${area.coords.join()}"${attribute('label', nameOf(area, index))}`;
  if (!passage) return `${opening}></tw-area>`;
  return withLink && !linkPunctuation.test(passage)
    ? `${opening}>[[${passage}]]</tw-area>`
    : `${opening}${attribute('data-passage', passage)}></tw-area>`;
}

/** The link inside an area is its action in every story format. A plain page would print it. */
export function toHtml({ address, description, pictureSize, areas }: ImageMap, withLinks: boolean): string {
  const size = pictureSize ? attribute('picture-size', pictureSize) : '';
  return [
    `<tw-image-map${attribute('src', address)}${attribute('alt', description)}${size}>`,
    ...areas.map((area, index) => `  ${areaTag(area, index, withLinks)}`),
    '</tw-image-map>',
  ].join('\n');
}

/** A story in which to try the map: each area tells what it would do. */
export function toTrialStory(map: ImageMap, pictureUrl: string): string {
  const areas = map.areas.map((area) => ({ ...area, passage: '' }));
  const report = `<<onClick>><<run $("#chosen").text(_this.area.attr("alt"))>>\n<</image-map>>`;
  const macro = toMacro({ ...map, address: pictureUrl, areas }).replace(/<<\/image-map>>$/, () => report);
  return `${macro}\nYou chose: <span id="chosen">nothing yet</span>`;
}
