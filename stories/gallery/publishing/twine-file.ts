// The file that Twine's Library → Import takes. See the Twine 2 HTML output specification, in iftechfoundation/twine-specs.
import { kitVersion } from '../../../components/core/version.js';
import { escapeHtml } from '../support/escape-html.js';
import { randomUUID } from '../support/random-uuid.js';
import { askedVersions, type FormatName } from './formats.js';
import { embedPictures, type Pictures } from './pictures.js';
import { readStory } from './publish.js';
import { layOut } from './story-map.js';

export interface StorySource {
  twee: string;
  format: FormatName;
  /** The story's name, unless it has a `StoryTitle`. */
  title: string;
}

export interface TwineFile {
  name: string;
  html: string;
}

/** Each file gets an IFID of its own, since it begins a new story. */
export function twineFile({ twee, format, title }: StorySource, kit: string, pictures: Pictures): TwineFile {
  const story = readStory(embedPictures(twee, pictures), title);
  story.IFID = randomUUID().toUpperCase();
  story.format = format;
  story.formatVersion = askedVersions[format];
  story.creator = 'twine-kit';
  story.creatorVersion = kitVersion;
  story.storyJavaScript = `${kit}\n${story.storyJavaScript}`;
  const passages = story.passages as { name: string; text: string; metadata: object }[];
  const positions = layOut(passages, story.start);
  for (const passage of passages)
    passage.metadata = { position: positions.get(passage.name), size: '100,100' };

  // Twine reads only the story data. The rest is for someone who opens the file in a browser.
  const html = `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>${escapeHtml(story.name)}</title></head>
<body>
<p>This is a story to edit. In Twine, choose <strong>Library → Import</strong> and pick this file.</p>
${story.toTwine2HTML()}
</body>
</html>
`;
  return { name: `${story.name.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'story'}.html`, html };
}
