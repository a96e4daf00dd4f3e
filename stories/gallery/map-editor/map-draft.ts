import type { ReactiveControllerHost } from 'lit';
import type { Area } from './area.js';
import type { ImageMap } from './write-map.js';

export const sampleMap: ImageMap = { address: 'pictures/town.svg', description: 'A village', areas: [] };

const storageKey = 'twine-kit-gallery-map';

function restore(): ImageMap {
  try {
    return { ...sampleMap, ...(JSON.parse(sessionStorage.getItem(storageKey) ?? '{}') as Partial<ImageMap>) };
  } catch {
    return sampleMap;
  }
}

/** The map being edited. It can be undone, and survives a reload or a look at another page. */
export class MapDraft {
  map = restore();
  /** The index of the selected area, or -1. */
  selected = -1;

  readonly #host: ReactiveControllerHost;
  readonly #past: Area[][] = [];
  #gesture?: string;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  select(index: number): void {
    this.selected = index;
    this.#host.requestUpdate();
  }

  update(changes: Partial<ImageMap>): void {
    this.map = { ...this.map, ...changes };
    this.#host.requestUpdate();
    try {
      sessionStorage.setItem(storageKey, JSON.stringify(this.map));
    } catch {
      // Where storage is blocked, the map lasts as long as the page.
    }
  }

  add(areas: Area[]): void {
    this.#setAreas([...this.map.areas, ...areas]);
    this.select(this.map.areas.length - 1);
  }

  /** Changes in a row that name the same gesture, such as one drag, are undone together. */
  change(index: number, changes: Partial<Area>, gesture?: string): void {
    const area = this.map.areas[index];
    if (area)
      this.#setAreas(this.map.areas.with(index, { ...area, ...changes }), gesture && `${gesture} ${index}`);
  }

  remove(index: number): void {
    this.#setAreas(this.map.areas.toSpliced(index, 1));
    this.select(-1);
  }

  clear(): void {
    this.#setAreas([]);
    this.select(-1);
  }

  moveUp(index: number): void {
    const { areas } = this.map;
    this.#setAreas(areas.toSpliced(index - 1, 2, areas[index]!, areas[index - 1]!));
    this.select(index - 1);
  }

  undo(): void {
    const areas = this.#past.pop();
    this.#gesture = undefined;
    if (areas) this.update({ areas });
  }

  #setAreas(areas: Area[], gesture?: string): void {
    if (!gesture || gesture !== this.#gesture) this.#past.push(this.map.areas);
    this.#gesture = gesture;
    this.update({ areas });
  }
}
