import type Fraction from 'fraction.js';
import type { SparseVector } from '../algebra/linear/vector';
import type { Run } from './packedFractions';

/** A rational vector whose entries stay as they were found until `values` is read. Printing needs no more. */
export interface LiftedVector extends SparseVector<Fraction> {
  readonly indices: Int32Array;
  readonly values: Fraction[];
  /** The entries from the last downwards. */
  readonly runs: readonly Run[];
}

export function liftedVector(indices: Int32Array, runs: readonly Run[]): LiftedVector {
  let values: Fraction[] | undefined;
  // An object's own getter survives copying, unlike a class's.
  return {
    indices,
    runs,
    get values() {
      return (values ??= runs.flatMap((run) => [...run]).reverse());
    },
  };
}

export function isLifted(vector: SparseVector<unknown>): vector is LiftedVector {
  return 'runs' in vector;
}
