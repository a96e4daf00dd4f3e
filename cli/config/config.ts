import { nearestWord } from '../../models/did-you-mean.js';
import { toKeyword } from '../../models/input.js';
import {
  defaultSeverities,
  isRule,
  notOneOf,
  severities,
  suggesting,
  unknownRule,
  type Complaint,
  type Place,
  type Problem,
  type Rule,
  type Severity,
} from '../findings.js';
import { parseParameters, type Pattern } from '../macros/parameters.js';
import { unknownType, writeType, type Type } from '../types.js';
import { readDeclaration } from './declaration.js';
import { YamlFile, type Entry } from './yaml-file.js';

export interface MacroDefinition {
  /** Absent when any arguments will do. */
  overloads?: Pattern[];
  skipArgs?: boolean;
  /** Absent where it is not known. */
  isContainer?: boolean;
  /** Only child tags have parents. */
  parents?: string[];
}

export interface Declaration {
  type: Type;
  place: Place;
}
export type Declarations = Map<string, Declaration>;

/** All twee-config files of a project, stacked. */
export interface Config {
  /** Absent while no file has a `variables` key. */
  variables?: Declarations;
  /** The files that have one. */
  variablesFiles: Set<string>;
  passages: Map<string, { place: Place; declarations: Declarations }>;
  severities: Record<Rule, Severity>;
  macros: Map<string, MacroDefinition>;
  problems: (Problem & Place)[];
}

export interface ConfigFile {
  file: string;
  text: string;
}

export const kitDefinitionsFile = 'twine-kit.twee-config.yaml';

class ConfigReader {
  constructor(
    readonly yaml: YamlFile,
    readonly config: Config,
  ) {}

  #complain({ place }: Entry, complaint: Complaint): void {
    this.config.problems.push({ ...place, ...complaint, rule: 'bad-declaration' });
  }

  #entries(parent: Entry | undefined): Entry[] {
    const entries = this.yaml.entriesOf(parent?.node);
    if (!entries) this.#complain(parent!, { message: `${parent!.key} must hold lines like "name: value".` });
    return entries ?? [];
  }

  #sugarCubeSection(key: string): Entry[] {
    const section = this.yaml.child(this.yaml.child(this.yaml.root, 'sugarcube-2'), key);
    return this.yaml.entriesOf(section?.node) ?? [];
  }

  readEnums(enums: Map<string, string>): void {
    for (const { key, node } of this.#sugarCubeSection('enums')) enums.set(key, this.yaml.textOf(node) ?? '');
  }

  readMacros(enums: Map<string, string>, isWanted: (name: string) => boolean): void {
    for (const macro of this.#sugarCubeSection('macros')) {
      const field = (key: string): Entry | undefined => this.yaml.child(macro, key);
      const name = this.yaml.textOf(field('name')?.node) || macro.key;
      if (!isWanted(name)) continue;
      const isTrue = (key: string): boolean => this.yaml.textOf(field(key)?.node) === 'true';
      const parameters = field('parameters');
      this.config.macros.set(name, {
        overloads: parameters && this.#overloads(name, parameters, enums),
        skipArgs: isTrue('skipArgs'),
        isContainer: (isTrue('container') && !isTrue('selfClose')) || undefined,
        parents: this.yaml
          .itemsOf(field('parents')?.node)
          ?.flatMap(({ node }) => this.yaml.textOf(node) ?? []),
      });
    }
  }

  #overloads(name: string, parameters: Entry, enums: Map<string, string>): Pattern[] | undefined {
    const items = this.yaml.itemsOf(parameters.node);
    const notStrings = { message: `The parameters of <<${name}>> must be a list of strings.` };
    if (!items) return void this.#complain(parameters, notStrings);
    const overloads = items.map((item) => {
      const text = this.yaml.textOf(item.node);
      if (text === undefined) return void this.#complain(item, notStrings);
      const pattern = parseParameters(
        text.replace(/(?<!\\)%(\w+)%/g, (whole, key: string) => enums.get(key) ?? whole),
      );
      if ('kind' in pattern) return pattern;
      this.#complain(item, {
        ...pattern,
        message: `Parameters "${text}" of <<${name}>>: ${pattern.message}`,
      });
    });
    // A broken overload might have been the one that fits.
    return overloads.every((pattern) => !!pattern) ? overloads : undefined;
  }

  readOwnSection(): void {
    for (const section of this.#entries(this.yaml.root)) {
      if (section.key === 'twine-kit') for (const entry of this.#entries(section)) this.#readSetting(entry);
      else if (nearestWord(section.key, ['twine-kit'])) {
        this.#complain(section, suggesting(`Nothing reads "${section.key}".`, 'twine-kit'));
      }
    }
  }

  #readSetting(setting: Entry): void {
    const { config } = this;
    if (setting.key === 'variables') {
      config.variablesFiles.add(this.yaml.file);
      this.#declare(setting, (config.variables ??= new Map() as Declarations));
    } else if (setting.key === 'rules') for (const rule of this.#entries(setting)) this.#readRule(rule);
    else if (setting.key === 'passages') {
      for (const passage of this.#entries(setting)) {
        const { key, place } = passage;
        if (!config.passages.has(key)) config.passages.set(key, { place, declarations: new Map() });
        this.#declare(passage, config.passages.get(key)!.declarations);
      }
    } else
      this.#complain(
        setting,
        notOneOf(setting.key, 'a key of twine-kit', ['variables', 'passages', 'rules']),
      );
  }

  #readRule(rule: Entry): void {
    const written = this.yaml.textOf(rule.node) ?? '';
    const severity = toKeyword(written, severities);
    if (!isRule(rule.key)) this.#complain(rule, unknownRule(rule.key));
    else if (!severity) this.#complain(rule, notOneOf(written, `a level for ${rule.key}`, severities));
    else this.config.severities[rule.key] = severity;
  }

  #declare(parent: Entry, declarations: Declarations): void {
    for (const entry of this.#entries(parent)) {
      const { key: name, place } = entry;
      const { type, problem } = readDeclaration(name, this.yaml.textOf(entry.node) ?? String(entry.node));
      if (problem) this.config.problems.push({ ...place, ...problem });
      if (!type) continue;
      const earlier = declarations.get(name);
      if (!earlier) declarations.set(name, { type, place });
      else if (writeType(earlier.type) !== writeType(type)) {
        const there = `${writeType(earlier.type)} at ${earlier.place.file}:${earlier.place.line}`;
        this.#complain(entry, { message: `${name} is declared ${writeType(type)} here, but ${there}.` });
        // Neither can be trusted until the author chooses.
        earlier.type = unknownType;
      }
    }
  }
}

/** `kit` tells a project's copy of the kit's definitions from the project's own, which win over a story's widgets. */
export function readConfig(files: ConfigFile[], kit?: Config['macros']): Config {
  const config: Config = {
    variablesFiles: new Set(),
    passages: new Map(),
    severities: { ...defaultSeverities },
    macros: new Map(),
    problems: [],
  };
  const readers = files.map(({ file, text }) => new ConfigReader(new YamlFile(text, file), config));
  const enums = new Map<string, string>();
  for (const reader of readers) reader.readEnums(enums);
  for (const reader of readers) {
    const isKitCopy = reader.yaml.file.endsWith(kitDefinitionsFile);
    reader.readMacros(enums, (name) => !(isKitCopy && kit?.has(name)));
    reader.readOwnSection();
  }
  return config;
}
