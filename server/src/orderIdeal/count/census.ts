import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { Echelon } from '../../algebra/echelon';
import type { OrderIdeal } from '../../algebra/orderIdeal';
import { toDense } from '../../algebra/vector';
import { Stopped, type Control } from '../../control';
import { vectorsOf, type SearchSpace } from '../searchSpace';

/** Counts, lists and samples the order ideals of a search space. */
export class Census {
  constructor(private readonly space: SearchSpace) {}

  /** With `stopped`, the count is a lower bound. */
  count(control: Control): { count: bigint; stopped?: Stopped } {
    let count = 0n;
    try {
      for (const search = this.extensions([], 0, control); !search.next().done;) count++;
      return { count };
    } catch (error) {
      if (error instanceof Stopped) return { count, stopped: error };
      throw error;
    }
  }

  *list(control: Control): Iterable<OrderIdeal> {
    for (const chosen of this.extensions([], 0, control)) yield chosen.map((at) => this.space.candidates[at]);
  }

  *sample(size: number, seed: number, control: Control): Iterable<OrderIdeal> {
    const all = [...this.list(control)];
    const random = mersenne(seed);
    for (let drawn = 0; drawn < size && all.length > 0; drawn++) {
      yield all[Number(uniformBigInt(random, 0n, BigInt(all.length - 1)))];
    }
  }

  /** For each candidate, the number of order ideals that contain it. */
  containment(control: Control): bigint[] {
    const counts = this.space.candidates.map(() => 0n);
    for (const chosen of this.extensions([], 0, control)) for (const position of chosen) counts[position]++;
    return counts;
  }

  private *extensions(chosen: number[], blockIndex: number, control: Control): Generator<number[]> {
    const { quotient, scope, relaxation, candidates, divisors, blocks, required } = this.space;
    const { field } = quotient.ring;
    const block = blocks.at(blockIndex);
    if (!block) {
      if (required?.every((position) => chosen.includes(position))) yield chosen;
      return;
    }
    const inBlock = chosen.filter((position) => position >= block.start);
    if (!relaxation) {
      const echelon = new Echelon(field);
      const vectors = vectorsOf(
        quotient,
        scope,
        inBlock.map((position) => candidates[position]),
        control,
      );
      if (!vectors.every((vector) => echelon.add(toDense(field, vector, block.rank)))) return;
    }
    if (inBlock.length === block.rank) return yield* this.extensions(chosen, blockIndex + 1, control);
    for (let next = (inBlock.at(-1) ?? block.start - 1) + 1; next < block.end; next++) {
      control.checkpoint();
      if (divisors[next].every((divisor) => chosen.includes(divisor))) {
        yield* this.extensions([...chosen, next], blockIndex, control);
      }
    }
  }
}
