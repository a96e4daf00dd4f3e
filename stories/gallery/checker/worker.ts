// Runs apart from the page, so that a long story does not freeze it.
import { checkFiles, type Outcome } from '../../../cli/engine.js';
import { largestFile, type SourceFile } from '../../../cli/input/source-file.js';
import type { KitDefinitions } from '../../../cli/kit.js';
import { messageOf } from '../../../models/input.js';

export interface CheckRequest {
  files: File[];
  definitions: KitDefinitions;
}

async function read(file: File): Promise<SourceFile> {
  // One byte past the limit is enough for the checker to refuse it.
  const start = file.size > largestFile ? file.slice(0, largestFile + 1) : file;
  const buffer = await start.arrayBuffer().catch((cause: unknown) => {
    throw new Error(`Cannot read ${file.name}. If it is a folder, choose the files inside it.`, { cause });
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

addEventListener('message', ({ data: { files, definitions } }: MessageEvent<CheckRequest>) => {
  void Promise.all(files.map(read))
    .then((sources) => checkFiles(sources, definitions))
    .catch((error: unknown): Outcome => ({ refusal: messageOf(error) }))
    .then((outcome) => postMessage(outcome));
});
