import { tellAuthor } from '../../components/core/author-note.js';
import { createElement } from '../../components/core/dom.js';
import { MapArea, settings } from '../../components/image-map/map-area.js';
import { toNumber } from '../../models/input.js';
import { parseShape, type Shape } from '../../models/shape.js';
import { applyAttributes, readAttributes } from '../host/attributes.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { Scope } from '../host/scope.js';
import { readCondition, readDrops, showWhen } from './area-drops.js';
import { openMaps } from './image-map-macro.js';

interface Box {
  element: HTMLElement;
  markup: string;
  isLive: boolean;
}

function readBox(
  macro: MacroContext,
  tag: 'hover' | 'overlay',
  { kind }: Shape,
  liveByDefault: boolean,
): Box | undefined {
  const clause = findClause(macro, tag);
  if (!clause || kind === 'point') return;
  const { live = liveByDefault, ...attributes } = readAttributes(clause.args);
  const element = createElement('div', { class: `area-${tag} ${kind}` });
  applyAttributes(element, attributes);
  return { element, markup: clause.contents.trim(), isLive: !!live };
}

/** Unquoted coordinates with spaces arrive as several arguments. */
function splitArguments([coordinates, ...rest]: unknown[]): [unknown, unknown[]] {
  const count = rest.findIndex((arg) =>
    Number.isNaN(toNumber(typeof arg === 'string' ? arg.replace(/,/g, '') : arg)),
  );
  const more = rest.splice(0, count < 0 ? rest.length : count);
  return [more.length ? [coordinates, ...more].join(' ') : coordinates, rest];
}

export const areaMacro: MacroDefinition = {
  tags: ['hover', 'overlay', 'onDrop', 'accept'],
  yielding: ['onDrop', 'accept'],
  skipArgs: ['accept'],
  handler(macro) {
    const map = openMaps.at(-1);
    if (!map) throw new Error('an area belongs inside <<image-map>>.');
    const [coordinates, rest] = splitArguments(macro.args);
    const shape = parseShape(coordinates);
    const control = createElement('area');
    const given = readAttributes(rest);
    const { when, ...attributes } = given;
    const holds = 'when' in given && readCondition(macro, when);
    applyAttributes(control, attributes);
    const hover = readBox(macro, 'hover', shape, settings.liveHover);
    const overlay = readBox(macro, 'overlay', shape, settings.liveOverlay);

    const parts = {
      area: jQuery(control),
      hover: hover && jQuery(hover.element),
      overlay: overlay && jQuery(overlay.element),
    };
    const scope = new Scope(macro, { _this: parts });
    const draw = (box?: Box): unknown => box && scope.draw(jQuery(box.element).empty()[0]!, box.markup);
    draw(hover);
    draw(overlay);

    const area = new MapArea(control, shape, {
      hover: hover?.element,
      overlay: overlay?.element,
      onShow: () => hover?.isLive && draw(hover),
    });
    const redrawOverlay = (): unknown => overlay?.isLive && draw(overlay);
    const target = readDrops(macro, scope, map.element, area, redrawOverlay);
    map.element.addArea(area);
    if (holds) showWhen(macro, map.element, area, () => scope.enter(holds), target);
    const [link] = /^\[\[.*?\]\]/.exec(macro.payload[0].contents.trim()) ?? [];
    if (link)
      queueMicrotask(() =>
        tellAuthor(map.element, `<<area>>: its code prints nothing, so write <<goto ${link}>>.`),
      );
    control.addEventListener('tw-activate', () => {
      scope.run(macro.payload[0].contents, map.element);
      area.flash();
      redrawOverlay();
      map.onClick(parts);
    });
  },
};
