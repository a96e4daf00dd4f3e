import { kitDefinitionsFile, readConfig, type Config } from './config/config.js';

/** The text of two files that the build writes. */
export interface KitDefinitions {
  /** `twine-kit.twee-config.yaml`. */
  macros: string;
  /** `custom-elements.json`. */
  elements: string;
}

export interface AttributeDefinition {
  isNumber: boolean;
  /** The keywords that it takes, if it takes keywords. */
  words?: string[];
}

/** What the checker knows of the kit. */
export interface Kit {
  macros: Config['macros'];
  /** Each element's attributes. */
  elements: ReadonlyMap<string, ReadonlyMap<string, AttributeDefinition>>;
}

interface ManifestAttribute {
  name: string;
  description?: string;
  type?: { text: string };
}

interface Manifest {
  modules: { declarations: { tagName?: string; attributes?: ManifestAttribute[] }[] }[];
}

/** A keyword's type is only a name, so its words come from the description. */
const readAttribute = ({
  name,
  description = '',
  type,
}: ManifestAttribute): [string, AttributeDefinition] => [
  name,
  {
    isNumber: /^number( \| undefined)?$/.test(type?.text ?? ''),
    words: /`\w+`,? or `\w+`/.test(description) ? description.match(/(?<=`)\w+(?=`)/g)! : undefined,
  },
];

export function readKit({ macros, elements }: KitDefinitions): Kit {
  const declarations = (JSON.parse(elements) as Manifest).modules.flatMap((module) => module.declarations);
  return {
    macros: readConfig([{ file: kitDefinitionsFile, text: macros }]).macros,
    elements: new Map(
      declarations.flatMap(({ tagName, attributes = [] }) =>
        tagName ? [[tagName, new Map(attributes.map(readAttribute))]] : [],
      ),
    ),
  };
}
