// The three ways to play a game with one kind of input alone. A target is a selector, or `text=…`.
import assert from 'node:assert/strict';

async function tabTo(story, target) {
  const element = await story.find(target);
  for (let presses = 0; presses < 30; presses++) {
    if (
      await element.evaluate(
        (wanted) => wanted === document.activeElement || wanted === document.activeElement.parentElement,
      )
    )
      return;
    await story.press('Tab');
  }
  assert.fail(`Tab never reaches ${target}`);
}

/** An `<area>` has no box of its own to aim at. */
async function placeOf(story, target) {
  await story.waitFor(
    () => !document.getAnimations().length && !document.querySelector('tw-image-map:not([data-state=ready])'),
  );
  if (!target.startsWith('area')) return target;
  const [left, top, right, bottom] = (await story.attribute(target, 'coords')).split(',').map(Number);
  const { x, y } = await story.box('img[usemap]');
  return { x: x + (left + right) / 2, y: y + (top + bottom) / 2 };
}

/** Each has `choose(target)`, `move(item, target)`, and `moveBefore(item, sibling)` for an earlier sibling. */
export const ways = {
  mouse: (story) => ({
    choose: async (target) => story.click(await placeOf(story, target)),
    move: async (item, target) => story.drag(item, await placeOf(story, target)),
    moveBefore: async (item, sibling) =>
      story.drag(`text=${item}`, await story.point(`text=${sibling}`, 0.2)),
  }),
  taps(story) {
    const choose = async (target) => story.tap(await placeOf(story, target));
    const move = (item, target) => choose(item).then(() => choose(target));
    return {
      choose,
      move,
      moveBefore: (item, sibling) => move(`text=${item}`, `[aria-label$="before ${sibling}."]`),
    };
  },
  keyboard(story) {
    const choose = (target) => tabTo(story, target).then(() => story.press('Enter'));
    return {
      choose,
      move: (item, target) => choose(item).then(() => choose(target)),
      async moveBefore(item, sibling) {
        await choose(`text=${item}`);
        do await story.press('ArrowLeft');
        while (!(await story.announcement()).endsWith(`before ${sibling}.`));
        await story.press('Enter');
      },
    };
  },
};
