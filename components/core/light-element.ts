import { ReactiveElement, type CSSResult } from '@lit/reactive-element';
import { addLightStyles } from './light-styles.js';

/** An element with no shadow root, so that story CSS and selectors reach everything in it. */
export class LightElement extends ReactiveElement {
  static lightStyles?: CSSResult;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** While the page itself is being parsed, an element is connected before its children exist. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    if (document.readyState !== 'loading') return super.scheduleUpdate();
    return new Promise((resolve) => addEventListener('DOMContentLoaded', resolve)).then(() =>
      super.scheduleUpdate(),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { lightStyles } = this.constructor as typeof LightElement;
    if (lightStyles) addLightStyles(this, lightStyles);
  }
}
