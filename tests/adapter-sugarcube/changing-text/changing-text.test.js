import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';

async function visits(story, count) {
  const texts = [await story.text('.passage')];
  while (texts.length < count) texts.push(await story.go('Start').then(() => story.text('.passage')));
  return texts;
}

eachSugarCube('changing text', (test) => {
  test('<<first>> goes by visits to the passage, and stores nothing', async (play) => {
    const story = await play(
      '(<<first>> A <<notfirst>> B <<endfirst>>)(<<first>> a <<then>>b<<finally>>z<</first>>)(<<first>>1<<then>>2<</first>>)',
    );
    assert.deepEqual(await visits(story, 4), ['(A)( a )(1)', '(B)(b)(2)', '(B)(z)()', '(B)(z)()']);
    assert.deepEqual([await story.count('span.macro-first'), await story.get('State.variables')], [2, {}]);
  });

  test('<<changingtext>> and <<visits>> count showings, through Back, reload and saves', async (play) => {
    const story =
      await play(`<<changingtext>>A<<second>>B<<third>>C<<then>>D<<final>><<set $ended to true>>E<<endchangingtext>> \\
<<changingtext "__proto__" Cycle>>x<<then>>y<</changingtext>> <<visits "constructor" "1" "''2''" "3">><<visits " constructor" "p" "q" "r" "s">>`);
    assert.deepEqual(
      [await visits(story, 4), await story.get('typeof $ended')],
      [['A x 1q', 'B y 3s', 'C x 3s', 'D y 3s'], 'undefined'],
    );
    const save = await story.save();
    await story.reload();
    assert.deepEqual(await visits(story, 3), ['D y 3s', 'E x 3s', 'E y 3s']);
    await story.load(save);
    await story.back();
    assert.equal(await story.text('.passage'), 'C x 3s');
  });

  test('a text with no name is the same text wherever it stands', async (play) => {
    const knock = '<<changingtext cycle>>one\nknock<<then>>two<<then>>three<</changingtext>>';
    const story =
      await play(`<<knock>> <<include Moved>> <<linkreplace Again>>${knock}<</linkreplace>> <<changingtext>>other<<then>>no<</changingtext>>
:: Moved [nobr]
${knock}
:: Widgets [widget]
<<widget knock>>${knock}<</widget>>`);
    await story.click('text=Again');
    assert.equal(await story.text('.passage'), 'oneknock two three other');
  });

  test('mistakes are explained', async (play) => {
    const mistakes = [
      ['<<first>>a<<notfirst>>b<<then>>c<</first>>', /but not both/],
      ['<<changingtext "a" circle>>a<</changingtext>>', /only "cycle" may follow the name, not "circle"/],
      ['<<changingtext $unset>>a<</changingtext>>', /name must be text/],
      ['<<visits "a">>', /needs a name and then its texts/],
    ];
    await assertErrors(await play(markupOf(mistakes)), mistakes);
  });

  test('they nest, share names, and follow Back', async (play) => {
    const story = await play(
      '<<first>><<changingtext n>>a<<then>>b<</changingtext>><<then>><<set $ran to true>>second<</first>> <<visits n x y z>>',
    );
    assert.deepEqual(
      [await story.get('typeof $ran'), await visits(story, 2)],
      ['undefined', ['a y', 'second z']],
    );
    await story.back();
    await story.reload();
    assert.equal(await story.text('.passage'), 'a y');
  });
});
