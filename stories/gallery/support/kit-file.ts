export interface Feature {
  name: string;
  title: string;
  summary: string;
  bytes: number;
}

export interface Catalogue {
  features: Feature[];
  wholeBytes: number;
  elementsBytes: number;
}

export interface KitFile {
  name: string;
  /** The built files that are joined to make it. */
  parts: string[];
  bytes: number;
  /** Why the author gets this file. */
  reason: string;
}

export const inKilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

export const elementsFile = ({ elementsBytes }: Catalogue): KitFile => ({
  name: 'twine-kit.js',
  parts: ['twine-kit.js'],
  bytes: elementsBytes,
  reason: 'You get every element as an HTML tag. The macros need SugarCube.',
});

/** The ticked features joined, or the whole kit if that is smaller. With nothing ticked there is no file. */
export function sugarCubeFile(
  { features, wholeBytes }: Catalogue,
  names: ReadonlySet<string>,
): KitFile | undefined {
  const ticked = features.filter(({ name }) => names.has(name));
  if (!ticked.length) return;
  const bytes = ticked.reduce((sum, feature) => sum + feature.bytes, 0);
  if (bytes < wholeBytes) {
    return {
      name: `twine-kit.${ticked.map(({ name }) => name).join('.')}.js`,
      parts: ticked.map(({ name }) => `sugarcube/${name}.js`),
      bytes,
      reason: `You get only what you ticked, which is smaller than the whole kit (${inKilobytes(wholeBytes)}).`,
    };
  }
  return {
    name: 'twine-kit.sugarcube.js',
    parts: ['twine-kit.sugarcube.js'],
    bytes: wholeBytes,
    reason: `You get the whole kit, which is smaller than the ticked features joined (${inKilobytes(bytes)}).`,
  };
}
