import type Fraction from 'fraction.js';
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Polynomial } from '../../algebra/ring';
import type { Control } from '../../control';
import { Primes } from '../../modular/primes';
import { refuted } from '../../quotient/f4/proofs/generators';
import { liftComponents } from './componentLifting';
import { ExactAlgebra } from './exactAlgebra';
import { FormImages } from './formImages';
import type { Component } from './modularRepresentation';
import { coversAllSolutions, vanishesOnSquares } from './proof';
import type { RationalAlgebra } from './rationalAlgebra';
import { squareImages } from './squares';
import { homogenized } from './substitution';
import { allVanish, substitutionsOf, ThreadedCheck, type Candidates } from './substitutionCheck';
import { lastSymmetricVariable } from './symmetry';

/** These products of residues take less time than setting up the exact quotient. */
const SMALL_WORK = 5_000_000;
/** From these products on, a thread has started sooner than they are done. */
const THREADED_WORK = 100_000_000;
/** Each further bit of a form's coefficients adds one for every solution to the representation. */
const FIRST_BOUND = 4n;

/**
 * The last variable, whose matrix is the sparsest, with the field's generators, which tell the embeddings
 * apart. Then forms with ever larger coefficients.
 */
function* candidateForms({ variables, generatorCount }: RationalAlgebra): Generator<bigint[], never> {
  yield variables.map((_, index) =>
    BigInt(index < generatorCount ? index + 1 : index === variables.length - 1),
  );
  const random = xoroshiro128plus(1);
  yield variables.map(() => uniformBigInt(random, -FIRST_BOUND, FIRST_BOUND));
  // Where that fails too, the cause is mostly a symmetry, which equal coefficients keep.
  for (let bound = FIRST_BOUND + BigInt(variables.length >> 1); ; bound += bound / 5n + 1n) {
    const coefficients = new Set<bigint>();
    while (coefficients.size < variables.length) coefficients.add(uniformBigInt(random, -bound, bound));
    yield [...coefficients];
  }
}

/** The exact description of the solutions over Q. After `confirm`, it is proven if the quotient is, or by its count. */
export class Representation {
  readonly components: readonly Component<bigint>[];
  /** Whether the count proves all that was said of the solutions so far, even if the quotient is not proven. */
  private restsOnCount = false;
  private pendingCheck?: ThreadedCheck;
  private readonly exact: ExactAlgebra;
  private readonly squareCounts: number[] = [];

  constructor(
    private readonly algebra: RationalAlgebra,
    private readonly control: Control,
    private readonly generators?: readonly Polynomial<Fraction>[],
    private readonly primes = new Primes(),
  ) {
    this.exact = new ExactAlgebra(algebra, control);
    this.components = this.findComponents();
  }

  /** Ends the check that a thread may have been given. No answer may be given before. */
  confirm(): { isProvenByCount: boolean } {
    if (this.pendingCheck) {
      if (!this.pendingCheck.verdict(this.control)) throw refuted();
      this.pendingCheck = undefined;
      this.algebra.noteCount();
    }
    return { isProvenByCount: this.restsOnCount };
  }

  close(): void {
    this.pendingCheck?.close();
  }

  /** The number of values that the square of a coordinate takes at the solutions. */
  countSquares(variable: number): number {
    const { generators } = this;
    // The later a variable, the sparser its matrix.
    const twin = generators ? lastSymmetricVariable(generators, variable) : variable;
    return (this.squareCounts[twin] ??= this.liftedSquareCount(twin));
  }

  private liftedSquareCount(variable: number): number {
    const { components, control } = this;
    const distinct = components.reduce((sum, { polynomial }) => sum + polynomial.length - 1, 0);
    const largestMultiplicity = Math.max(...components.map(({ multiplicity }) => multiplicity));
    while (true) {
      const images = squareImages(components, variable, this.primes, control);
      const lifted = liftComponents(
        `comparing the values of ${this.algebra.variables[variable]}`,
        images,
        control,
      );
      if (!lifted) return distinct;
      const [{ polynomial }] = lifted;
      this.confirm();
      this.restsOnCount = false;
      if (!this.algebra.isProven || vanishesOnSquares(this.exact, polynomial, variable, largestMultiplicity))
        return polynomial.length - 1;
    }
  }

  private findComponents(): Component<bigint>[] {
    const { algebra, control } = this;
    const forms = candidateForms(algebra);
    const images = new FormImages(algebra, this.primes, control, ({ components }) => {
      if (!this.generators || !areSimple(components) || !algebra.boundsDimension()) algebra.tryProof();
    });
    while (true) {
      const form = forms.next().value;
      const components = liftComponents('describing the solutions exactly', images.of(form), control);
      if (components && this.withstandsProof(form, components)) return components;
    }
  }

  /** As many distinct points as the dimension can be are all the solutions, if they are solutions. */
  private withstandsProof(form: readonly bigint[], components: readonly Component<bigint>[]): boolean {
    const { algebra, control } = this;
    const generators = areSimple(components) ? this.generators?.map(homogenized) : undefined;
    const candidates = generators && { components, generators };
    const work = candidates ? workWhereCheaper(candidates, algebra.basis.length) : Infinity;
    if (!candidates || work === Infinity)
      return !algebra.isProven || coversAllSolutions(this.exact, form, components, control);
    const isBounded = algebra.boundsDimension();
    if (!isBounded && !algebra.isProven) return true;
    if (control.threads > 1 && work > THREADED_WORK) this.pendingCheck = new ThreadedCheck(candidates);
    else if (allVanish(candidates, control)) algebra.noteCount();
    // Other primes help only if the quotient is right.
    else if (algebra.isProven) return false;
    else throw refuted();
    this.restsOnCount = isBounded;
    return true;
  }
}

/** Of substituting. Infinite where that costs more than multiplying in the quotient, judged by size alone. */
function workWhereCheaper(candidates: Candidates, dimension: number): number {
  const substitutions = substitutionsOf(candidates);
  const work = substitutions.reduce((sum, substitution) => sum + substitution.work, 0);
  const bits = Math.max(...substitutions.map(({ coordinateBits }) => coordinateBits));
  return work < Math.max(SMALL_WORK, dimension ** 3 * bits) ? work : Infinity;
}

function areSimple(components: readonly Component<unknown>[]): boolean {
  return components.every(({ multiplicity }) => multiplicity === 1);
}
