import { InputError } from '../input-error.js';

export interface SourceFile {
  /** As findings show it. Its ending says what it holds. */
  name: string;
  bytes: Uint8Array;
}

const endings = {
  twee: /\.(tw|twee)$/i,
  html: /\.html?$/i,
  script: /(?<!\.d)\.m?[jt]s$/i,
  config: /\.twee-config\.(json|ya?ml)$/i,
};
export type FileKind = keyof typeof endings;

export const kindOf = (name: string): FileKind | undefined =>
  (Object.keys(endings) as FileKind[]).find((kind) => endings[kind].test(name));

export const largestFile = 10 * 1024 * 1024;

export const tooLarge = (name: string): InputError =>
  new InputError(`Cannot read ${name}: it is larger than the limit of 10 MB.`);
