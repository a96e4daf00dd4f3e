import { messageOf } from '../../../models/input.js';
import { kindNames, kindOf, readCoords, type Area, type Kind, type Size } from './area.js';

const shapeWords: Record<string, Kind> = {
  rect: 'rect',
  rectangle: 'rect',
  circ: 'circle',
  circle: 'circle',
  poly: 'poly',
  polygon: 'poly',
};

function coordsOf(tag: Element, { width, height }: Size): number[] {
  const shape = tag.getAttribute('shape')?.trim().toLowerCase();
  if (shape === 'default') return [0, 0, width, height];
  const coords = readCoords(tag.getAttribute('coords') ?? '');
  if (!shape) return coords;
  const kind = shapeWords[shape];
  if (!kind) throw new Error(`the shape must be rect, circle, poly or default, not "${shape}".`);
  if (kind !== kindOf(coords))
    throw new Error(`${coords.length} coordinates do not make a ${kindNames[kind].toLowerCase()}.`);
  return coords;
}

function passageOf(tag: Element): string {
  const linked = /\[\[(?:.*(?:\||->))?(.*?)(?:<-.*)?\]\]/.exec(tag.textContent)?.[1];
  if (linked) return linked;
  // An address or an anchor is no passage, but many tools put a plain name in `href`.
  const href = tag.getAttribute('href') ?? '';
  return tag.getAttribute('data-passage') ?? (/[#:/]|\.\w+$/.test(href) ? '' : href);
}

/** Reads every `<area>` or `<tw-area>` in some HTML, or throws for the first that is wrong. Nothing in it is run or loaded. */
export function readAreaTags(markup: string, size: Size): Area[] {
  const tags = [...new DOMParser().parseFromString(markup, 'text/html').querySelectorAll('area, tw-area')];
  if (!tags.length)
    throw new Error('There is no <area> tag here. One looks like <area shape="rect" coords="10,20,110,80">.');
  return tags.map((tag, index) => {
    const label = ['alt', 'label', 'title'].map((name) => tag.getAttribute(name)).find(Boolean) ?? '';
    try {
      return { coords: coordsOf(tag, size), label, passage: passageOf(tag) };
    } catch (cause) {
      throw new Error(`Tag ${index + 1}${label && ` (${label})`}: ${messageOf(cause)}`, { cause });
    }
  });
}
