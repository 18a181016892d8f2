import { RULE_WORDS } from '../../../modular/workspace/workspace';

/**
 * Multiples of polynomials, on columns in ascending term ordering. It holds no coefficient, so it
 * serves every prime. A row is: lead, offset in `columns`, polynomial, length.
 */
export interface MacaulayMatrix {
  readonly width: number;
  readonly columns: Int32Array;
  /** Rows with distinct leads. None has a term at the lead of one before it. */
  readonly reducers: Int32Array;
  /** The rows to be reduced. */
  readonly rows: Int32Array;
  /** The columns that no reducer leads. */
  readonly free: Int32Array;
}

/** The terms in the reducers' tails: a bound on the multiplications that one row takes. */
export function reducerTerms({ reducers }: MacaulayMatrix): number {
  let terms = 0;
  for (let row = 0; row < reducers.length; row += RULE_WORDS) terms += reducers[row + 3];
  return terms;
}

/** Replaces each entry of the list by its image. */
export function renumber(list: Int32Array, images: Int32Array): Int32Array {
  for (let entry = 0; entry < list.length; entry++) list[entry] = images[list[entry]];
  return list;
}
