import type Fraction from 'fraction.js';
import { greatestCommonDivisor, leastCommonMultiple } from '../../../algebra/integers';
import { timesVariable } from '../../../algebra/monomial';
import type { SparseVector } from '../../../algebra/vector';
import type { Control } from '../../../control';
import type { Quotient } from '../../../quotient/quotient';

/** The multiplication by an element: integer columns over one denominator. */
export interface Multiplication {
  readonly columns: readonly SparseVector<bigint>[];
  readonly denominator: bigint;
}

/** Dense coordinates, up to a non-zero factor. */
export type Direction = readonly bigint[];

/** The quotient over Q, in integer arithmetic with few greatest common divisors. */
export class ExactAlgebra {
  private readonly variables: Multiplication[] = [];

  constructor(
    private readonly quotient: Quotient<Fraction>,
    private readonly control: Control,
  ) {}

  variable(variable: number): Multiplication {
    return (this.variables[variable] ??= this.multiplicationBy(variable));
  }

  form(coefficients: readonly bigint[]): Multiplication {
    const summands = coefficients.flatMap((coefficient, variable) =>
      coefficient === 0n ? [] : { coefficient, ...this.variable(variable) },
    );
    const denominator = summands.map((summand) => summand.denominator).reduce(leastCommonMultiple, 1n);
    const columns = this.quotient.orderIdeal.map((_, column) => {
      this.control.checkpoint();
      const sums = new Map<number, bigint>();
      for (const summand of summands) {
        const factor = summand.coefficient * (denominator / summand.denominator);
        const { indices, values } = summand.columns[column];
        for (let entry = 0; entry < indices.length; entry++)
          sums.set(indices[entry], (sums.get(indices[entry]) ?? 0n) + factor * values[entry]);
      }
      return { indices: [...sums.keys()], values: [...sums.values()] };
    });
    return { columns, denominator };
  }

  /** The product times the multiplication's denominator. */
  apply({ columns }: Multiplication, vector: Direction): bigint[] {
    const product = vector.map(() => 0n);
    vector.forEach((factor, column) => {
      if (factor === 0n) return;
      const { indices, values } = columns[column];
      if (indices.length > 1 || column % 64 === 0) this.control.checkpoint();
      for (let entry = 0; entry < indices.length; entry++) product[indices[entry]] += factor * values[entry];
    });
    return product;
  }

  /** The products of the vector with polynomials in an element, all up to one common factor. */
  applyPolynomials(
    polynomials: readonly (readonly bigint[])[],
    element: Multiplication,
    vector: Direction,
  ): Direction[] {
    const length = Math.max(...polynomials.map((polynomial) => polynomial.length));
    const sums = polynomials.map(() => vector.map(() => 0n));
    let power = vector;
    for (let exponent = 0; exponent < length; exponent++) {
      this.control.report('checking the solutions exactly', exponent / length);
      let growth = 1n;
      if (exponent > 0) {
        const product = this.apply(element, power);
        const common = product.reduce(greatestCommonDivisor, element.denominator);
        power = product.map((value) => value / common);
        growth = element.denominator / common;
      }
      sums.forEach((sum, index) => {
        this.control.checkpoint();
        const coefficient = polynomials[index].at(exponent) ?? 0n;
        if (coefficient === 0n && growth === 1n) return;
        for (let entry = 0; entry < sum.length; entry++)
          sum[entry] = sum[entry] * growth + coefficient * power[entry];
      });
    }
    return sums;
  }

  get one(): Direction {
    return this.quotient.orderIdeal.map((_, index) => (index === 0 ? 1n : 0n));
  }

  /** Whether an element's power of this exponent is 0, given the element and the multiplication by it. */
  powerVanishes(element: Direction, multiply: (vector: Direction) => Direction, exponent: number): boolean {
    let power = element;
    for (let reached = 1; ; reached++) {
      this.control.checkpoint();
      const content = power.reduce(greatestCommonDivisor, 0n);
      if (content === 0n) return true;
      if (reached === exponent) return false;
      power = multiply(power.map((value) => value / content));
    }
  }

  private multiplicationBy(variable: number): Multiplication {
    const { ring, orderIdeal } = this.quotient;
    const products = orderIdeal.map((monomial) => ring.fromMonomial(timesVariable(monomial, variable)));
    const vectors = [...this.quotient.coordinates(products, this.control)];
    let denominator = 1n;
    for (const { values } of vectors) {
      this.control.checkpoint();
      for (const { d } of Array.from(values))
        if (denominator % d !== 0n) denominator = leastCommonMultiple(denominator, d);
    }
    const columns = vectors.map(({ indices, values }) => {
      this.control.checkpoint();
      return { indices, values: Array.from(values, ({ s, n, d }) => s * n * (denominator / d)) };
    });
    return { columns, denominator };
  }
}
