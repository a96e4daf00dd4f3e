import assert from 'node:assert/strict';
import manifest from '../../package.json' with { type: 'json' };
import { weigh } from '../../scripts/lib/budgets.ts';
import { features } from '../../scripts/lib/paths.ts';
import { picture } from '../support/pictures.js';
import { seededRandom } from '../support/seeded-random.js';
import { builtFile, eachSugarCube, sugarCubes, testerFor } from '../support/story.js';

const whole = builtFile('twine-kit.sugarcube.js');
const featureFile = (name) => builtFile(`sugarcube/${name}.js`);

/** For each feature, markup that uses it and the text that it shows. */
const samples = {
  cards: ['<<cardrow `["Well"]`>>\n:: Well [card]\nwell', 'well'],
  'changing-text': ['<<visits a once twice>>', 'once'],
  checks: ['<<check Try `{ A: 5 }` A 9>><</check>>', 'Try 50%'],
  'drag-drop': ['<<set $a to ["pear"]>><<drop>><<fromSource "$a">><</drop>>', 'pear'],
  'image-map': [`<<image-map "${picture()}">><<area "1,1,9,9" alt Gate>><</area>><</image-map>>`, 'Gate'],
  inventory: ['<<newinventory "$a" cup hat>><<drop "$a" cup>><<linkedinventory Use "$a">>', 'hat Use'],
  items: ['<<set $a to [{ name: "pear" }]>><<bag "$a">>', 'pear'],
  'keep-progress': ['<<run TwineKit.configure({ keepProgress: true })>>kept', 'kept'],
  live: ['<<live $a>><<set $a to 7>>', '7'],
  meter: ['<<meter "$a" label Air>>', 'Air'],
  notice: ['<<notify>>Hello<</notify>><<= typeof setup.notify>>', 'function'],
  objects: [
    '<<= obj("a")>>\n:: StoryInit\n<<run PersistentObject.define("a", null, { name: "egg" })>>',
    'an egg',
  ],
  then: ['<<= !!customElements.get("tw-then")>>', 'true'],
  tip: ['<<tip iron>>cold<</tip>>', 'iron'],
  toc: ['<<toc_build>><<toc_entry A>>', 'AA'],
};

const dragStory =
  '<<set $a to ["pear"], $b to []>><<drop>><<fromSource "$a">><</drop>><<drop id to>><<fromSource "$b">><</drop>><<meter "$b.length" label "$b.length £">>';

async function playsDragStory(story) {
  await story.drag('text=pear', '#to');
  assert.deepEqual([await story.get('$b'), await story.text('tw-meter')], [['pear'], '1 £']);
}

testerFor()('each pasted file starts with a readable comment, and is otherwise one line', () => {
  for (const file of [
    'twine-kit.sugarcube.js',
    'twine-kit.js',
    ...features().map((name) => `sugarcube/${name}.js`),
  ]) {
    const [comment, code] = builtFile(file).split('\n */\n');
    assert.match(comment, new RegExp(`^/\\*! twine-kit ${manifest.version}.*Story JavaScript.*MIT`, 's'));
    assert.equal(code.trim().split('\n').length, 2, file);
  }
  assert.match(whole, /Includes Lit.*Includes interact\.js/s);
});

testerFor()('a file over its budget fails the build', () => {
  const random = seededRandom(1);
  const noise = Array.from({ length: 4000 }, () => random().toString(36)).join('');
  assert.throws(() => weigh('sugarcube/meter.js', noise), /over its budget of 14500/);
});

const onNewest = testerFor(sugarCubes.at(-1));

onNewest('each feature file works alone', async (play) => {
  assert.deepEqual(Object.keys(samples), features());
  for (const [name, [twee, text]] of Object.entries(samples)) {
    assert.equal(await (await play(twee, { kit: featureFile(name) })).text('.passage'), text);
  }
});

onNewest('the file survives what editors and other add-ons do to it', async (play) => {
  const pastes = {
    'Windows line ends, a byte-order mark and trimming': {
      kit: `\uFEFF${whole
        .replace(/^[ \t]+|[ \t]+$/gm, '')
        .replaceAll('\n', '\r\n')
        .trim()}`,
    },
    'add-ons with no last semicolon': {
      kit: `setup.one=function(){return 1}${whole.trim()}(function(){setup.two=2})()`,
    },
  };
  for (const options of Object.values(pastes)) await playsDragStory(await play(dragStory, options));
  await playsDragStory(await play(`${dragStory}\n:: Kit [script]\n${whole}`, { kit: '' }));
});

eachSugarCube('feature files', (test) => {
  test('share one binding loop, one drag and one set of settings', async (play) => {
    const story = await play(
      `<<newinventory "$bag" \`obj("key")\`>><<set $hand to ["Well"]>><<hand "$hand" layout row>><</hand>>
<<drop id bag slots 9>><<fromSource "$bag" "_item" "size 1">><<onDrop append>><</drop>><<meter "$bag.inv.length" 4>><<linkedinventory Use "$bag">>
:: Well [card]
well`,
      {
        kit: features().reverse().map(featureFile).join(''),
        script:
          'PersistentObject.define("key", null, { name: "key" }); TwineKit.configure({ strings: { dragSlots: "{count}!" }, meter: { defaults: { animate: 0 } } });',
      },
    );
    await story.drag('tw-card', '#bag');
    assert.deepEqual(
      [await story.texts('tw-drag, .link-listing'), await story.attribute('tw-meter', 'aria-valuenow')],
      [['key', 'well', 'key Use', 'Well Use'], '2'],
    );
    assert.deepEqual(
      [await story.attribute('#bag', 'data-slots-text'), await story.get('TwineKit.skipped')],
      ['8!', []],
    );
  });

  test('pasted twice, the first copy runs in silence', async (play) => {
    await playsDragStory(
      await play(dragStory, { kit: builtFile('twine-kit.js') + whole + whole + featureFile('meter') }),
    );
  });
});
