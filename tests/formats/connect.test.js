// The lines that the manual of 0.1.0 told authors to paste.
import assert from 'node:assert/strict';
import { formats, setting, showing, testIn } from './formats.js';

const released = {
  Harlowe: `const VarRef = require("internaltypes/varref");
TwineKit.connect({
  get: (name) => State.variables[name],
  set: (name, value) => VarRef.create(State.variables, name).set(value),
});
VarRef.on("set", TwineKit.refresh);`,
  Chapbook: `TwineKit.connect({
  get: (name) => engine.state.get(name),
  set: (name, value) => engine.state.set(name, value),
});`,
  Snowman: `TwineKit.connect({
  get: (name) => window.story.state[name],
  set: (name, value) => (window.story.state[name] = value),
});`,
};
const printing = { Harlowe: '$bag', Chapbook: '{bag}', Snowman: '<%= s.bag %>' };

for (const format of formats) {
  testIn(format)("an author's own connect still binds, and gets each path as it is written", async (play) => {
    const story = await play(
      `${setting(format, { hp: 7, table: ['Rope', 'Map'], bag: [] })}<tw-meter bind="hp" max="10" label="Health"></tw-meter>
<tw-drop bind="table" label="Table"></tw-drop>
<tw-drop bind="bag" label="Bag"></tw-drop>

[[Leave]]
:: Leave
You carry ${printing[format.name]}.`,
      { script: released[format.name] },
    );
    await showing(story, 'Rope');
    assert.equal(await story.attribute('tw-meter', 'aria-valuenow'), '7');
    await story.drag('text=Rope', '[bind=bag]');
    assert.deepEqual(await story.texts('tw-drop'), ['Map', 'Rope']);
    await story.click('text=Leave');
    await showing(story, 'You carry Rope.');
    if (format.name !== 'Snowman') await story.reload();
    await showing(story, 'You carry Rope.');
    await story.evaluate(() => {
      TwineKit.connect({ get: (path) => `(${path})`, set() {} });
      document.body.insertAdjacentHTML('beforeend', '<tw-value bind="$hero.hp"></tw-value>');
    });
    await showing(story, '($hero.hp)');
  });
}
