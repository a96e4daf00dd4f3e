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
function completeTwee(twee: string, title: string): string {
  const lacks = (name: string): boolean => !new RegExp(`^::\\s*${name}\\b`, 'm').test(twee);
  return [
    lacks('StoryTitle') ? `:: StoryTitle\n${title}\n` : '',
    lacks('StoryData') ? `:: StoryData\n{"ifid": "${sampleIfid}", "start": "Start"}\n` : '',
    twee.trimStart().startsWith('::') ? twee.trimStart() : `:: Start\n${twee}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A script ends at `</script`, even inside a string, and a stylesheet at `</style`. */
const withoutEndTags = (code: string): string => code.replace(/<\/(script|style)/gi, '<\\/$1');

export function readStory(twee: string, title = 'Example'): ReturnType<typeof parseTwee> {
  const story = parseTwee(completeTwee(twee, title));
  story.storyJavaScript = withoutEndTags(story.storyJavaScript);
  story.storyStylesheet = withoutEndTags(story.storyStylesheet);
  return story;
}

/** Builds the playable page. Replacer functions keep `$$` and `$&` in the story from being read as patterns. */
export function publish(
  twee: string,
  format: StoryFormat,
  { script = '', testMode }: PublishOptions = {},
): string {
  const story = readStory(twee);
  story.format = format.name;
  story.formatVersion = format.version;
  story.storyJavaScript = `${script}\n${story.storyJavaScript}`;
  const data = story.toTwine2HTML().replace(' options ', ` options="${testMode ? 'debug' : ''}" `);
  const title = story.name.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
  return format.source.replaceAll('{{STORY_NAME}}', () => title).replace('{{STORY_DATA}}', () => data);
}
