export interface StoryFormat {
  name: string;
  version: string;
  /** The page that a story is published into. */
  source: string;
}

/**
 * The version that a download asks for. Twine moves an imported story up to a later release that it has, but gives
 * one that asks for too new a release its default format instead. So these are as old as they can be.
 */
export const askedVersions = { SugarCube: '2.31.0', Harlowe: '3.1.0', Chapbook: '2.0.0', Snowman: '2.1.0' };

export type FormatName = keyof typeof askedVersions;

export const formatNames = Object.keys(askedVersions) as FormatName[];

export const formatNamed = (word: string): FormatName | undefined =>
  formatNames.find((name) => name.toLowerCase() === word.toLowerCase());

export const kitFileFor = (format: FormatName): string =>
  format === 'SugarCube' ? 'twine-kit.sugarcube.js' : 'twine-kit.js';
