import assert from 'node:assert/strict';

export const definitions = `<<item "sword" "Iron sword">><<props type "weapon" weight 3 attack 2 hitPoints "4">><<tags sharp \`["iron"]\`>><<description>>''Nicked'', says $who.<</item>>
<<item "Old Ring">><<unique>><</item>><<item "curse">><<permanent>><</item>>
<<consumable "potion" "Red potion">>Gulp<<set $hp += 5>><<props weight 0.5>><</consumable>><<set $hp to 0, $who to "Ada">>`;

/** Story JavaScript that notes each event as `[type, inventory, target, delta, item]`, with Infinity as text. */
export const hearing = `setup.heard = [];
  const nameOf = (thing) => Object.keys(State.variables).find((name) => State.variables[name] === thing) ?? (thing === document ? null : '?');
  $(document).on(':inventory-update.simple-inventory :inventory-use.simple-inventory', ({ type, inventory, target, delta, item }) =>
    setup.heard.push([type.slice(11), nameOf(inventory), nameOf(target), Object.entries(delta ?? {}).join(' '), item && item.id]));`;

export const takeHeard = (story) => story.get('setup.heard.splice(0)');

/** An inventory's stacks in order, as `id,count id,count`. */
export const stacksOf = (story, path) =>
  story.get(`${path}.list.map((id) => [id, ${path}.count(id)]).join(' ')`);

export async function assertAnswers(story, answers) {
  for (const [expression, answer] of Object.entries(answers))
    assert.deepEqual(await story.get(expression), answer, expression);
}

/** The message that an expression throws. */
export const thrownBy = (story, expression) =>
  story.get(`(() => { try { ${expression}; } catch (error) { return error.message; } })()`);
