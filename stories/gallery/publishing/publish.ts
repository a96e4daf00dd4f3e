import { parseTwee } from 'extwee';
import type { StoryFormat } from './formats.js';

export interface PublishOptions {
  /** Story JavaScript that goes before the story's own `script` passages. */
  script?: string;
  /** Publish as Twine's Test button does. */
  testMode?: boolean;
}

const sampleIfid = 'D1F3A6C2-5B7E-4C19-9A40-7E2B8C5D1F60';

/** Gives a short sample what a story must have. Text before the first header is the passage Start. */
function completeTwee(twee: string): string {
  const lacks = (name: string): boolean => !new RegExp(`^::\\s*${name}\\b`, 'm').test(twee);
  return [
    lacks('StoryTitle') ? ':: StoryTitle\nExample\n' : '',
    lacks('StoryData') ? `:: StoryData\n{"ifid": "${sampleIfid}", "start": "Start"}\n` : '',
    twee.trimStart().startsWith('::') ? twee.trimStart() : `:: Start\n${twee}`,
  ].join('\n');
}

/** Builds the playable page. Replacer functions keep `$$` and `$&` in the story from being read as patterns. */
export function publish(
  twee: string,
  format: StoryFormat,
  { script = '', testMode }: PublishOptions = {},
): string {
  const story = parseTwee(completeTwee(twee));
  story.format = format.name;
  story.formatVersion = format.version;
  story.storyJavaScript = `${script}\n${story.storyJavaScript}`;
  const data = story.toTwine2HTML().replace(' options ', ` options="${testMode ? 'debug' : ''}" `);
  const title = story.name.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  return format.source.replaceAll('{{STORY_NAME}}', () => title).replace('{{STORY_DATA}}', () => data);
}
