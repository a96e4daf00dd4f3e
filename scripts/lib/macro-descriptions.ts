import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { didYouMean } from '../../models/did-you-mean.js';
import { features, fromRoot } from './paths.js';

export type ChildTag = string | { name: string; min?: number; max?: number; after?: string[] };

/** An entry of a feature's `macros.yaml`: the fields of a twee-config file, and `usage`. */
export interface MacroDescription {
  name: string;
  usage: string;
  /** Markdown. */
  description: string;
  container?: boolean;
  children?: ChildTag[];
  /** Only child tags have parents. */
  parents?: string[];
  skipArgs?: boolean;
  parameters?: string[];
  deprecated?: boolean;
  deprecatedSuggestions?: string[];
}

export interface FeatureMacros {
  feature: string;
  /** Macros and child tags, in written order. */
  macros: MacroDescription[];
}

const requiredFields = ['usage', 'description'];
const fields = [
  ...requiredFields,
  ...['container', 'children', 'parents', 'skipArgs', 'parameters', 'deprecated', 'deprecatedSuggestions'],
];

export function parseMacroDescriptions(yaml: string, file: string): MacroDescription[] {
  const entries = (parse(yaml, { merge: true }) ?? {}) as Record<
    string,
    Omit<MacroDescription, 'name'> | null
  >;
  return Object.entries(entries).map(([name, entry]) => {
    const given = Object.keys(entry ?? {});
    const stray = given.find((field) => !fields.includes(field));
    if (stray)
      throw new Error(`${file}: ${name} has the unknown field "${stray}".${didYouMean(stray, fields)}`);
    const missing = requiredFields.find((field) => !given.includes(field));
    if (missing) throw new Error(`${file}: ${name} has no ${missing}.`);
    return { name, ...entry! };
  });
}

/** The descriptions of each feature that has macros. */
export const featureMacros = (): FeatureMacros[] =>
  features().flatMap((feature) => {
    const file = `adapter-sugarcube/${feature}/macros.yaml`;
    if (!existsSync(fromRoot(file))) return [];
    return { feature, macros: parseMacroDescriptions(readFileSync(fromRoot(file), 'utf8'), file) };
  });
