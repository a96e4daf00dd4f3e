import { LitElement } from 'lit';

/** Renders into the page itself, so that one stylesheet covers the gallery. */
export class GalleryElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
