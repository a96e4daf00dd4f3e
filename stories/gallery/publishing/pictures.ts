// Examples name their pictures as `pictures/NAME.svg`. A story that leaves the gallery must carry them.

/** The data address of each picture, by its name with no extension. */
export type Pictures = Record<string, string>;

const namedPicture = /(?<![\w/.-])pictures\/([\w-]+)\.svg/g;

/** An address that the story works out, as in `'pictures/' + _item + '.svg'`. */
const computedPicture = /(["'])pictures\/\1 *\+ *(.+?) *\+ *\1\.svg\1/g;

/** Snowman prints a map as text if a data address and a link are on one line with it. */
const mapWithLinkOnItsLine = /(<tw-image-map [^>\n]*data:[^>\n]*>)(?=.*\[\[)(.*)(<\/tw-image-map>)/g;

export function embedPictures(twee: string, pictures: Pictures): string {
  const named = twee
    .replace(namedPicture, (address, name: string) =>
      Object.hasOwn(pictures, name) ? pictures[name]! : address,
    )
    .replace(mapWithLinkOnItsLine, '$1\n$2\n$3');
  const computed = named.replace(computedPicture, 'window.pictures[$2]');
  if (computed === named) return named;
  return `${computed}\n\n:: Pictures [script]\n;window.pictures = ${JSON.stringify(pictures, null, 2)};\n`;
}
