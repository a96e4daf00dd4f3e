import assert from 'node:assert/strict';

/** The markup of a table of `[markup, expected message]`. */
export const markupOf = (mistakes) => mistakes.map(([markup]) => markup).join('\n');

/** Fails unless the page shows exactly one error for each mistake, in order. */
export async function assertErrors(story, mistakes) {
  const errors = await story.errors();
  mistakes.forEach(([markup, message], index) =>
    assert.match(errors[index] ?? `no error for ${markup}`, message),
  );
  assert.deepEqual(errors.slice(mistakes.length), []);
}
