// The checker, for the command and for a browser. Nothing that this imports may need Node.
import type { Config } from './config/config.js';
import { readFacts } from './facts/story-facts.js';
import type { Finding } from './findings.js';
import { InputError } from './input-error.js';
import { isPlayable, type Story } from './input/passage.js';
import type { SourceFile } from './input/source-file.js';
import { readKit, type Kit, type KitDefinitions } from './kit.js';
import { readProject } from './project.js';
import { check, toFindings } from './rules/check.js';
import { checkOtherFormat } from './rules/other-formats.js';

export interface StoryReport {
  title?: string;
  passageCount: number;
  findings: Finding[];
  /** For a story in another format, which rules were used. */
  remark?: string;
}

/** The findings, or else why the files could not be checked. */
export type Outcome = { reports: StoryReport[]; remarks: string[] } | { refusal: string };

export function checkStory({ title, passages, otherFormat }: Story, config: Config, kit: Kit): StoryReport {
  const passageCount = new Set(passages.filter(isPlayable).map(({ name }) => name)).size;
  if (!otherFormat) {
    return { title, passageCount, findings: check(readFacts(passages, kit, config.macros), config, kit) };
  }
  return {
    title,
    passageCount,
    findings: toFindings(checkOtherFormat(passages, otherFormat, kit), [], config),
    remark:
      `This story is written for ${otherFormat}, so only its links (broken-link) and the attributes of ` +
      "the kit's tags (bad-attribute) were checked. The other rules need SugarCube 2.",
  };
}

/** Checks published, archived or Twee stories, with any scripts and declarations beside them. It runs none of their code. */
export function checkFiles(files: SourceFile[], definitions: KitDefinitions, encoding?: string): Outcome {
  const kit = readKit(definitions);
  try {
    const { stories, config, remarks } = readProject(files, kit, encoding);
    return { reports: stories.map((story) => checkStory(story, config, kit)), remarks };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
