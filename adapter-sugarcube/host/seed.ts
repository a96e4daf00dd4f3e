/** SugarCube refuses a game with no seed once the generator is on. */
const addSeed: SaveHandler = ({ state }) => void (state.seed ??= State.prng.seed);

/** Turns on the seedable generator, and gives a seed to games that were saved, or left open, without one. */
export function useSeededRandom(): void {
  if (!State.prng.isEnabled()) State.prng.init();

  const open = session.get('state') as { seed?: string } | null;
  if (open && open.seed === undefined) session.set('state', { ...open, seed: State.prng.seed });

  if (Save.onLoad) return Save.onLoad.add(addSeed);
  chainOnLoad();
  // There is room for only one handler, and `StoryInit` may set its own.
  jQuery(document).one(':passageinit', chainOnLoad);
}

function chainOnLoad(): void {
  const { onLoad } = Config.saves;
  Config.saves.onLoad = (save) => {
    addSeed(save);
    onLoad?.(save);
  };
}
