import { readConfig, type Config } from './config/config.js';
import { readFacts, type StoryFacts } from './facts/story-facts.js';
import { findFiles, type FoundFile } from './input/find-files.js';
import { readStory } from './input/story.js';
import { readText } from './input/text-file.js';

/** A story with its configuration, read from disk. */
export interface Project {
  files: FoundFile[];
  config: Config;
  facts: StoryFacts;
  kit: Config['macros'];
}

export function loadProject(paths: string[], cwd: string, kit: Config['macros']): Project {
  const files = findFiles(paths, cwd);
  const story = readStory(files, paths);
  const configFiles = files.filter(({ kind }) => kind === 'config');
  const config = readConfig(
    configFiles.map((file) => ({ file: file.shown, text: readText(file) })),
    kit,
  );
  return { files, config, kit, facts: readFacts(story, kit, config.macros) };
}
