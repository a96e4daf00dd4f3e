import '../../components/meter/index.js';
import '../../components/toc/index.js';
import './checker/gallery-checker.js';
import './example/gallery-example.js';
import './gallery-kit-picker.js';
import './gallery-menu-button.js';
import './gallery-search.js';
import './gallery-snippet.js';
import './gallery-theme-button.js';
import './gallery-twine-button.js';
import './map-editor/gallery-map-editor.js';
import './styles/index.css';
import { holdDeepLink } from './support/hold-deep-link.js';

holdDeepLink();

// A place chosen under "On this page" goes into the address, so that it can be shared.
document.addEventListener('tw-navigate', (event) => {
  const { target } = (event as CustomEvent<{ target: Element }>).detail;
  history.replaceState(null, '', `#${target.id}`);
});
