import { inRounds, mainThreadTime } from './stage.js';

const each = (markup) => `<<for _n to 0; _n lt 50; _n++>>${markup}<</for>>`;
const story = `${each("<<showmeter `'m' + _n`>>")}\n:: StoryInit\n${each("<<newmeter `'m' + _n`>><<animation 1s>><</newmeter>>")}`;
const moveMeters = (value) => Array.from({ length: 50 }, (_, n) => window.Meter.get(`m${n}`).val(value));

const plainStory = each(
  '<div style="width: 180px; height: 12px; background: #ddd"><div class="fill" style="height: 100%; background: green; transform-origin: left; transition: transform 1s"></div></div>',
);
const movePlain = (value) =>
  document.querySelectorAll('.fill').forEach(({ style }) => (style.transform = `scaleX(${value})`));

function timeToAnimate(player, move) {
  let value = 1;
  return () =>
    mainThreadTime(player, () => player.evaluate(move, (value = 1.1 - value)).then(() => player.wait(1100)));
}

export const meterWorkloads = [
  {
    name: 'Main-thread time while 50 meters animate for a second',
    unit: 'ms',
    async measure(stage) {
      const original = stage.original('meters.js');
      return inRounds(5, {
        kit: timeToAnimate(await stage.play(story, stage.kit), moveMeters),
        original: original && timeToAnimate(await stage.play(story, original), moveMeters),
        plain: timeToAnimate(await stage.play(plainStory, ''), movePlain),
      });
    },
  },
];
