// Tests publish a story exactly as the gallery does in the browser.
export { publish } from '../../stories/gallery/publishing/publish.js';
