import { readdirSync, readFileSync } from 'node:fs';
import { ts } from '@custom-elements-manifest/analyzer';
import type { Node } from 'typescript';
import { fromRoot } from './paths.js';

type Entry = [name: string, text: string];

/** The words that one source file gives to `defineStrings`. */
export function stringsIn(source: string, file: string): Entry[] {
  const entries: Entry[] = [];
  const refuse = (node: Node): never => {
    throw new Error(`${file}: the manual can list only plain names and texts, not ${node.getText()}`);
  };
  function visit(node: Node): void {
    if (!ts.isCallExpression(node) || node.expression.getText() !== 'defineStrings')
      return ts.forEachChild(node, visit);
    const [words = node] = node.arguments;
    for (const word of ts.isObjectLiteralExpression(words) ? words.properties : refuse(words)) {
      if (ts.isPropertyAssignment(word) && ts.isStringLiteralLike(word.initializer))
        entries.push([word.name.getText(), word.initializer.text]);
      else refuse(word);
    }
  }
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.ES2022, true));
  return entries;
}

/** Every word that can be translated, by name. */
export function readStrings(): Entry[] {
  const entries = readdirSync(fromRoot())
    .filter((folder) => /^(components|adapter-.*)$/.test(folder))
    .flatMap((folder) =>
      readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' }).map((file) => `${folder}/${file}`),
    )
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const source = readFileSync(fromRoot(file), 'utf8');
      return source.includes('defineStrings') ? stringsIn(source, file) : [];
    });
  return [...new Map(entries)].sort(([a], [b]) => a.localeCompare(b, 'en'));
}
