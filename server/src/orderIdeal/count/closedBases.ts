import type { Meter } from '../../modular/workspace/meter';
import { CountingKernel, fitsOneCall, LANES, primeWords } from '../matroid/countingKernel';
import { IntegerMinors } from '../matroid/integerMinors';
import { difference, sum, type Natural } from '../matroid/naturals';
import type { VariableSets } from './variableSets';
import type { ViableCandidates } from './viableCandidates';

/** A prime divides every entry that could be a pivot. */
class UnluckyPrimes extends Error {}

/** The undecided candidates in ascending order, and their vectors modulo those chosen. */
interface OpenList {
  readonly members: Int32Array;
  /** In the kernel's words: where each vector lies, or 0 for a zero vector. */
  readonly addresses: Int32Array;
  /** Where there is room for the vectors. */
  readonly storage: number;
}

/**
 * Counts under `scope all`. It decides the variables, and then goes down from the highest monomial, which
 * brings its divisors along. Once no degree above 2 is left, any basis of the rest completes the order ideal.
 */
export class ClosedBases {
  /** A lower bound while the count is under way. */
  found: Natural = 0;
  /** The estimated share that is done. */
  fraction = 0;
  private readonly kernel = new CountingKernel();
  private readonly integerMinors: IntegerMinors;
  /** By the dimension that is left. */
  private readonly lists: OpenList[];
  private readonly chosen: number[] = [];
  private readonly isChosen: Uint8Array;
  /** Holds `stamp` for the candidates that the present sifting has kept. */
  private readonly kept: Float64Array;
  private stamp = 0;

  constructor(
    private readonly candidates: ViableCandidates,
    private readonly variableSets: VariableSets,
    private readonly meter: Meter,
  ) {
    const { kernel } = this;
    const { degrees, rank, vectors, exact, positions } = candidates;
    const size = degrees.length;
    this.isChosen = new Uint8Array(size);
    this.kept = new Float64Array(size);
    kernel.functions.usePrimes(kernel.store(primeWords(vectors.primes)));
    this.integerMinors = new IntegerMinors(kernel, exact, positions, rank);
    const places = Array.from({ length: rank + 1 }, (_, dimension) => ({
      list: kernel.reserve(size) / 4,
      storage: dimension === rank ? kernel.store(vectors.residues) : kernel.reserve(size * dimension * LANES),
    }));
    this.lists = places.map(({ list, storage }) => ({
      members: Int32Array.from(degrees.keys()),
      addresses: kernel.words.subarray(list, list + size),
      storage,
    }));
    const { addresses, storage } = this.lists[rank];
    for (let member = 0; member < size; member++) addresses[member] = storage + 4 * LANES * rank * member;
  }

  /** Undefined where the primes are unlucky. */
  count(): Natural | undefined {
    const { rank, degrees, positions, required } = this.candidates;
    const variables = required.flatMap((member) => (degrees[member] === 1 ? positions[member] : []));
    try {
      this.choose(required, rank, degrees.length, (dimension, length) =>
        this.decideVariables(dimension, length, variables, 1),
      );
      return this.found;
    } catch (error) {
      if (error instanceof UnluckyPrimes) return undefined;
      throw error;
    }
  }

  private decideVariables(dimension: number, length: number, variables: number[], share: number): void {
    const { members, addresses } = this.lists[dimension];
    const end = this.fraction + share;
    while (dimension > 0 && length > 0 && this.candidates.degrees[members[0]] <= 1) {
      if (this.spanningLength(dimension, length) > length) break;
      const member = members[0];
      share /= 2;
      this.choose([member], dimension, length, (lower, left) =>
        this.decideVariables(lower, left, [...variables, this.candidates.positions[member]], share),
      );
      this.fraction = end - share;
      addresses[0] = 0;
      length = this.sift(dimension, length, dimension);
    }
    if (length >= dimension && (dimension === 0 || this.candidates.degrees[members[0]] > 1)) {
      const before = this.found;
      const known = this.variableSets.get(variables);
      if (known === undefined) {
        this.descend(dimension, length);
        this.variableSets.set(variables, difference(this.found, before));
      } else this.found = sum(before, known);
    }
    this.fraction = end;
  }

  private readonly descend = (dimension: number, length: number): void => {
    if (dimension <= 1) {
      this.found = sum(this.found, dimension === 0 ? 1 : length);
      return;
    }
    const { members } = this.lists[dimension];
    const { degrees, divisors } = this.candidates;
    for (let least = 0; length >= Math.max(least, dimension); length--) {
      const member = members[length - 1];
      const count = degrees[member] <= 2 ? this.countBases(dimension, length) : undefined;
      if (count !== undefined) {
        this.found = sum(this.found, count);
        this.meter.step(count);
        return;
      }
      least ||= this.spanningLength(dimension, length);
      const brought = [member];
      for (const divisor of divisors[member]) if (!this.isChosen[divisor]) brought.push(divisor);
      if (length >= least) this.choose(brought, dimension, length, this.descend);
    }
  };

  /** Undefined where they are too many for one call. */
  private countBases(dimension: number, length: number): number | undefined {
    const { members, addresses } = this.lists[dimension];
    if (this.integerMinors.suits(dimension, length)) {
      const chosen = this.chosen.toSorted((left, right) => left - right);
      const count = this.integerMinors.count(chosen, members.subarray(0, length), this.meter.control);
      if (count !== undefined) return count;
    }
    if (!fitsOneCall(dimension, length)) return undefined;
    return lucky(this.kernel.functions.countBasesOfColumns(addresses.byteOffset, length, dimension));
  }

  /** Goes on with the list that is left modulo some of its members, if those are independent. */
  private choose(
    chosen: readonly number[],
    dimension: number,
    length: number,
    goOn: (dimension: number, length: number) => void,
  ): void {
    const { isChosen, lists } = this;
    const lower = dimension - chosen.length;
    if (lower < 0) return;
    this.meter.step(length * dimension * chosen.length);
    for (let index = 0; index < chosen.length; index++) {
      isChosen[chosen[index]] = 1;
      this.chosen.push(chosen[index]);
    }
    const source = lists[dimension];
    const { addresses } = lists[lower];
    const left = this.sift(dimension, length, lower);
    let end = left;
    for (let index = 0; end < left + chosen.length; index++)
      if (isChosen[source.members[index]]) addresses[end++] = source.addresses[index];
    for (; end > left && addresses[end - 1] !== 0; end--) {
      const above = lower + end - left;
      const axis = addresses[end - 1];
      const target = lists[above - 1].storage;
      lucky(this.kernel.functions.contractColumn(axis, addresses.byteOffset, end - 1, above, target));
    }
    if (end === left) goOn(lower, this.sift(lower, left, lower));
    for (let index = 0; index < chosen.length; index++) isChosen[this.chosen.pop() ?? 0] = 0;
  }

  /** Copies to the list of `lower` those members that fit into that dimension with all their divisors. */
  private sift(dimension: number, length: number, lower: number): number {
    const { isChosen, kept } = this;
    const source = this.lists[dimension];
    const target = this.lists[lower];
    const stamp = ++this.stamp;
    let count = 0;
    for (let index = 0; index < length && lower > 0; index++) {
      const member = source.members[index];
      if (source.addresses[index] === 0 || isChosen[member]) continue;
      const divisors = this.candidates.divisors[member];
      let needed = 1;
      for (let next = 0; next < divisors.length && needed <= lower; next++)
        if (!isChosen[divisors[next]]) needed += kept[divisors[next]] === stamp ? 1 : lower;
      if (needed > lower) continue;
      kept[member] = stamp;
      target.members[count] = member;
      target.addresses[count++] = source.addresses[index];
    }
    return count;
  }

  private spanningLength(dimension: number, length: number): number {
    const { byteOffset } = this.lists[dimension].addresses;
    return lucky(this.kernel.functions.spanningLength(byteOffset, length, dimension));
  }
}

function lucky(result: number): number {
  if (result < 0) throw new UnluckyPrimes();
  return result;
}
