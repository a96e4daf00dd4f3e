import { tokenizer, tokTypes } from 'acorn';

const escapes: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f' };

const hexEscape = (character: string): string => {
  const code = character.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`;
};

/**
 * What publishing or pasting would damage: `$` patterns that `String.replace` expands, the end of the script
 * element, comment openers, tags that make Snowman parse the script as HTML, the `{{…}}` of format templates, raw white space that editors trim or convert,
 * and anything that a wrong encoding would garble.
 */
const fragile = /\$[$&'`]|<(\/?script|style|link|!--)|\{\{[A-Z_]+\}\}|[^ -~]/i;

function escapeText(text: string): string {
  return text.replace(
    /\\[^$]|\\?\$(?=[$&'`]|$)|<(?=\/?script|style|link|!--)|[^ -~]/gi,
    (match) => escapes[match] ?? (/^\\[^$]/.test(match) ? match : hexEscape(match.slice(-1))),
  );
}

/** Rewrites a minified script as one line of ASCII with the same meaning, and throws if it is still fragile. */
export function makePasteSafe(code: string): string {
  let safe = '';
  let position = 0;
  for (const { type, start, end } of tokenizer(code, { ecmaVersion: 'latest' })) {
    const text = code.slice(start, end);
    if (start > position) safe += ' ';
    if (type === tokTypes.string || type === tokTypes.template) safe += escapeText(text);
    else if (type === tokTypes.regexp) safe += text.replace(/[^ -~]/g, hexEscape);
    // The minifier may name a variable `$$`, or put `$` before `&&`.
    else if (
      (type === tokTypes.name || type === tokTypes.privateId) &&
      /\$\$|\$[&'`]/.test(code.slice(start, end + 1))
    )
      safe += text.replaceAll('$', '\\u0024');
    else safe += text;
    position = end;
  }
  const fault = fragile.exec(safe);
  if (fault) {
    const context = safe.slice(Math.max(0, fault.index - 40), fault.index + 40);
    throw new Error(
      `The bundle holds ${JSON.stringify(fault[0])}, which would not survive publishing: ${context}`,
    );
  }
  return safe;
}
