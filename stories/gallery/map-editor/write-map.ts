import { escapeHtml } from '../support/escape-html.js';
import { kindOf, nameOf, type Area } from './area.js';

export interface ImageMap {
  /** Where the story finds the picture. */
  address: string;
  description: string;
  areas: Area[];
}

const quoted = (text: string): string => JSON.stringify(text.trim());

export function toMacro({ address, description, areas }: ImageMap): string {
  const lines = areas.map((area, index) => {
    const action = area.passage.trim() && `<<goto ${quoted(area.passage)}>>`;
    const hover = kindOf(area.coords) === 'point' ? '' : '<<hover>>';
    return `  <<area "${area.coords.join()}" alt ${quoted(nameOf(area, index))}>>${action}${hover}<</area>>`;
  });
  return [`<<image-map ${quoted(address)} alt ${quoted(description)}>>`, ...lines, '<</image-map>>'].join(
    '\n',
  );
}

// Chapbook and Snowman make a link of `[[…]]` even inside an attribute.
const attribute = (name: string, value: string): string =>
  ` ${name}="${escapeHtml(value.trim()).replaceAll('[', '&#91;')}"`;

export function toHtml({ address, description, areas }: ImageMap): string {
  const lines = areas.map((area, index) => {
    const passage = area.passage.trim() && attribute('data-passage', area.passage);
    return `  <tw-area coords="${area.coords.join()}"${attribute('label', nameOf(area, index))}${passage}></tw-area>`;
  });
  return [
    `<tw-image-map${attribute('src', address)}${attribute('alt', description)}>`,
    ...lines,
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
