/** How full each matching meter looks, to two places. */
export const fills = (story, selector = 'tw-meter') =>
  story.page.$$eval(selector, (meters) =>
    meters.map(
      (meter) =>
        Math.round(
          (100 * meter.querySelector('.meter-bottom').getBoundingClientRect().width) / meter.offsetWidth,
        ) / 100,
    ),
  );

export const animationsEnded = (story) =>
  story.waitFor(() => !document.getAnimations().some(({ effect }) => effect.target.closest('tw-meter')));

/** The first and last fill of the animation that is running, if one is. */
export const runningLeg = (story, selector = 'tw-meter') =>
  story.page.$eval(`${selector} .meter-bottom`, (fill) => {
    const frames = fill.getAnimations()[0]?.effect.getKeyframes();
    return (
      frames &&
      [frames[0], frames.at(-1)].map(({ transform }) => parseFloat(transform.slice('scaleX('.length)))
    );
  });

/** Story JavaScript that logs meter events, as they reach the document, to `setup.heard`. */
export const hearing = `setup.heard = [];
  $(document).on(':meter-animation-start :meter-animation-complete', (event) => setup.heard.push(event.type.slice(17) + ' ' + event.meter.settings.id));`;
