import type { ResidueField } from '../../algebra/fields/field';
import type { Monomial } from '../../algebra/monomial';
import type { ScaledVector } from '../../algebra/scaledVector';
import type { Model } from '../../quotient/f4/lifting/model';
import type { FiniteAlgebra } from '../algebra/finiteAlgebra';

/** A sparse vector over Q, by ascending index. */
export interface ScaledColumn extends ScaledVector {
  readonly indices: readonly number[];
}

/** A non-zero quotient algebra over Q, as solving sees it. */
export interface RationalAlgebra {
  readonly variables: readonly string[];
  /** How many of the first variables stand for the generators of a number field. */
  readonly generatorCount: number;
  /** An order ideal, ascending in some term ordering. */
  readonly basis: readonly Monomial[];
  /** Tries for the proof first. */
  readonly isProven: boolean;
  /** Tries, once, to prove the quotient. Images modulo primes hold for it whether they come before or after. */
  tryProof(): void;
  /** Tries, once and in place of `tryProof`, to prove only that the dimension is at most the basis's size. */
  boundsDimension(): boolean;
  /** Takes note of a proof that there are as many distinct solutions as the basis has monomials. */
  noteCount(): void;
  /** The recorded run of F4, where that gives the images with nothing else. */
  readonly model: Model<unknown> | undefined;
  coordinates(monomials: readonly Monomial[]): ScaledColumn[];
  /** Undefined where the reduction changes the basis or meets a denominator. */
  reduce(field: ResidueField): AlgebraImage | undefined;
}

export interface AlgebraImage {
  readonly field: ResidueField;
  readonly algebra: FiniteAlgebra<number>;
}
