import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';
import { definitions, hearing, stacksOf, takeHeard } from './counted-helpers.js';

const storyWith = (start, more = '') => `${start}\n:: Next\nNext\n${more}
:: StoryInit\n${definitions}<<newinv $a>><<newinv $b>><<pickup $a sword 1 potion 3 "Old Ring" 1 curse 2>>`;

const row = (id) => `[data-item-id="${id}"]`;
const focusedName = (story) =>
  story.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.className);

/** The overlay takes clicks until it has faded. */
async function closeDialog(story, button) {
  await story.click(button);
  await story.waitFor(() => getComputedStyle(document.getElementById('ui-overlay')).visibility === 'hidden');
}

/** Each row as its cells' tags and classes. */
const cellsOf = (story, list) =>
  story.page.$$eval(
    `${list} > .simple-inventory-wrapper > ul.simple-inventory-list > li.simple-inventory-listing`,
    (rows) =>
      rows.map(({ children }) =>
        [...children].map((cell) => [cell.localName, ...cell.classList].join('.')).join(' '),
      ),
  );

eachSugarCube('lists of counted items', (test) => {
  test('rows, links, events and focus', async (play) => {
    const story = await play(
      storyWith('<div id="a"><<give $a "$b" use inspect stack all>></div><div id="b"><<inv $b drop>></div>'),
      { script: hearing },
    );
    assert.deepEqual(await cellsOf(story, '#a'), [
      'a.inspect-link span.item-count.single span.spacer a.drop-link span.spacer',
      'span.item-name span.item-count.multi a.use-link a.drop-link a.stack-link.drop-link',
      'span.item-name span.item-count.single span.spacer a.drop-link span.spacer',
      'span.item-name span.item-count.multi span.spacer span.spacer span.spacer',
      'span.spacer span.spacer span.spacer span.spacer a.all-link.drop-link',
    ]);
    assert.deepEqual(
      [
        await story.texts(`${row('potion')}, .all-listing, #b li`),
        await story.attribute(row('old-ring'), 'data-keyword'),
      ],
      [['Red potion × 3 UseGiveGive stack', 'Give all', '…'], 'Old Ring'],
    );
    await story.checkAccessibility();
    await takeHeard(story);

    await story.click(`${row('potion')} .use-link`);
    assert.deepEqual(
      [await story.get('$hp'), await focusedName(story), await story.announcement()],
      [5, 'Use Red potion', 'Use Red potion. 2 left.'],
    );
    await story.press('Tab', 'Enter');
    assert.deepEqual([await focusedName(story), await story.count('.stack-link')], ['Give Red potion', 0]);
    await story.press('Space');
    assert.equal(await focusedName(story), 'Give Old Ring');
    await story.press('Enter');
    assert.equal(await focusedName(story), 'Give Iron sword');

    await story.click('.inspect-link');
    assert.deepEqual(await story.texts('#ui-dialog-title, .item-description, .item-description strong'), [
      'Iron sword',
      'Nicked, says Ada.',
      'Nicked',
    ]);
    await closeDialog(story, '#ui-dialog-close');
    await story.run('<<pickup $a gem 1000000000 nail 4>>');
    await takeHeard(story);
    await story.click(`${row('gem')} .stack-link`);
    await story.click('.all-link');
    assert.deepEqual(await takeHeard(story), [
      ['update', 'a', 'b', 'gem,1000000000', null],
      ['update', 'a', 'b', 'sword,1 nail,4', null],
    ]);
    assert.deepEqual(
      [await story.texts('#a li'), await focusedName(story), await story.get('State.turns')],
      [['curse × 2'], 'simple-inventory-list', 1],
    );
    await story.click(`#b ${row('nail')} .drop-link`);
    await story.run('<<unmerge $b $b>><<merge $b $a>>');
    assert.deepEqual(await story.texts('#b li'), ['curse × 2']);
  });

  test('the filter stays, typed text stays text, and wording can be set', async (play) => {
    const typed = "<<set $hp to 9>><img src=x>''x''";
    const story = await play(
      storyWith(
        '<<take $a $b filter inspect stack>><p id="b"><<inv $b>></p>',
        ":: inventory.strings\ntake: ''Grab'': now\nstack: lot\nempty: Nothing: at all",
      ),
      {
        script:
          "Inventory.strings = { stack: 'pile' }; Inventory.strings = { stackPre: ' (', stackPost: ')' };",
      },
    );
    assert.deepEqual(
      await story.texts(`${row('potion')} > :is(a, .item-count), ${row('potion')} strong, #b li`),
      ['(3)', 'Grab: now', 'Grab', 'Grab: now pile', 'Grab', 'Nothing: at all'],
    );
    await story.click('.simple-inventory-filter > input');
    await story.page.keyboard.type('rE');
    await story.run('<<pickup $a reed 1 fern 1 rent Infinity>>');
    await story.click(`${row('potion')} .drop-link`);
    const visible = await story.page.$$eval('.passage > div li', (rows) =>
      rows.filter((li) => li.offsetHeight).map((li) => li.dataset.keyword + li.children[1].textContent),
    );
    assert.deepEqual(visible, ['Red potion (2)', 'reed (1)', 'rent (∞)']);

    await story.evaluate((text) => {
      window.Item.get('sword').name = text;
      SugarCube.State.variables.b.empty().pickup(text, 1, 'sword', 1);
      window.Item.get('sword').inspect();
    }, typed);
    assert.deepEqual(
      [
        await story.texts('#b .item-name, #ui-dialog-title'),
        await story.get('$hp'),
        await story.count('img'),
      ],
      [[typed, typed, typed], 0, 0],
    );
  });

  test('Inventory.emptyMessage is markup, and overrides the passage of strings', async (play) => {
    const story = await play(storyWith('<<inv $b>>', ':: inventory.strings\nempty: Nothing'), {
      script: `Inventory.emptyMessage = "''Bare''";`,
    });
    assert.deepEqual(await story.texts('.simple-inventory-listing, .simple-inventory-listing strong'), [
      'Bare',
      'Bare',
    ]);
  });

  test('a consumable with only a line break for code has a Use link, and "give" is a keyword', async (play) => {
    const story = await play(
      `<<run Inventory.strings = { give: "Gib" }>><div id="here"></div>
:: StoryInit\n<<consumable " apple ">>\n<<description>>Crisp<</consumable>><<newinv $a>><<pickup $a apple 2>>`,
    );
    await story.run('<<run $a.interface({ use: true, drop: true, dropActionText: "give" }, "#here")>>');
    await story.click('.use-link');
    assert.deepEqual(await story.texts('#here li > :not(.spacer)'), ['apple', '× 1', 'Use', 'Gib']);
  });

  test.everyVersion('confirm asks for the links that it names, and a dialog stays open', async (play) => {
    const story = await play(storyWith('<<pickup $a gem 50>><<inv $a drop stack all use>>'));
    const links = [`${row('gem')} .drop-link`, `${row('gem')} .stack-link`, '.all-link'];
    for (const [setting, expected] of [
      ['true', [1, 1, 1]],
      ['"stack"', [0, 1, 1]],
      ['"all"', [0, 0, 1]],
    ]) {
      const asked = [];
      for (const link of links) {
        await story.run(`<<run Inventory.confirm = ${setting}>><<pickup $a gem 5>>`);
        const before = await stacksOf(story, '$a');
        await story.click(link);
        asked.push(await story.count('.open .simple-inventory.confirmation .confirmation-buttons'));
        if (asked.at(-1)) await closeDialog(story, 'button.confirm-no');
        assert.equal((await stacksOf(story, '$a')) === before, !!asked.at(-1));
      }
      assert.deepEqual(asked, expected, setting);
    }
    await story.run('<<run Inventory.confirm = true>>');
    await story.click(`${row('sword')} .drop-link`);
    assert.deepEqual(await story.texts('#ui-dialog-title, .confirmation :is(p, button)'), [
      'Are you sure?',
      'Drop Iron sword',
      'Okay',
      'Cancel',
    ]);
    await story.press('Enter');
    assert.deepEqual(
      [await story.get('$a.has("sword")'), await focusedName(story)],
      [false, 'Drop Red potion'],
    );

    await story.openDialog('<<inv $a drop>>');
    // By key, since a dialog that has just opened may still be moving into place.
    await story.focus(`#ui-dialog ${row('potion')} .drop-link`);
    await story.press('Enter', 'Enter');
    await story.run('<<run Inventory.confirm = false>>');
    await story.press('Enter');
    assert.deepEqual([await story.get('$a.count("potion")'), await story.get('Dialog.isOpen()')], [1, true]);
  });

  test.everyVersion(
    'lists follow their inventory in loops, widgets and the sidebar, over turns',
    async (play) => {
      const story = await play(
        storyWith(
          `<<set $party to [{ bag: $a.clone() }, { bag: new Inventory({ egg: 5 }) }]>>
<<for _i to 0; _i lt 2; _i++>><div @id="'loop' + _i"><<inv $party[_i].bag drop>></div><</for>><div id="widget"><<pack $party[1].bag>></div>
<<run $party[1].bag.interface({ transfer: $b, dropActionText: "Sell" }, "#story")>>`,
          `:: StoryCaption\n<<inv $b>>\n:: Widgets [widget]\n<<widget pack>><<give $args[0] $b>><</widget>>`,
        ),
      );
      await story.click(`#loop0 ${row('potion')} a`);
      await story.click('#widget a');
      assert.deepEqual(
        [await story.get('$party[0].bag.count("potion")'), await story.texts('#story-caption li, #loop1 li')],
        [2, ['egg × 1', 'egg × 4 Drop']],
      );
      const past = await story.find('#loop1');
      await story.go('Next');
      await story.click('#story > .simple-inventory-wrapper >> text=Sell');
      assert.deepEqual(await story.texts('.simple-inventory-listing'), ['egg × 2', 'egg × 3 Sell']);
      assert.match(await past.evaluate(({ textContent }) => textContent), /4/, 'a past list is left alone');
      await story.back();
      assert.equal(await story.text('#story-caption li'), '…');
    },
  );

  test('a list fits a phone, and works inside <<type>>', async (play) => {
    const list = '<<inv $a drop stack use inspect all filter>>';
    const story = await play(
      storyWith(
        `<<pickup $a "${'long'.repeat(20)}" 1e15>><<if Macro.has("type")>><<type 1ms>>${list}<</type>><<else>>${list}<</if>>`,
      ),
      { width: 320, touch: true },
    );
    await story.waitFor(() => document.querySelector('.all-link')?.textContent === 'Drop all');
    await story.tap('.use-link');
    assert.equal(await story.text(`${row('potion')} .item-count`), '× 2');
    assert.equal(
      await story.page.$eval('.simple-inventory-wrapper', (box) => box.scrollWidth - box.clientWidth),
      0,
    );
  });
});
