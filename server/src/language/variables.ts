import type { Field } from '../algebra/field';
import type { Monomial, TermOrdering } from '../algebra/monomial';
import { Ring } from '../algebra/ring';
import { MAXIMUM_NAME_LENGTH } from './limits';

/** A ring's variables: finds them in words, and shares the monomials made of them. */
export class Variables {
  readonly rings: Readonly<Record<TermOrdering, Ring>>;
  private readonly positions: ReadonlyMap<string, number>;
  private readonly lengths: readonly number[];
  private readonly monomials = new Map<string, Monomial>();

  constructor(
    field: Field<unknown>,
    readonly names: readonly string[],
  ) {
    this.rings = { degrevlex: new Ring(field, names), deglex: new Ring(field, names, 'deglex') };
    this.positions = new Map(names.map((name, position) => [name, position]));
    this.lengths = [...new Set(names.map((name) => name.length))].sort((left, right) => right - left);
  }

  indexOf(word: string): number | undefined {
    return this.positions.get(word);
  }

  /** The ways to read a word as variables side by side: none, the only one, or two of many. */
  splits(word: string): number[][] {
    if (word.length > MAXIMUM_NAME_LENGTH) return [];
    // From the end: for each offset, the variables that start there and leave a readable rest.
    const choices = new Array<number[] | undefined>(word.length + 1);
    choices[word.length] = [];
    for (let offset = word.length - 1; offset >= 0; offset--) {
      for (const length of this.lengths) {
        if (offset + length > word.length || !choices[offset + length]) continue;
        const variable = this.positions.get(word.slice(offset, offset + length));
        if (variable !== undefined) (choices[offset] ??= []).push(variable);
      }
    }
    if (!choices[0]) return [];
    const follow = (pick: 0 | -1) => {
      const reading: number[] = [];
      for (let offset = 0; offset < word.length;) {
        const variable = choices[offset]?.at(pick) ?? 0;
        reading.push(variable);
        offset += this.names[variable].length;
      }
      return reading;
    };
    const [longest, shortest] = [follow(0), follow(-1)];
    return longest.every((variable, index) => variable === shortest[index]) ? [longest] : [longest, shortest];
  }

  /** The product of powers, given as variable, exponent, variable, exponent, ... */
  monomial(powers: readonly number[]): Monomial {
    const { unit } = this.rings.degrevlex;
    if (powers.length === 0) return unit;
    const key = powers.join();
    const known = this.monomials.get(key);
    if (known) return known;
    const monomial = unit.slice();
    for (let index = 0; index < powers.length; index += 2) monomial[powers[index]] += powers[index + 1];
    this.monomials.set(key, monomial);
    return monomial;
  }
}
