// What a story's JavaScript may do, told without running it.
import { parse, type AnyNode } from 'acorn';
import { simple } from 'acorn-walk';
import type { Piece } from './piece.js';
import { lenientSyntax } from './twinescript.js';

export interface MacroName {
  name: string;
  at: number;
}

/** Blanks the kit's own pasted files, keeping the offsets of what follows. */
export function withoutKit(code: string): string {
  return code.replace(/\/\*! twine-kit \d[^]*?(?:\/\*! end of twine-kit \*\/|$)/g, (kit) =>
    ' '.repeat(kit.length),
  );
}

const identifier = String.raw`[$A-Z_a-z][$\p{ID_Continue}]*`;
const writtenKey = new RegExp(
  [
    String.raw`\.(${identifier})\s*(?:\|\||\?\?|[|^])?=(?!=)`,
    String.raw`["'\x60](${identifier})(?=["'\x60])`,
    String.raw`[{,]\s*(${identifier})(?=\s*[,}(])`,
    String.raw`(?<![$\p{ID_Continue}])(${identifier})\s*:`,
  ].join('|'),
  'gu',
);
const sigilled = new RegExp(String.raw`(?<![$.\p{ID_Continue}])[$_]${identifier}`, 'gu');

/** Names with a sigil, as JavaScript hands them to `State.setVar` or to markup. */
export const sigilledNames = (code: string): string[] => code.match(sigilled) ?? [];

/** Every word that may become a property. Aliases are not followed, so it does not matter of what. */
export const writtenKeys = (code: string): string[] =>
  [...code.matchAll(writtenKey)].map((match) => match.slice(1).join(''));

function namesIn(node: AnyNode | null | undefined, source: Piece): MacroName[] {
  if (node?.type === 'ArrayExpression') return node.elements.flatMap((element) => namesIn(element, source));
  const name =
    node?.type === 'TemplateLiteral' ? node.quasis[0]!.value.cooked : node?.type === 'Literal' && node.value;
  return typeof name === 'string' ? [{ name, at: source.at + node!.start }] : [];
}

/** The macros and child tags given to `Macro.add`. */
export function addedMacros(source: Piece): MacroName[] {
  if (!/\bMacro\s*\.\s*add\b/.test(source.text)) return [];
  const added: MacroName[] = [];
  const textOf = ({ start, end }: AnyNode): string => source.text.slice(start, end);
  try {
    simple(parse(source.text, lenientSyntax), {
      CallExpression({ callee, arguments: [names, definition] }) {
        if (callee.type !== 'MemberExpression' || textOf(callee.property) !== 'add') return;
        if (!/(^|\.)Macro$/.test(textOf(callee.object))) return;
        added.push(...namesIn(names, source));
        for (const field of definition?.type === 'ObjectExpression' ? definition.properties : []) {
          if (field.type === 'Property' && /^\W?tags\W?$/.test(textOf(field.key))) {
            added.push(...namesIn(field.value, source));
          }
        }
      },
    });
  } catch {
    // A script that does not parse adds nothing when it is played either.
  }
  return added;
}

const passageFetch =
  /(?:\bStory\.get\(|\bsetPageElement\([^,()]*,|<<include\s)\s*(?:"([^"\n]+)"|'([^'\n]+)')?/g;

/** The passages that the code may render by itself. `undefined` stands for one whose name is computed. */
export const fetchedPassages = (code: string): (string | undefined)[] =>
  [...code.matchAll(passageFetch)].map((match) => match[1] ?? match[2]);
