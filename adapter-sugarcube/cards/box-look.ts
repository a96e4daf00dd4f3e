import { boxStyles } from '../../components/card-hand/card-box.styles.js';
import { addLightStyles } from '../../components/core/light-styles.js';

/** Stands in for the original's stylesheet, whose greys suit only SugarCube's own dark page. */
export function styleCardBoxes(): void {
  const { body } = document;
  addLightStyles(body, boxStyles);
  body.toggleAttribute('data-tw-dark', getComputedStyle(body).backgroundColor === 'rgb(17, 17, 17)');
}
