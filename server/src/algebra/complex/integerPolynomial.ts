import { addSizes, integerSize, sizeOf, type Ball, type Dyadic, type Size } from './ball';
import { upperHull } from './startingPoints';

/** The last bit of an evaluation lies `precision` below the largest term. The point is within `reach` of 0. */
export interface FixedPoint {
  readonly precision: number;
  readonly unit: Size;
  readonly reach: Size;
}

export function derivativeOf(coefficients: readonly bigint[]): bigint[] {
  return coefficients.slice(1).map((value, power) => value * BigInt(power + 1));
}

/** A polynomial with integer coefficients, from degree 0 up, and its values. */
export class IntegerPolynomial {
  readonly sizes: readonly Size[];
  /** The powers that can give the largest term. */
  private readonly hull: readonly number[];

  constructor(readonly coefficients: readonly bigint[]) {
    this.sizes = coefficients.map(integerSize);
    this.hull = upperHull(this.sizes);
  }

  get degree(): number {
    return this.coefficients.length - 1;
  }

  derivative(): IntegerPolynomial {
    return new IntegerPolynomial(derivativeOf(this.coefficients));
  }

  /** The value at numerator / denominator, times denominator^degree. */
  homogeneousValue(numerator: bigint, denominator: bigint): bigint {
    let value = 0n;
    let scale = 1n;
    for (let power = this.degree; power >= 0; power--, scale *= denominator)
      value = value * numerator + this.coefficients[power] * scale;
    return value;
  }

  /**
   * Encloses the value at a point other than 0, for a polynomial other than 0. Horner's rule runs
   * in fixed point, `precision` bits below the largest term.
   */
  evaluate(point: Dyadic, precision: number): Ball {
    const { degree } = this;
    const reach = addSizes(sizeOf(point), -Infinity);
    const unit = this.largestTerm(reach) - precision;
    const { real, imaginary, exponent } = this.horner(point, { precision, unit, reach });
    return { real, imaginary, exponent, radius: unit + Math.log2(degree + 1) + 2 };
  }

  /** Along the hull, the terms' sizes rise and then fall. */
  private largestTerm(reach: Size): Size {
    const { sizes, hull } = this;
    let low = 0;
    for (let high = hull.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      const rise = sizes[hull[middle + 1]] - sizes[hull[middle]] + (hull[middle + 1] - hull[middle]) * reach;
      if (rise > 0) low = middle + 1;
      else high = middle;
    }
    return sizes[hull[low]] + hull[low] * reach;
  }

  /** A step's error is later multiplied by point^power, so it stays under 3 * 2^(unit - power * reach). */
  protected horner(point: Dyadic, { unit, reach }: FixedPoint): Dyadic {
    const { coefficients, degree } = this;
    let real = 0n;
    let imaginary = 0n;
    let exponent = Math.floor(unit - (degree + 1) * reach);
    for (let power = degree; power >= 0; power--) {
      const next = Math.floor(unit - power * reach);
      const shift = BigInt(next - exponent - point.exponent);
      const product = real * point.real - imaginary * point.imaginary;
      imaginary = (real * point.imaginary + imaginary * point.real) >> shift;
      real = (product >> shift) + (coefficients[power] >> BigInt(next));
      exponent = next;
    }
    return { real, imaginary, exponent };
  }
}
