import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { makePasteSafe } from '../../scripts/lib/paste-safety.ts';

const pieces = [
  '$',
  '$$',
  '&',
  "'",
  '`',
  '\\',
  '\t',
  '\n',
  '\f',
  ' ',
  'é',
  '∞',
  '😀',
  '</script>',
  '<!--',
  '<<link',
  '{',
  'x',
];

test('escaping keeps the meaning of strings and templates, and leaves one line that survives String.replace', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
      const text = parts.join('');
      const template = text.replace(/[\\`]|\$(?=\{)/g, '\\$&');
      const safe = makePasteSafe(
        `let $$=1,$=1;$&&$$&&[${JSON.stringify(text)},\`${template}\${""}${template}\`].join()`,
      );
      assert.equal(runInNewContext(safe), `${text},${text}${text}`);
      assert.equal('_'.replace('_', safe), safe);
      assert.match(safe, /^[ -~]*$/);
    }),
    { seed: 1 },
  );
});

test('what cannot be escaped fails the build', () => {
  assert.throws(() => makePasteSafe('/[$&]/'), /holds "\$&"/);
  assert.throws(() => makePasteSafe('"{{STORY_NAME}}"'), /would not survive/);
});
