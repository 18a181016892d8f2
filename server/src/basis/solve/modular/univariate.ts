import type { Field } from '../../../algebra/field';
import type { Control } from '../../../control';

/** Coefficients from degree 0 up. The last is not zero, so the zero polynomial is empty. */
export type Univariate<Element> = readonly Element[];

export interface Factor<Element> {
  readonly polynomial: Univariate<Element>;
  readonly multiplicity: number;
}

const PRODUCTS_PER_CHECKPOINT = 20_000;

/** Polynomials in one variable over GF(p). */
export class UnivariateRing<Element> {
  readonly one: Univariate<Element>;
  private products = 0;

  constructor(
    readonly field: Field<Element>,
    private readonly control: Control,
  ) {
    this.one = [field.one];
  }

  /** Drops the leading zeros, in place. */
  trim(coefficients: Element[]): Univariate<Element> {
    coefficients.length = coefficients.findLastIndex((value) => !this.field.isZero(value)) + 1;
    return coefficients;
  }

  /** X - root. */
  linear(root: Element): Univariate<Element> {
    return [this.field.negate(root), this.field.one];
  }

  subtract(left: Univariate<Element>, right: Univariate<Element>): Univariate<Element> {
    const { field } = this;
    const difference = Array.from({ length: Math.max(left.length, right.length) }, (_, power) =>
      field.subtract(left.at(power) ?? field.zero, right.at(power) ?? field.zero),
    );
    return this.trim(difference);
  }

  multiply(left: Univariate<Element>, right: Univariate<Element>): Univariate<Element> {
    if (left.length === 0 || right.length === 0) return [];
    const product = new Array<Element>(left.length + right.length - 1).fill(this.field.zero);
    left.forEach((factor, shift) => this.addMultiple(product, factor, right, shift));
    return product;
  }

  product(factors: readonly Univariate<Element>[]): Univariate<Element> {
    return factors.reduce((product, factor) => this.multiply(factor, product), this.one);
  }

  quotient(dividend: Univariate<Element>, divisor: Univariate<Element>): Univariate<Element> {
    return this.divide(dividend, divisor).quotient;
  }

  remainder(dividend: Univariate<Element>, divisor: Univariate<Element>): Univariate<Element> {
    return this.divide(dividend, divisor).remainder;
  }

  /** Monic. `left` is not zero. */
  greatestCommonDivisor(left: Univariate<Element>, right: Univariate<Element>): Univariate<Element> {
    while (right.length > 0) [left, right] = [right, this.remainder(left, right)];
    return this.multiply([this.field.inverse(left[left.length - 1])], left);
  }

  derivative(polynomial: Univariate<Element>): Univariate<Element> {
    const { field } = this;
    let power = field.zero;
    return this.trim(
      polynomial.slice(1).map((value) => field.multiply(value, (power = field.add(power, field.one)))),
    );
  }

  powerModulo(
    base: Univariate<Element>,
    exponent: bigint,
    modulus: Univariate<Element>,
  ): Univariate<Element> {
    let power = this.one;
    for (const digit of exponent.toString(2)) {
      power = this.multiply(power, power);
      power = this.remainder(digit === '1' ? this.multiply(base, power) : power, modulus);
    }
    return power;
  }

  /** A monic polynomial as a product of powers of coprime, squarefree, monic ones (Musser). */
  squarefreeFactors(polynomial: Univariate<Element>): Factor<Element>[] {
    const factors: Factor<Element>[] = [];
    let repeated = this.greatestCommonDivisor(polynomial, this.derivative(polynomial));
    let distinct = this.quotient(polynomial, repeated);
    for (let multiplicity = 1; distinct.length > 1; multiplicity++) {
      const remaining = this.greatestCommonDivisor(repeated, distinct);
      if (remaining.length < distinct.length)
        factors.push({ polynomial: this.quotient(distinct, remaining), multiplicity });
      repeated = this.quotient(repeated, remaining);
      distinct = remaining;
    }
    if (repeated.length === 1) return factors;
    // The derivative misses the multiplicities that p divides: what is left is g(X^p) = g(X)^p.
    const prime = Number(this.field.characteristic);
    const roots = this.squarefreeFactors(repeated.filter((_, power) => power % prime === 0));
    return [...factors, ...roots.map((root) => ({ ...root, multiplicity: prime * root.multiplicity }))];
  }

  squarefreePart(polynomial: Univariate<Element>): Univariate<Element> {
    return this.product(this.squarefreeFactors(polynomial).map((factor) => factor.polynomial));
  }

  private divide(dividend: Univariate<Element>, divisor: Univariate<Element>) {
    const { field } = this;
    const inverse = field.inverse(divisor[divisor.length - 1]);
    const remainder = [...dividend];
    const quotient: Element[] = [];
    for (let shift = dividend.length - divisor.length; shift >= 0; shift--) {
      const factor = field.multiply(remainder[shift + divisor.length - 1], inverse);
      this.addMultiple(remainder, field.negate(factor), divisor, shift);
      quotient.push(factor);
    }
    return { quotient: quotient.reverse(), remainder: this.trim(remainder) };
  }

  private addMultiple(target: Element[], factor: Element, source: Univariate<Element>, shift: number): void {
    const { field } = this;
    if (field.isZero(factor)) return;
    for (let power = 0; power < source.length; power++)
      target[shift + power] = field.add(target[shift + power], field.multiply(factor, source[power]));
    this.products += source.length;
    if (this.products < PRODUCTS_PER_CHECKPOINT) return;
    this.products = 0;
    this.control.checkpoint();
  }
}
