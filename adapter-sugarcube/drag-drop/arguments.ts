import { readAttributes, type Attributes } from '../host/attributes.js';
import { rawWords } from '../host/macros.js';

const attributeNames =
  /^(id|class|style|title|type|size|quantity|slots|condition|label|layout|role|name|value|(data|aria)-.*)$/i;

/** The original's older form put an id, maybe empty, and a bare element name before the pairs. */
function startsWithIdAndElement(args: MacroArguments): boolean {
  const [id, element] = args;
  if (typeof id !== 'string' || typeof element !== 'string' || !/^[a-z][a-z\d]*$/i.test(element))
    return false;
  if (document.createElement(element) instanceof HTMLUnknownElement) return false;
  const [writtenId, writtenElement] = rawWords(args);
  const signs = [
    !attributeNames.test(id.trim()),
    /^(div|span)$/i.test(element),
    writtenId !== id && writtenElement === element,
  ];
  // Any one sign could be an ordinary pair, such as `type map`.
  return !id || signs.filter(Boolean).length > 1;
}

/** The attributes of `<<drag>>` or `<<drop>>`, in either form. */
export function readMacroAttributes(args: MacroArguments): Attributes {
  if (startsWithIdAndElement(args)) return readAttributes(['id', args[0] || undefined, ...args.slice(2)]);
  return readAttributes(args[0] === '' ? args.slice(1) : args);
}

/** The code of one callback: that of its own tags and, for the original's four, of `<<onAny>>`, in written order. */
export const callbackCode = (macro: MacroContext, tag: string): string =>
  macro.payload
    .filter(({ name }) => name === tag || (name === 'onAny' && /^on(Start|End|Drop|Remove)$/.test(tag)))
    .map(({ contents }) => contents)
    .join('');
