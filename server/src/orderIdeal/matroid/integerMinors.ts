import { overCommonDenominator } from '../../algebra/scaledVector';
import type { Control } from '../../control';
import { MAXIMUM_ELEMENTS, subsetCount, type CountingKernel } from './countingKernel';
import { integerTableau, LARGEST_INTEGER } from './integerTableau';
import type { MonomialVectors } from './vectors';

/** Fewer do not repay the tableau. More would keep the kernel from its next checkpoint for too long. */
const SUBSETS = { least: 20_000, most: 2 ** 26 };
const LEAST_RANK = 4;
/** Where more of a tableau's entries are zero, deletion and contraction pass over most subsets. */
const MOST_ZEROS = 0.5;
/** It gives up for good once it has declined so many more minors than it has counted. */
const PATIENCE = 50;

/** Counts the bases of dense minors with small determinants, such as a design's, by trying every subset. */
export class IntegerMinors {
  private readonly floats: number;
  private readonly integers: (Float64Array | undefined)[] = [];
  private patience = PATIENCE;

  /** @param positions Each element's place in `vectors`, whose dimension is `rank`. */
  constructor(
    private readonly kernel: CountingKernel,
    private readonly vectors: MonomialVectors,
    private readonly positions: readonly number[],
    private readonly rank: number,
  ) {
    this.floats = kernel.reserve(MAXIMUM_ELEMENTS * rank);
  }

  suits(rank: number, size: number): boolean {
    if (this.patience <= 0 || rank < LEAST_RANK || size > MAXIMUM_ELEMENTS) return false;
    const subsets = subsetCount(rank, size);
    return subsets >= SUBSETS.least && subsets <= SUBSETS.most;
  }

  /** For a minor that it `suits`. Undefined where it declines. */
  count(contracted: readonly number[], elements: Iterable<number>, control: Control): number | undefined {
    const columns = [...contracted, ...elements].map(
      (element) => (this.integers[element] ??= this.integersOf(element, control)),
    );
    const count = columns.every((column) => column !== undefined)
      ? this.countColumns(columns, contracted.length)
      : undefined;
    this.patience += count === undefined ? -1 : 1;
    return count;
  }

  private countColumns(columns: readonly Float64Array[], contracted: number): number | undefined {
    const tableau = integerTableau(columns, contracted);
    if (!tableau) return undefined;
    const { rows, determinant } = tableau;
    const [rank, size] = [rows.length, columns.length - contracted];
    const floats = new Float32Array(this.kernel.words.buffer, this.floats);
    let nonZero = 0;
    for (let row = 0; row < rank; row++) {
      for (let column = 0; column < size; column++) {
        floats[column * rank + row] = rows[row][column];
        if (rows[row][column] !== 0) nonZero++;
      }
    }
    if (nonZero - rank < (1 - MOST_ZEROS) * rank * (size - rank)) return undefined;
    const count = this.kernel.functions.countIntegerBases(this.floats, size, rank, determinant);
    return count < 0 ? undefined : count;
  }

  /** Undefined unless the vector is a multiple of one of small integers. */
  private integersOf(element: number, control: Control): Float64Array | undefined {
    const [{ indices, values }] = this.vectors.of([this.positions[element]], control);
    const fractions = Array.from(values, (value) => this.vectors.quotient.ring.field.toRational(value));
    if (!fractions.every((fraction) => fraction !== undefined)) return undefined;
    const integers = new Float64Array(this.rank);
    for (const [entry, numerator] of overCommonDenominator(fractions).numerators.entries())
      integers[indices[entry]] = Number(numerator);
    return integers.every((integer) => Math.abs(integer) <= LARGEST_INTEGER) ? integers : undefined;
  }
}
