import { property } from '@lit/reactive-element/decorators/property.js';
import { announce } from '../core/announce.js';
import { numberAttribute, warnOfAttribute } from '../core/attributes.js';
import { createElement, setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { isRestoring } from '../core/progress.js';
import { defineStrings } from '../core/strings.js';
import { diceStyles } from './tw-dice.styles.js';

const say = defineStrings({ diceRolled: 'Rolled {faces}{modifier}: {total}.' });

const numbersAttribute =
  (name: string) =>
  (text: string | null): number[] => {
    const numbers = (text?.match(/[^\s,]+/g) ?? []).map(Number);
    if (numbers.every(Number.isInteger)) return numbers;
    warnOfAttribute('tw-dice', name, text, 'whole numbers');
    return [];
  };

/** Which cells of a 3 × 3 grid hold a pip, for each face of a six-sided die. */
const pips = ['', '4', '26', '246', '0268', '02468', '023568'];

function createDie(face: number, sides: number, order: number): HTMLElement {
  const cells = sides === 6 && pips[face];
  const die = createElement(
    'span',
    {
      class: 'tw-die',
      'data-sides': sides,
      style: isRestoring() ? 'animation:none' : `--_order:${Math.min(order, 5)}`,
    },
    cells ? '' : `${face}`,
  );
  for (const cell of cells || '')
    die.append(createElement('i', { style: `grid-area:${Math.floor(+cell / 3) + 1}/${(+cell % 3) + 1}` }));
  return die;
}

/**
 * @summary Shows a roll made elsewhere, and says it to screen readers.
 * @tag tw-dice
 *
 * @cssproperty --tw-die-background - The colour of the dice.
 * @cssproperty --tw-die-color - The colour of their pips and numbers.
 * @cssproperty --tw-die-size - The width of a die.
 */
export class TwDice extends LightElement {
  static override lightStyles = diceStyles;

  /** What each die shows, such as `4 6`. */
  @property({ converter: numbersAttribute('faces') }) faces: readonly number[] | string = [];

  /** How many sides the dice have: one number, or one for each die. The default is 6. */
  @property({ converter: numbersAttribute('sides') }) sides: readonly number[] | number = [];

  /** A number added to the roll. */
  @property({ converter: numberAttribute('tw-dice', 'modifier', 0) }) modifier = 0;

  /** The places, from 0, of dice that were rolled but do not count. */
  @property({ converter: numbersAttribute('dropped') }) dropped: readonly number[] = [];

  /** The total, where it is not the sum of the dice that count and the modifier. */
  @property({ converter: numberAttribute('tw-dice', 'total', undefined) }) total?: number;

  protected override updated(): void {
    const faces = typeof this.faces === 'string' ? numbersAttribute('faces')(this.faces) : this.faces;
    const sides = [this.sides].flat();
    const counted = faces.filter((_, index) => !this.dropped.includes(index));
    const total = this.total ?? counted.reduce((sum, face) => sum + face, this.modifier);
    const modifier = this.modifier ? ` ${this.modifier < 0 ? '−' : '+'} ${Math.abs(this.modifier)}` : '';
    const spoken = faces.length ? say('diceRolled', { faces: counted.join(', '), modifier, total }) : null;
    const dice = faces.map((face, index) => createDie(face, sides[index] ?? sides[0] ?? 6, index));
    for (const index of this.dropped) dice[index]?.classList.add('tw-die-dropped');
    const needsSum = spoken && (modifier || faces.length > 1 || total !== faces[0]);
    this.replaceChildren(
      ...dice,
      needsSum ? createElement('span', { class: 'tw-dice-total' }, `${modifier} = ${total}`) : '',
    );
    setAttribute(this, 'role', spoken && 'img');
    setAttribute(this, 'aria-label', spoken);
    if (spoken) announce(spoken);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-dice': TwDice;
  }
}
