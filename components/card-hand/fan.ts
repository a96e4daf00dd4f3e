/** The share of a card's width that shows beside its neighbour. At the least, a tap on its middle must reach it. */
const showing = { most: 0.94, least: 0.62 };
/** In a hand narrower than this, as on a phone, cards cover only each other's margins. */
const narrow = 480;

/** Cards are opaque, and take the colour of whatever is behind the hand. */
function backdropOf(element: Element | null): string {
  const colour = element ? getComputedStyle(element).backgroundColor : 'Canvas';
  return element && /^rgba|\//.test(colour) ? backdropOf(element.parentElement) : colour;
}

/** Tells each card its place in the fan. Cards that would be too well hidden go in another fan below. */
export function spreadFan(hand: HTMLElement, cards: HTMLElement[]): void {
  const cardWidth = cards[0]?.offsetWidth;
  if (!cardWidth) return;
  // The tilt swings the outermost corners out a little on each side.
  const isNarrow = hand.clientWidth < narrow;
  const room = Math.max(0, hand.clientWidth - cardWidth * (isNarrow ? 1.1 : 1.25));
  const rows = Math.ceil(
    cards.length / (Math.floor(room / (cardWidth * showing[isNarrow ? 'most' : 'least'])) + 1),
  );
  const perRow = Math.ceil(cards.length / rows);
  hand.style.setProperty('--_backdrop', backdropOf(hand));
  cards.forEach(({ style }, index) => {
    const row = Math.floor(index / perRow);
    const gaps = Math.min(perRow, cards.length - row * perRow) - 1;
    const fromMiddle = (index % perRow) - gaps / 2;
    const tilt = fromMiddle * Math.min(isNarrow ? 2 : 4, 18 / (gaps || 1));
    const place = {
      row: row + 1,
      x: `${fromMiddle * Math.min(cardWidth * showing.most, room / (gaps || 1))}px`,
      y: `${tilt ** 2 / 60}em`,
      tilt: `${tilt}deg`,
    };
    for (const [name, value] of Object.entries(place)) style.setProperty(`--_${name}`, `${value}`);
  });
}
