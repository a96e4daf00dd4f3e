import type { Outcome } from '../../../cli/engine.js';
import type { KitDefinitions } from '../../../cli/kit.js';
import type { CheckRequest } from './worker.js';

export interface CheckerAsset {
  /** The source of `worker.ts`, bundled. */
  worker: string;
  definitions: KitDefinitions;
}

/** Checks the files in a worker of their own. Once aborted, it never answers. */
export function checkInWorker(
  files: File[],
  { worker: source, definitions }: CheckerAsset,
  signal: AbortSignal,
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) return;
    // A page opened from `file://` may start a worker from a blob, but not from a file.
    const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const worker = new Worker(url);
    const stop = (): void => {
      worker.terminate();
      URL.revokeObjectURL(url);
    };
    signal.addEventListener('abort', stop);
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => {
      stop();
      resolve(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      stop();
      reject(new Error(`The checker stopped. ${event.message ?? ''}`));
    };
    worker.postMessage({ files, definitions } satisfies CheckRequest);
  });
}
