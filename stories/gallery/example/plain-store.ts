import type { Store } from '../../../components/core/host.js';

/** A plain page has no story to set its variables, so each starts as what its element was written to hold. */
function startingValue(page: Document, name: string): unknown {
  const path = CSS.escape(name);
  const element = page.querySelector(`[bind="${path}"]`);
  if (!element) return Number(page.querySelector(`[bind-max="${path}"]`)?.getAttribute('max') ?? 1);
  if (element.localName === 'tw-meter') return Number(element.getAttribute('value'));
  return [...element.children].map((item) => item.getAttribute('value') ?? item.textContent.trim());
}

export function createPlainStore(markup: string, variables: Map<string, unknown>): Store {
  // The running page is no guide: its elements ask before their children have been read.
  const page = new DOMParser().parseFromString(markup, 'text/html');
  return {
    get(name) {
      if (!variables.has(name)) variables.set(name, startingValue(page, name));
      return variables.get(name);
    },
    set: (name, value) => void variables.set(name, value),
  };
}
