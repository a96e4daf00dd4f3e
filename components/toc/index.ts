import { defineElement } from '../core/dom.js';
import { TwTocEntry } from './tw-toc-entry.js';
import { TwToc } from './tw-toc.js';

defineElement('tw-toc-entry', TwTocEntry);
defineElement('tw-toc', TwToc);

export { TwToc, TwTocEntry };
