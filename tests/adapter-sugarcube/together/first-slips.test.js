// Slips that would otherwise do nothing, or be blamed on something else.
import assert from 'node:assert/strict';
import { picture } from '../../support/pictures.js';
import { eachSugarCube } from '../../support/story.js';

eachSugarCube('first slips', (test) => {
  test('markup that can never show, and a container left open, are explained', async (play) => {
    const story = await play(
      `<<check "Climb" 1 5>>Made it.<<failure>>No.<</check>>
<<check "Swim" 1 5>>\\
/* a comment */ <<success>>Yes.<</check>>
<<image-map "${picture(100, 100)}" alt "Town">><<area "0,0,50,50" alt "Inn">>[[Start]]<</area>><</image-map>>
<<drop label "Bag">> <<drop>>`,
      { testMode: true },
    );
    assert.deepEqual(await story.texts('.tw-author-note'), [
      '<<check>>: what comes before <<success>> or <<failure>> is never shown.',
      '<<area>>: its code prints nothing, so write <<goto [[Start]]>>.',
    ]);
    const errors = await story.errors();
    assert.equal(errors.filter((error) => error.includes('needs its closing tag, <</drop>>')).length, 2);
  });
});
