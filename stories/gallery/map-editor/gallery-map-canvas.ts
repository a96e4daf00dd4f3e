import { html, nothing, svg, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { GalleryElement } from '../support/gallery-element.js';
import { icon } from '../support/icons.js';
import {
  drawn,
  handlesOf,
  keepInside,
  kindNames,
  kindOf,
  midpointsOf,
  moved,
  nameOf,
  readyMade,
  withHandleAt,
  type Area,
  type Kind,
  type Point,
} from './area.js';
import type { MapDraft } from './map-draft.js';
import type { Picture } from './open-picture.js';

type Tool = Kind | 'select';

interface Drag {
  pointerId: number;
  move(to: Point): void;
  end?(at: Point): void;
}

const hints: Record<Tool, string> = {
  select:
    'Drag an area or its grips, or use the arrow keys (with Shift for big steps). Delete removes an area or a corner.',
  rect: 'Drag from one corner to the other, or tap.',
  circle: 'Drag outwards from the centre, or tap.',
  poly: 'Tap each corner, then tap the first again.',
  point: 'Tap the place.',
};

const arrows: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** In screen pixels: a press that strays less is a tap, and a tap this near a corner is on it. */
const tapReach = 10;

/** The index of the area, grip or midpoint that an event happened on. */
function indexAt(event: Event, name: 'area' | 'handle' | 'midpoint'): number | undefined {
  const index = (event.target as HTMLElement).dataset[name];
  return index === undefined ? undefined : Number(index);
}

/** The picture and its tools: draws, moves and reshapes areas by pointer and by keyboard. */
@customElement('gallery-map-canvas')
export class GalleryMapCanvas extends GalleryElement {
  /** It changes in place, so every render of the editor counts as a change. */
  @property({ attribute: false, hasChanged: () => true }) draft!: MapDraft;
  @property({ attribute: false }) picture!: Picture;

  @state() private tool: Tool = 'rect';
  /** The coordinates of a shape that is still being drawn. */
  @state() private sketch: number[] = [];

  @query('.canvas') private canvas!: HTMLElement;

  #drag?: Drag;

  // While a finger draws or holds a shape, the page must not scroll. Safari ignores `touch-action` inside SVG.
  readonly #holdPage = {
    passive: false,
    handleEvent: (event: TouchEvent): void => {
      if (this.#drag && event.cancelable) event.preventDefault();
    },
  };

  #choose(tool: Tool): void {
    this.tool = tool;
    this.sketch = [];
    this.#drag = undefined;
  }

  #add(coords: number[]): void {
    this.draft.add([{ coords, label: '', passage: '' }]);
    this.#choose('select');
    void this.#focus(`[data-area="${this.draft.selected}"]`);
  }

  async #focus(selector: string): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  }

  #pointAt({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width } = this.canvas.getBoundingClientRect();
    const scale = this.picture.width / width;
    return keepInside({ x: (clientX - left) * scale, y: (clientY - top) * scale }, this.picture);
  }

  #isNear(a: Point, b: Point): boolean {
    return Math.hypot(a.x - b.x, a.y - b.y) < (tapReach * this.picture.width) / this.canvas.clientWidth;
  }

  #onPointerDown(event: PointerEvent): void {
    if (event.button || !event.isPrimary) return;
    const from = this.#pointAt(event);
    const drag =
      this.tool === 'select' ? this.#beginEditing(event, from) : this.#beginDrawing(this.tool, from);
    this.#drag = drag && { ...drag, pointerId: event.pointerId };
    if (drag) this.canvas.setPointerCapture(event.pointerId);
  }

  #onPointer(event: PointerEvent): void {
    const drag = this.#drag;
    if (drag?.pointerId !== event.pointerId) return;
    if (event.type === 'pointermove') return drag.move(this.#pointAt(event));
    this.#drag = undefined;
    if (event.type === 'pointerup') drag.end?.(this.#pointAt(event));
    else if (this.tool !== 'poly') this.sketch = [];
  }

  #beginDrawing(kind: Kind, from: Point): Omit<Drag, 'pointerId'> {
    if (kind === 'poly') return { move: () => {}, end: (at) => this.#addCorner(at) };
    return {
      move: (to) => (this.sketch = drawn(kind, from, to)),
      end: (at) =>
        this.#add(this.#isNear(from, at) ? readyMade(kind, from, this.picture) : drawn(kind, from, at)),
    };
  }

  #addCorner(at: Point): void {
    const { sketch } = this;
    // The last corner counts too, so a double click finishes the shape.
    const isOnAnEnd = [0, -2].some(
      (start) => sketch.length && this.#isNear(at, { x: sketch.at(start)!, y: sketch.at(start + 1)! }),
    );
    if (!isOnAnEnd) this.sketch = [...sketch, at.x, at.y];
    else if (sketch.length >= 6) this.#add(sketch);
  }

  #beginEditing(event: PointerEvent, from: Point): Omit<Drag, 'pointerId'> | undefined {
    const { draft } = this;
    const gesture = `drag ${event.timeStamp}`;
    const midpoint = indexAt(event, 'midpoint');
    const handle = midpoint === undefined ? indexAt(event, 'handle') : this.#splitSide(midpoint, gesture);
    if (handle === undefined) draft.select(indexAt(event, 'area') ?? -1);
    const index = draft.selected;
    const coords = draft.map.areas[index]?.coords;
    if (!coords) return;
    const grip = handle === undefined ? undefined : handlesOf(coords)[handle];
    return {
      move: (to) => {
        const by = { x: to.x - from.x, y: to.y - from.y };
        const next = grip
          ? withHandleAt(coords, handle!, keepInside({ x: grip.x + by.x, y: grip.y + by.y }, this.picture))
          : moved(coords, by, this.picture);
        draft.change(index, { coords: next }, gesture);
      },
    };
  }

  /** Adds a corner to the selected polygon, and returns its index. */
  #splitSide(side: number, gesture?: string): number {
    const { map, selected } = this.draft;
    const { coords } = map.areas[selected]!;
    const { x, y } = midpointsOf(coords)[side]!;
    this.draft.change(selected, { coords: coords.toSpliced(side * 2 + 2, 0, x, y) }, gesture);
    void this.#focus(`[data-handle="${side + 1}"]`);
    return side + 1;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { draft } = this;
    const { key } = event;
    const coords = draft.map.areas[draft.selected]?.coords;
    const isOnShape = coords && this.canvas.contains(event.target as Node);
    const [handle, midpoint] = [indexAt(event, 'handle'), indexAt(event, 'midpoint')];
    if (key === 'Escape') this.#choose('select');
    else if (key === 'z' && (event.ctrlKey || event.metaKey)) this.#undo();
    else if (!isOnShape) return;
    else if (midpoint !== undefined) {
      if (key !== 'Enter' && key !== ' ') return;
      this.#splitSide(midpoint);
    } else if (arrows[key]) this.#nudge(coords, handle, arrows[key], event.shiftKey ? 10 : 1);
    else if (key === 'Delete' || key === 'Backspace') this.#delete(coords, handle);
    else return;
    event.preventDefault();
  }

  #nudge(coords: number[], handle: number | undefined, direction: Point, step: number): void {
    const by = { x: direction.x * step, y: direction.y * step };
    let next = moved(coords, by, this.picture);
    if (handle !== undefined) {
      const grip = handlesOf(coords)[handle]!;
      const to = { x: grip.x + by.x, y: grip.y + by.y };
      next = withHandleAt(coords, handle, kindOf(coords) === 'circle' ? to : keepInside(to, this.picture));
    }
    this.draft.change(this.draft.selected, { coords: next }, `keys ${handle}`);
  }

  #delete(coords: number[], handle: number | undefined): void {
    const { draft } = this;
    if (handle === undefined) {
      draft.remove(draft.selected);
      void this.#focus('[name="undo"]');
    } else if (coords.length > 6) {
      draft.change(draft.selected, { coords: coords.toSpliced(handle * 2, 2) });
      void this.#focus(`[data-handle="${Math.max(0, handle - 1)}"]`);
    }
  }

  #undo(): void {
    if (this.tool === 'poly' && this.sketch.length) this.sketch = this.sketch.slice(0, -2);
    else this.draft.undo();
  }

  /** One path serves for every shape. A point is a line of no length, whose round cap keeps its size on screen. */
  #outline(coords: number[], kind = kindOf(coords)): string {
    const [a, b, c, d] = coords as [number, number, number, number];
    if (kind === 'point') return `M${a},${b}h0`;
    if (kind === 'circle') return `M${a - c},${b}a${c},${c} 0 1 0 ${2 * c},0a${c},${c} 0 1 0 ${-2 * c},0z`;
    return kind === 'rect' ? `M${a},${b}H${c}V${d}H${a}z` : `M${coords.join()}z`;
  }

  #place({ x, y }: Point): ReturnType<typeof styleMap> {
    const { width, height } = this.picture;
    const inside = keepInside({ x, y }, this.picture);
    return styleMap({ left: `${(inside.x / width) * 100}%`, top: `${(inside.y / height) * 100}%` });
  }

  #renderArea(area: Area, index: number): TemplateResult {
    const { width, height } = this.picture;
    const { coords } = area;
    const isSelected = index === this.draft.selected && this.tool === 'select';
    const grips = html`
      ${handlesOf(coords).map(
        (point, handle) =>
          html`<button
            class="grip"
            data-handle=${handle}
            style=${this.#place(point)}
            aria-label=${kindOf(coords) === 'circle' ? `Radius, ${coords[2]}` : `Corner ${handle + 1}, at ${point.x}, ${point.y}`}
          ></button>`,
      )}
      ${midpointsOf(coords).map(
        (point, side) =>
          html`<button
            class="grip midpoint"
            data-midpoint=${side}
            style=${this.#place(point)}
            aria-label="Add a corner after corner ${side + 1}"
          ></button>`,
      )}
    `;
    // As in the story, an earlier area lies over a later one. The selected one comes to the top, to be dragged.
    return html`
      <svg
        viewBox="0 0 ${width} ${height}"
        style=${styleMap({ zIndex: this.draft.map.areas.length - (isSelected ? -1 : index) })}
      >
        <path
          class="${kindOf(coords)} ${isSelected ? 'selected' : ''}"
          d=${this.#outline(coords)}
          data-area=${index}
          role="button"
          tabindex="0"
          aria-label="${nameOf(area, index)}, at ${coords.join(', ')}"
        ></path>
      </svg>
      ${isSelected ? grips : nothing}
    `;
  }

  #renderSketch(): TemplateResult | typeof nothing {
    const { sketch, picture, tool } = this;
    if (!sketch.length || tool === 'select') return nothing;
    const corners =
      tool === 'poly' ? sketch.flatMap((x, index) => (index % 2 ? [] : [[x, sketch[index + 1]!]])) : [];
    return html`<svg class="sketch" viewBox="0 0 ${picture.width} ${picture.height}" aria-hidden="true">
      <path class="${tool} selected" d=${this.#outline(sketch, tool)}></path>
      ${corners.map((corner) => svg`<path class="point selected" d=${this.#outline(corner)}></path>`)}
    </svg>`;
  }

  #renderNextStep(): TemplateResult | typeof nothing {
    const { tool, sketch, picture } = this;
    if (tool === 'select') return nothing;
    if (tool === 'poly' && sketch.length)
      return html`<button name="finish" ?disabled=${sketch.length < 6} @click=${() => this.#add(sketch)}>
        Finish the polygon
      </button>`;
    const centre = { x: picture.width / 2, y: picture.height / 2 };
    return html`<button name="place" @click=${() => this.#add(readyMade(tool, centre, picture))}>
      Put one in the middle
    </button>`;
  }

  protected override render(): TemplateResult {
    const { draft, picture } = this;
    const tools = Object.entries({ select: 'Move', ...kindNames }) as [Tool, string][];
    const onPointer = (event: PointerEvent): void => this.#onPointer(event);
    return html`<div class="panel" @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}>
      <div class="bar" role="group" aria-label="Tools">
        ${tools.map(
          ([tool, name]) =>
            html`<button name=${tool} aria-pressed=${tool === this.tool} @click=${() => this.#choose(tool)}>
              ${icon(tool)}${name}
            </button>`,
        )}
        <button name="undo" ?disabled=${!draft.canUndo && !this.sketch.length} @click=${() => this.#undo()}>
          ${icon('undo')}Undo
        </button>
      </div>
      <div class="easel">
        <div
          class="canvas ${this.tool === 'select' ? '' : 'drawing'}"
          style=${styleMap({ '--ratio': picture.width / picture.height, '--areas': draft.map.areas.length })}
          @pointerdown=${(event: PointerEvent) => this.#onPointerDown(event)}
          @pointermove=${onPointer}
          @pointerup=${onPointer}
          @pointercancel=${onPointer}
          @touchmove=${this.#holdPage}
          @focusin=${(event: Event) => draft.select(indexAt(event, 'area') ?? draft.selected)}
        >
          <img src=${picture.url} alt=${draft.map.description} draggable="false" />
          ${draft.map.areas.map((area, index) => this.#renderArea(area, index))} ${this.#renderSketch()}
        </div>
      </div>
      <div class="bar hint">
        <span class="caption" role="status">${hints[this.tool]}</span>${this.#renderNextStep()}
      </div>
    </div>`;
  }
}
