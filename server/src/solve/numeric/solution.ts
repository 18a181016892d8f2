import Fraction from 'fraction.js';
import {
  accuracyOf,
  addSizes,
  divide,
  integerSize,
  upperSize,
  ZERO,
  type Ball,
  type Dyadic,
  type Size,
} from '../../algebra/complex/ball';
import { derivativeOf, type IntegerPolynomial } from '../../algebra/complex/integerPolynomial';
import { isolateRoots } from '../../algebra/complex/isolate';
import type { IsolatedRoot } from '../../algebra/complex/isolatedRoot';
import { contentOf } from '../../algebra/euclid';
import { lowestTerms } from '../../algebra/scaledVector';
import type { Control } from '../../control';
import type { Component } from '../rational/modularRepresentation';
import { KernelPolynomial } from './kernelPolynomial';
import { mayHaveRationalRoots } from './rationalRoots';

/** The coordinates as functions of the separating form. A missing numerator is 0. */
interface Parametrization {
  readonly numerators: readonly (IntegerPolynomial | undefined)[];
  readonly denominator: IntegerPolynomial;
  /** Bounds the coordinate in all of the component's solutions. */
  magnitude(variable: number): Size;
}

export interface RationalSolution {
  readonly multiplicity: number;
  readonly coordinates: readonly Fraction[];
}

/** Numerator over denominator at a point near the root. */
interface Estimate {
  readonly ball: Ball;
  /** The point's distance from the root, times the root's crowding. */
  readonly offset: Size;
  readonly level: number;
}

const GUARD_BITS = 16;
/** Every isolating ball is this near its root. */
const LEAST_LEVEL = 4;

/**
 * A real solution that is not rational, or a pair of conjugate solutions.
 *
 * At any z, numerator / f' is the mean of the coordinate's values x(r) at the roots r of f, with the weights
 * 1 / (z - r). If the other roots weigh at most a share e <= 1 / 16 of the nearest, the mean is within
 * 3 e max |x| of that one's value. So z can be short, however many bits cancel in the polynomials.
 */
export class IrrationalSolution {
  private readonly estimates: Estimate[] = [];
  private place?: { point: Dyadic; offset: Size; level: number; precision: number; slope: Ball };
  /** The bits lost between the root and a coordinate, as far as seen. */
  private loss = GUARD_BITS;

  constructor(
    readonly multiplicity: number,
    private readonly root: IsolatedRoot,
    private readonly parametrization: Parametrization,
  ) {}

  get isReal(): boolean {
    return this.root.isReal;
  }

  /** A ball around a coordinate whose centre has this many right bits. Only 0 has the radius 0. */
  enclose(variable: number, bits: number, control: Control): Ball {
    if (!this.parametrization.numerators[variable]) return ZERO;
    const magnitude = this.parametrization.magnitude(variable);
    for (let level = LEAST_LEVEL; ; level = bits + this.loss) {
      const estimate = this.estimate(variable, level, control);
      const ball = {
        ...estimate.ball,
        radius: addSizes(estimate.ball.radius, estimate.offset + magnitude + 2),
      };
      const accuracy = accuracyOf(ball);
      if (accuracy >= bits) return ball;
      if (estimate.level < bits + this.loss) continue;
      this.loss = Math.ceil(accuracy > 2 ? estimate.level - accuracy + GUARD_BITS : 2 * estimate.level);
    }
  }

  /** The best so far, with an offset of at most 2^-level. */
  estimate(variable: number, level: number, control: Control): Estimate {
    const known = this.estimates.at(variable);
    if (known && known.level >= level) return known;
    control.checkpoint();
    if (!this.place || this.place.level < level || this.place.level > 2 * level)
      this.place = this.placeAt(level, control);
    const { point, precision, slope } = this.place;
    const ball = divide(this.parametrization.numerators[variable]?.evaluate(point, precision) ?? ZERO, slope);
    if (!ball) throw new Error('The derivative was not told from 0.');
    return (this.estimates[variable] = { ball, offset: this.place.offset, level: this.place.level });
  }

  private placeAt(level: number, control: Control) {
    const { root } = this;
    const point = root.encloseApart(level, control);
    for (
      let precision = Math.ceil(Math.max(0, root.cancellation) + level + 2 * GUARD_BITS);
      ;
      precision *= 2
    ) {
      control.checkpoint();
      const slope = this.parametrization.denominator.evaluate(point, precision);
      if (accuracyOf(slope) > level)
        return { point, offset: point.radius + root.crowding, level, precision, slope };
    }
  }
}

/** @param expectedBits Those that most solutions will be asked for. This only saves time. */
export function solutionsOf(
  { multiplicity, polynomial, numerators }: Component<bigint>,
  expectedBits: number,
  control: Control,
): (RationalSolution | IrrationalSolution)[] {
  const shared = {};
  const magnitudes: Size[] = [];
  const parametrization: Parametrization = {
    numerators: numerators.map((values) =>
      values.length > 0 ? new KernelPolynomial(values, shared) : undefined,
    ),
    denominator: new KernelPolynomial(derivativeOf(polynomial), shared),
    // The largest value is within a fifth of itself from its estimate.
    magnitude: (variable) =>
      (magnitudes[variable] ??= 1 + Math.max(...solutions.map((solution) => sizeAt(solution, variable)))),
  };
  const sizeAt = (solution: RationalSolution | IrrationalSolution, variable: number): Size => {
    if (solution instanceof IrrationalSolution)
      return upperSize(solution.estimate(variable, expectedBits + GUARD_BITS, control).ball);
    const { n, d } = solution.coordinates[variable];
    return integerSize(n) - integerSize(d);
  };
  const solutionAt = ({ s, n, d }: Fraction): RationalSolution => {
    const denominator = parametrization.denominator.homogeneousValue(s * n, d);
    const sign = denominator < 0n ? -1n : 1n;
    const values = parametrization.numerators.map((numerator) => {
      control.checkpoint();
      return sign * (numerator?.homogeneousValue(s * n, d) ?? 0n);
    });
    const coordinates = lowestTerms({ numerators: values, denominator: sign * denominator }, control);
    return { multiplicity, coordinates };
  };

  const hasRootZero = polynomial[0] === 0n;
  const content = contentOf(polynomial.toReversed());
  const rest = new KernelPolynomial(
    polynomial.slice(Number(hasRootZero)).map((value) => value / content),
    shared,
  );
  const roots = rest.degree > 0 ? isolateRoots(rest, control) : [];
  const mayBeRational = mayHaveRationalRoots(rest.coefficients, control);
  // The form has integer coefficients, so a solution is rational exactly if its value there is.
  const solutions = roots.map((root, index) => {
    control.report('looking for rational solutions', index / roots.length);
    const value = mayBeRational && root.rationalValue(control);
    return value ? solutionAt(value) : new IrrationalSolution(multiplicity, root, parametrization);
  });
  if (hasRootZero) solutions.unshift(solutionAt(new Fraction(0)));
  return solutions;
}
