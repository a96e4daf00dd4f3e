import assert from 'node:assert/strict';
import fc from 'fast-check';
import { eachSugarCube } from '../../support/story.js';

const words = [
  'cup',
  'cup',
  'hat',
  'constructor',
  '__proto__',
  'say "hi" \\ \'there\'',
  '"]);window.hacked=1;//',
  '</script>$&',
];
const defaults = { n: 1, list: ['x'] };
const keys = ['n', 'list', 'extra', 'constructor'];

const side = fc.constantFrom('a', 'b');
const word = fc.constantFrom(...words);
const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom('pickUp', 'pickUp', 'drop', 'transfer', 'sort'), side, word),
  },
  {
    weight: 6,
    arbitrary: fc.tuple(
      fc.constantFrom('set', 'set', 'delete', 'push', 'pop'),
      side,
      fc.oneof(word, fc.constant(1)),
      fc.constantFrom(...keys),
    ),
  },
  { weight: 3, arbitrary: fc.constant(['turn']) },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constantFrom('back', 'back', 'back', 'save', 'save', 'load', 'load', 'reload')),
  },
);

/** Changes a persistent object in the page, or a plain one here, in the same way. */
function changeObject(object, [kind, , value, key]) {
  if (kind === 'set') object[key] = key === 'list' ? [value] : value;
  else if (kind === 'delete') delete object[key];
  else object.list?.[kind](value);
}

function changeLists(lists, [kind, from, item]) {
  const list = lists[from];
  if (kind === 'pickUp') list.push(item);
  else if (kind === 'sort') list.sort();
  else if (list.includes(item)) {
    list.splice(list.indexOf(item), 1);
    if (kind === 'transfer') lists[from === 'a' ? 'b' : 'a'].push(item);
  }
}

eachSugarCube('random changes', (test) => {
  test('inventories and objects match a plain reference through turns, Back, reload, save and load', async (play) => {
    const script = `window.changeObject = ${changeObject}; for (const id of 'ab') PersistentObject.define(id, undefined, ${JSON.stringify(defaults)});`;
    const story = await play("Hello\n:: StoryInit\n<<newinventory '$a'>><<newinventory '$b'>>", { script });
    let now = {
      lists: { a: [], b: [] },
      objects: { a: structuredClone(defaults), b: structuredClone(defaults) },
    };
    let history = [structuredClone(now)];
    let saved;

    for (const action of fc.sample(step, { seed: 11, numRuns: 140, unbiased: true })) {
      const [kind, name] = action;
      if (action.length === 4) {
        changeObject(now.objects[name], action);
        await story.evaluate((given) => window.changeObject(window.obj(given[1]), given), action);
      } else if (action.length === 3) {
        changeLists(now.lists, action);
        await story.evaluate(([method, from, item]) => {
          const { variables } = SugarCube.State;
          variables[from][method](
            ...(method === 'transfer' ? [variables[from === 'a' ? 'b' : 'a']] : []),
            item,
          );
        }, action);
      } else if (kind === 'save') saved = [await story.save(), [...history]];
      else {
        if (kind === 'turn') await story.go('Start').then(() => history.push(structuredClone(now)));
        else if (kind === 'reload') await story.reload();
        else if (kind === 'back' && history.length > 1) await story.back().then(() => history.pop());
        else if (kind === 'load' && saved) await story.load(saved[0]).then(() => (history = [...saved[1]]));
        else continue;
        now = structuredClone(history.at(-1));
      }
      assert.deepEqual(
        await story.get(
          "{ lists: { a: $a.inv, b: $b.inv }, objects: { a: { ...obj('a') }, b: { ...obj('b') } } }",
        ),
        now,
        action.join(),
      );
    }
    assert.equal(await story.get('typeof window.hacked'), 'undefined');
  });
});
