import Prism from 'prismjs';
import { escapeHtml } from './escape-html.js';

const variable = /(?<![\w$])[$_][A-Za-z][\w$]*/;

const twee: Prism.Grammar = {
  'script-passage': {
    pattern: /(^::.*\[script\].*\n)(?:(?!^::)[^])+/m,
    lookbehind: true,
    inside: Prism.languages.javascript,
  },
  'stylesheet-passage': {
    pattern: /(^::.*\[stylesheet\].*\n)(?:(?!^::)[^])+/m,
    lookbehind: true,
    inside: Prism.languages.css,
  },
  header: /^::.*/m,
  comment: /\/\*[^]*?\*\/|<!--[^]*?-->/,
  macro: {
    pattern: /<<(?:(?!<<)[^])*?>>/,
    inside: {
      string: /"[^"\n]*"|'[^'\n]*'/,
      keyword: /^<<\/?[\w=-]*|>>$/,
      variable,
      number: /\b(?:\d+(?:\.\d+)?|true|false)\b/,
    },
  },
  link: /\[\[.*?\]\]/,
  tag: (Prism.languages.markup as Record<string, Prism.GrammarValue>).tag!,
  variable,
};

/** Code as coloured HTML. A language that is not known stays plain. */
export function highlight(code: string, language: string): string {
  const grammar = language === 'twee' ? twee : Prism.languages[language];
  return grammar ? Prism.highlight(code, grammar, language) : escapeHtml(code);
}
