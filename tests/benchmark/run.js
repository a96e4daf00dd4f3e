// `npm run bench -- [--originals FOLDER] [WORD…]` plays each workload, or those with one of the words in their name.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { bindingWorkloads } from './binding.js';
import { cardWorkloads } from './cards.js';
import { checkerWorkloads } from './checker.js';
import { dragWorkloads } from './drag.js';
import { growthWorkloads } from './growth.js';
import { inventoryWorkloads } from './inventory.js';
import { liveWorkloads } from './live.js';
import { meterWorkloads } from './meters.js';
import { Stage } from './stage.js';
import { storyWorkloads } from './story.js';

const { values, positionals } = parseArgs({
  options: { originals: { type: 'string' } },
  allowPositionals: true,
});
const stage = await Stage.open(values.originals);
const workloads = [
  ...dragWorkloads,
  ...cardWorkloads,
  ...meterWorkloads,
  ...bindingWorkloads,
  ...liveWorkloads,
  ...inventoryWorkloads,
  ...growthWorkloads,
  ...storyWorkloads,
  ...checkerWorkloads,
];

const show = (number) =>
  `${Number(number.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 })}`;

console.log(
  `SugarCube ${stage.format.version}, ${await stage.browser.version()}, ${cpus().length} × ${cpus()[0].model}`,
);
console.log('Medians. In brackets, each figure divided by the first.\n');
try {
  for (const { name, unit, measure } of workloads) {
    if (positionals.length && !positionals.some((word) => name.toLowerCase().includes(word.toLowerCase())))
      continue;
    const results = Object.entries(await measure(stage));
    const [[, first]] = results;
    const figures = results.map(
      ([who, figure], index) =>
        `${who} ${show(figure)} ${unit}${index && first > 0 ? ` (${show(figure / first)})` : ''}`,
    );
    console.log(`${name}\n  ${figures.join(' | ')}`);
    await stage.clear();
  }
} finally {
  await stage.close();
}
