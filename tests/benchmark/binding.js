import { inRounds, mainThreadTime } from './stage.js';

/** 100 meters and 100 containers of five items, each following its own variable or else none. */
function story(isBound) {
  const pair = (n) =>
    isBound
      ? `<<meter "$hp[${n}]" 10>><<drop>><<fromSource "$bags[${n}]">><</drop>>`
      : `<tw-meter value="5" max="10"></tw-meter><<drop>>${'<<drag>>a<</drag>>'.repeat(5)}<</drop>>`;
  return `<<button Click>><<set $clicks to 1>><</button>>${Array.from({ length: 100 }, (_, n) => pair(n)).join('')}
:: StoryInit
<<set $hp to Array(100).fill(5), $bags to Array.from({ length: 100 }, () => Array(5).fill('a'))>>`;
}

const timeToClick = (player) => async () => {
  const point = await player.point('#passages button');
  const clicks = 40;
  return (
    (await mainThreadTime(player, async () => {
      for (let click = 0; click < clicks; click++) await player.click(point);
    })) / clicks
  );
};

export const bindingWorkloads = [
  {
    name: 'Main-thread time of a click that changes nothing, with 200 elements',
    unit: 'ms',
    measure: async (stage) =>
      inRounds(7, {
        unbound: timeToClick(await stage.play(story(false), stage.kit)),
        bound: timeToClick(await stage.play(story(true), stage.kit)),
      }),
  },
  {
    name: 'Idle page with 200 bound elements: functions of the kit run in 3 seconds',
    unit: 'calls',
    async measure(stage) {
      const player = await stage.play(story(true), `${stage.kit}//# sourceURL=twine-kit.js`);
      const client = await player.page.createCDPSession();
      await client.send('Profiler.enable');
      await client.send('Profiler.startPreciseCoverage', { callCount: true });
      await player.reload();
      async function callsDuring(act) {
        await client.send('Profiler.takePreciseCoverage');
        await act();
        const { result } = await client.send('Profiler.takePreciseCoverage');
        return result
          .filter(({ url }) => url === 'twine-kit.js')
          .flatMap(({ functions }) => functions)
          .reduce((sum, { ranges }) => sum + ranges[0].count, 0);
      }
      await player.wait(1000);
      // The click shows that calls are being counted.
      return {
        idle: await callsDuring(() => player.wait(3000)),
        'one click': await callsDuring(() => player.click('#passages button')),
      };
    },
  },
];
