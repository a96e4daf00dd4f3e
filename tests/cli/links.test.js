import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRules, check, messages, project } from './harness.js';

const script = (twee, code) => `${twee}\n:: Code [script]\n${code}`;

test('a passage that is named in plain text must exist', () => {
  assert.deepEqual(
    check('Go [[in|cave]].').map(({ line, column, severity, message }) => [line, column, severity, message]),
    [[2, 9, 'warn', 'There is no passage "cave". Did you mean "Cave"?']],
  );
  assertRules(
    ['broken-link'],
    [
      ...['[[Attic]]', '[[Up->Attic]]', '[[Attic<-Up][$a to 1]]', '[img[a.png][Attic]]', '[["Attic"]]'],
      ...[
        '[[Go to bed]]',
        '[[Room (2)]]',
        '[[What now?]]',
        '[[Mr. Grey]]',
        '[[Pay $5]]',
        '[[Note: run]]',
        '[[12]]',
      ],
      ...[
        '<<goto "Attic">>',
        '<<goto Attic>>',
        '<<goto [[Attic]]>>',
        '<<include "Attic" "div">>',
        '<<display "Attic">>',
      ],
      ...[
        '<<link "Up" "Attic">><</link>>',
        '<<button [[Up|Attic]]>><</button>>',
        '<<return "Back" "Attic">>',
      ],
      ...[
        '<<textbox "$a" "" "Attic">>',
        '<a data-passage="Attic">Up</a>',
        '<<addcard "Attic">>',
        '<<tw-cover [[Attic]]>>',
      ],
      '<<check "Climb" 3 9>><<success "Attic">><<failure "Cave">><</check>>',
      '[[Code]]\n:: Code [script]\n',
      '[[In/Out]]\n:: In/out\n',
      script('[[Cvae]]', 'Story.add({ name: made, tags: [], text: "" });'),
    ],
  );
});

test('addresses, expressions and passages that only play can make are left alone', () => {
  assertRules(
    [],
    [
      '[[a|https://example.com/a b]] [[b|mailto:a@example.com]] [[c|notes.html]] [[d|art/a]] [[e|#top]] [[f|www.example.com]]',
      '<<set $a to "Cave">>[[$a]] [[Back|previous()]] [[a|"Room " + $a]] [[b|either("A", "B")]] [[c|setup.rooms[0]]]',
      '<<goto `"Room " + 1`>><<include setup.room>><<link "Attic">><</link>><<link "Up" class "big">><</link>>',
      '<<textbox "$a" "" autofocus>><img data-passage="Picture"><<set $grid to [[1, 2]]>>[img[a.png]]',
      '/* [[Attic]] */ {{{[[Attic]]}}} <<widget "mine">><</widget>><<mine [[Attic]] "Attic">>',
      '<<widget "addcard">><</widget>><<addcard "Attic">>',
      '<<if Story.has("Attic")>>[[Attic]]<</if>>',
      '[[Yes|No]]\n:: No\n[[Wait (a bit)]]\n:: Wait (a bit)\n',
      '/* twine-kit-ignore broken-link */ <a data-passage="Attic">Up</a>',
      script('[[Attic]] [[Caves]]', 'Story.add({ name: "Caves", tags: [], text: "" });'),
      script('[[Attic]]', 'Config.navigation.override = (to) => to === "Attic" && "Cave";'),
    ],
  );
});

function inFormat(format, text) {
  const twee = `:: StoryData\n{"format": "${format}", "format-version": "1.0.0",}\n:: Start\n${text}\n:: Cave\n`;
  const folder = project({ 'a.twee': twee });
  assert.match(folder.run('check').notes, new RegExp(`written for ${format} 1.0.0, so only its links`));
  return folder.findings().map(({ rule, message }) => `${rule} ${/"(.*?)"/.exec(message)[1]}`);
}

test('another format gets only broken links and attributes, and is told so', () => {
  const lost = (...names) => names.map((name) => `broken-link ${name}`);
  assert.deepEqual(
    inFormat(
      'Harlowe',
      `$unset <<if>> (if: $a)[[[a->b->A]]] [[B<-b]] (go-to: "C") (link-goto: "Up", 'D') <tw-drop mode="swpa"></tw-drop>
       [[Cave]] [[a->$room]] (link-goto: "Up", "Cave") (goto: "Room " + $n) (print: "[[" + _to + "]]")
       <!-- [[No]] --> \`[[No]]\` <script>a = [[b]]</script> (if: $a)[[(print: 1)]] <tw-link>a</tw-link>`,
    ),
    [...lost('A', 'B', 'C', 'D'), 'bad-attribute swpa'],
  );
  assert.deepEqual(
    inFormat(
      'Chapbook',
      "a: [[b]]\n--\n[[A]] {embed passage: 'B'} {link to: 'Cave'}\n[JavaScript]\nc = [[d]]\n[continue]\n[[C]]",
    ),
    lost('A', 'B', 'C'),
  );
  assert.deepEqual(
    inFormat('Snowman', '<% a = [[b]] %> [[<%= s.to %>]] [[Up|A]] <tw-meter max="<%= s.max %>"></tw-meter>'),
    lost('A'),
  );
  assert.deepEqual(inFormat('SugarCube', '[[Up|A][$a = 1]] <<unheardof>>'), lost('A'));
});

test('an element left open, or given a variable for a number, is a warning', () => {
  const folder = project({
    'a.twee': `:: StoryData\n{"format": "Harlowe"}\n:: Start\n<tw-value bind="$a" /> <tw-meter max="$a"></TW-METER> <tw-mine>`,
  });
  assert.deepEqual(
    folder.findings().map(({ message }) => message),
    [
      '<tw-value> needs its closing tag, </tw-value>.',
      'max must be a number, not "$a". Only bind attributes take a variable.',
    ],
  );
});

test("a slip in one of the kit's elements is a warning", () => {
  assert.deepEqual(
    messages(
      '<tw-metre></tw-metre><tw-drop slot="3" mode="Swpa"></tw-drop><tw-meter max="ten" label=“Life”>',
    ),
    [
      'bad-attribute: The kit has no <tw-metre>. Did you mean <tw-meter>?',
      'bad-attribute: <tw-drop> has no attribute "slot". Did you mean "slots"?',
      'bad-attribute: mode cannot be "Swpa". Did you mean "swap"?',
      'bad-attribute: max must be a number, not "ten".',
      'bad-attribute: label has curly quotes, which HTML reads as part of the value. Use straight ones.',
    ],
  );
  assertRules(
    [],
    [
      '<tw-drop mode=" SWAP " style="a: b" id="a" data-type="a" @slots="1 + 1" label="“Mine”"></tw-drop>',
      '<tw-drag quantity="endless" size="0.5"></tw-drag><tw-mine anything></tw-mine>',
    ],
  );
});

test('a story with hundreds of long names that begin alike has every broken link reported', () => {
  const passages = Array.from(
    { length: 300 },
    (_, n) => `:: The long dark corridor ${n}\n[[The long dark corridoor ${n}]]`,
  );
  const found = check(passages.join('\n'));
  assert.deepEqual([found.length, found[0].suggestion], [300, 'The long dark corridor 0']);
});
