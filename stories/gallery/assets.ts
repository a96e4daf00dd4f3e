import type { CheckerAsset } from './checker/check-in-worker.js';
import type { StoryFormat } from './publishing/formats.js';
import type { Pictures } from './publishing/pictures.js';
import type { StorySource } from './publishing/twine-file.js';

export interface SearchEntry {
  page: string;
  pageTitle: string;
  anchor: string;
  title: string;
  text: string;
}

export interface AttributeControl {
  name: string;
  hint: string;
  kind: 'switch' | 'number' | 'choice' | 'text';
  choices?: string[];
}

export interface ElementFacts {
  controls: Record<string, AttributeControl[]>;
  events: string[];
}

/** Large data, which a page loads only when it needs it. */
export interface Assets {
  demo: StorySource;
  pictures: Pictures;
  elements: ElementFacts;
  search: SearchEntry[];
  checker: CheckerAsset;
  /** `null` where the site was built with no version that the kit runs in. */
  [format: `formats/${string}`]: StoryFormat | null;
  [builtFile: `kit/${string}`]: string;
}

const requests = new Map<string, Promise<unknown>>();

/** Each asset is a script that leaves its data on its own tag, since `fetch` cannot read from `file://`. */
export function loadAsset<Name extends keyof Assets>(name: Name): Promise<Assets[Name]> {
  const request =
    requests.get(name) ??
    new Promise((resolve, reject) => {
      const script: HTMLScriptElement & { data?: unknown } = document.createElement('script');
      script.src = `assets/${name}.data.js`;
      script.onload = () => resolve(script.data);
      script.onerror = () => {
        requests.delete(name);
        reject(
          new Error(`${script.getAttribute('src')} did not load. Check your connection, and try again.`),
        );
      };
      document.head.append(script);
    });
  requests.set(name, request);
  return request as Promise<Assets[Name]>;
}
