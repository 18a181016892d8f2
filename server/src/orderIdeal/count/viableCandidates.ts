import { degree, divides } from '../../algebra/monomial';
import type { Control } from '../../control';
import { MAXIMUM_ELEMENTS, type FaithfulVectors } from '../matroid/countingKernel';
import { faithfulVectors } from '../matroid/faithfulVectors';
import type { MonomialVectors } from '../matroid/vectors';
import type { StateSpace } from './stateSpace';

/** The candidates of `scope all`, less those that plainly depend on their own divisors. They are numbered anew. */
export interface ViableCandidates {
  readonly rank: number;
  readonly positions: readonly number[];
  readonly degrees: readonly number[];
  /** All proper divisors of each, highest first. */
  readonly divisors: readonly (readonly number[])[];
  readonly required: readonly number[];
  readonly vectors: FaithfulVectors;
  readonly exact: MonomialVectors;
}

/** Undefined where they do not suit the kernel, or a required one is not among them. */
export function viableCandidates(
  { space, vectors }: StateSpace,
  control: Control,
): ViableCandidates | undefined {
  const { orderIdeal } = space.quotient;
  const rank = orderIdeal.length;
  if (rank === 0 || rank > MAXIMUM_ELEMENTS || space.candidates.length === 0) return undefined;
  const positions: number[] = [];
  const divisors: number[][] = [];
  const numbers = new Map<number, number>();
  let lastChecked = 4 * rank;
  for (let layer = [0]; layer.length > 0;) {
    const first = positions.length;
    for (const [index, { indices }] of vectors.of(layer, control).entries()) {
      const monomial = space.candidates[layer[index]];
      const isProperDivisor = (coordinate: number) =>
        divides(orderIdeal[coordinate], monomial) && !divides(monomial, orderIdeal[coordinate]);
      if (Array.from(indices).every(isProperDivisor)) continue;
      const below = space.divisors[layer[index]].flatMap((position) => numbers.get(position) ?? []);
      const all = new Set(below.flatMap((divisor) => [divisor, ...divisors[divisor]]));
      numbers.set(layer[index], positions.push(layer[index]) - 1);
      divisors.push([...all].sort((left, right) => right - left));
    }
    const multiples = new Set(positions.slice(first).flatMap((position) => space.multiples[position]));
    layer = [...multiples].filter((position) =>
      space.divisors[position].every((below) => numbers.has(below)),
    );
    // Exact vectors of high degrees are costly, so it pays to learn early that the minors are too large.
    if (layer.length === 0 || positions.length < 2 * lastChecked) continue;
    if (!faithfulVectors(vectors, positions, rank, control)) return undefined;
    lastChecked = positions.length;
  }
  const required = [...new Set([0, ...(space.required ?? [])])].map((position) => numbers.get(position));
  const faithful = faithfulVectors(vectors, positions, rank, control);
  if (!faithful || !required.every((member) => member !== undefined)) return undefined;
  const degrees = positions.map((position) => degree(space.candidates[position]));
  return { rank, positions, degrees, divisors, required, vectors: faithful, exact: vectors };
}
