import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Pictures } from '../../stories/gallery/publishing/pictures.js';
import { fromRoot } from './paths.js';

export const svgAddress = (file: string): string =>
  `data:image/svg+xml;base64,${readFileSync(file, 'base64')}`;

/** The pictures that examples and recipes may use. */
export const readPictures = (): Pictures =>
  Object.fromEntries(
    readdirSync(fromRoot('stories/pictures'))
      .filter((file) => file.endsWith('.svg'))
      .map((file) => [basename(file, '.svg'), svgAddress(fromRoot('stories/pictures', file))]),
  );
