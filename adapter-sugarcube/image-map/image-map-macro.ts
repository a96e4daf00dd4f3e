import { createElement } from '../../components/core/dom.js';
import type { TwImageMap } from '../../components/image-map/tw-image-map.js';
import { isObject, quote } from '../../models/input.js';
import { parseSize } from '../../models/shape.js';
import { applyAttributes, readAttributes } from '../host/attributes.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { renderMarkup, renderUnbroken } from '../host/markup.js';
import { Scope } from '../host/scope.js';
import { imageAddress } from '../host/story.js';

export interface OpenMap {
  element: TwImageMap;
  /** Runs `<<onClick>>` with `_this` as given. */
  onClick(parts: object): void;
}

/** The maps whose bodies are being rendered, innermost last. */
export const openMaps: OpenMap[] = [];

function readAddress(source: unknown): string {
  if (typeof source === 'string' || (isObject(source) && source.isImage))
    return imageAddress(source as string);
  throw new Error(`the picture's address must be a string, not ${quote(source)}.`);
}

function addLayers(element: TwImageMap, content: Element, markup: string): void {
  const rendered = renderMarkup(new DocumentFragment(), markup);
  content.append(...rendered.querySelectorAll('.error-view'));
  for (const layer of rendered.querySelectorAll(':is(img, .macro-live):not(.macro-live *)')) {
    layer.classList.add('image-map-layer');
    if (layer instanceof HTMLImageElement) layer.alt ||= '';
    else layer.ariaHidden = 'true';
    element.append(layer);
  }
}

export const imageMapMacro: MacroDefinition = {
  tags: ['onClick', 'layers'],
  handler(macro) {
    const element = document.createElement('tw-image-map');
    const { alt, ...attributes } = readAttributes(macro.args.slice(1));
    if (attributes.hints === false) attributes.hints = 'false';
    if (attributes['picture-size']) parseSize(attributes['picture-size']);
    element.src = readAddress(macro.args[0]);
    element.alt = String(alt ?? '');
    element.className = 'image-map-wrapper';
    applyAttributes(element, attributes);

    const code = findClause(macro, 'onClick')?.contents ?? '';
    const scope = new Scope(macro);
    const content = createElement('div', { class: 'image-map-content' });
    openMaps.push({
      element,
      onClick: (parts) => scope.run(code, element, { _this: parts }),
    });
    try {
      renderUnbroken(content, macro.payload[0].contents);
    } finally {
      openMaps.pop();
    }
    addLayers(element, content, findClause(macro, 'layers')?.contents ?? '');
    element.parts.map.after(content);
    macro.output.append(element);
  },
};
