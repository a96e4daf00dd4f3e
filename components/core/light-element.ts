import { ReactiveElement, type CSSResult } from '@lit/reactive-element';
import { addLightStyles } from './light-styles.js';

/** An element with no shadow root, so that story CSS and selectors reach everything in it. */
export class LightElement extends ReactiveElement {
  static lightStyles?: CSSResult;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { lightStyles } = this.constructor as typeof LightElement;
    if (lightStyles) addLightStyles(this, lightStyles);
  }
}
