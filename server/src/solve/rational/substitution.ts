import type Fraction from 'fraction.js';
import { derivativeOf } from '../../algebra/complex/integerPolynomial';
import { contentOf } from '../../algebra/euclid';
import { absolute, binomial, bitLength } from '../../algebra/integers';
import { degree, monomialKey, overVariable, type Monomial } from '../../algebra/monomial';
import type { Polynomial } from '../../algebra/ring';
import { overCommonDenominator } from '../../algebra/scaledVector';
import type { Control } from '../../control';
import { FourierPoints, fourierPrimes } from '../residues/fourier';
import { ResidueKernel } from '../residues/kernel';
import { areShortIntegers, storeIntegers, type StoredImage } from '../residues/longIntegers';
import type { Component } from './modularRepresentation';

const BITS_PER_PRIME = 30;
/** The residues that may be kept. This also leaves enough primes with the roots of unity. */
const MAXIMUM_RESIDUES = 2 ** 26;

/** A polynomial with integer coefficients, homogeneous in the variables and one more. */
export type Form = readonly { readonly coefficient: bigint; readonly monomial: Monomial }[];

export function homogenized(generator: Polynomial<Fraction>): Form {
  const total = degree(generator[0].monomial);
  const { numerators } = overCommonDenominator(generator.map(({ coefficient }) => coefficient));
  return generator.map(({ monomial }, index) => ({
    coefficient: numerators[index],
    monomial: [...monomial, total - degree(monomial)],
  }));
}

/** The sum of the coefficients' absolute values is below 2 to this power, and not below half of that. */
function normBits(coefficients: readonly bigint[]): number {
  return bitLength(coefficients.reduce((sum, value) => sum + absolute(value), 0n));
}

/**
 * The generators, made homogeneous, at (numerators, f'): polynomials P that f must divide. It does so
 * modulo primes, and their quotients are those of one integer polynomial Q with short coefficients.
 * Those of Q f - P are then smaller than the product of the primes, which divides them, so they are 0.
 */
export class Substitution {
  /** The component's polynomial, made primitive, so that Q has integer coefficients. */
  private readonly divisor: readonly bigint[];
  private readonly coordinates: readonly (readonly bigint[])[];
  /** Bounds the number of coefficients of f and of each P. */
  private readonly length: number;
  /** The primes that find Q, and those that then make up for f. */
  private readonly primeCounts: readonly [number, number];
  readonly coordinateBits: number;

  constructor(
    { polynomial, numerators }: Component<bigint>,
    private readonly generators: readonly Form[],
  ) {
    const content = contentOf(polynomial.toReversed());
    this.divisor = polynomial.map((value) => value / content);
    this.coordinates = [...numerators, derivativeOf(polynomial)];
    this.coordinateBits = Math.max(...this.coordinates.map(normBits));
    let [length, valueBits] = [polynomial.length, 0];
    for (const terms of generators) {
      const total = degree(terms[0].monomial);
      const ownBits = normBits(terms.map(({ coefficient }) => coefficient));
      length = Math.max(length, total * (polynomial.length - 2) + 1);
      valueBits = Math.max(valueBits, ownBits + total * this.coordinateBits);
    }
    this.length = length;
    // By Mignotte's bound, the norms of f and of P / f multiply to at most 2^length times that of P.
    // So the first primes' product M is above 4 Q, and M times the norm of f is above P.
    const divisorBits = normBits(this.divisor);
    const quotientBits = Math.max(0, valueBits + length - divisorBits) + 3;
    this.primeCounts = [
      Math.ceil(quotientBits / BITS_PER_PRIME),
      Math.ceil((divisorBits + 1) / BITS_PER_PRIME),
    ];
  }

  /** About the products of residues that the check takes. Infinite where it takes too much memory. */
  get work(): number {
    const { generators, coordinates, pointCount, primeCounts } = this;
    const primes = primeCounts[0] + primeCounts[1];
    const degrees = generators.flat().map(({ monomial }) => degree(monomial));
    const largest = degrees.reduce((most, total) => Math.max(most, total), 0);
    // No monomial is multiplied out twice.
    const products = Math.min(
      degrees.reduce((sum, total) => sum + total, 0),
      degrees.length + Number(binomial(largest + coordinates.length, coordinates.length)),
    );
    if ((primes * generators.length + products) * pointCount > MAXIMUM_RESIDUES) return Infinity;
    const transforms = (coordinates.length + generators.length) * Math.log2(pointCount);
    const conversions = generators.length * primeCounts[1] + (coordinates.length * this.coordinateBits) / 200;
    return primes * pointCount * (products + transforms + conversions);
  }

  /** True exactly if every generator vanishes at every point of the component. The work must be finite. */
  vanishes(control: Control, kernel = new ResidueKernel()): boolean {
    kernel.heap.clear();
    const stride = this.length - this.divisor.length + 1;
    const total = stride * this.generators.length;
    const divide = this.divisionIn(kernel, stride);
    const primes = fourierPrimes(this.pointCount);
    const [baseCount, otherCount] = this.primeCounts;
    const images: StoredImage[] = [];
    while (images.length < baseCount + otherCount) {
      control.checkpoint();
      control.report('checking the solutions exactly', images.length / (baseCount + otherCount));
      const image = { prime: primes.next().value, values: kernel.zeros(total) };
      if (!divide(image)) return false;
      images.push(image);
    }
    return areShortIntegers(kernel, images.slice(0, baseCount), images.slice(baseCount), total, control);
  }

  private get pointCount(): number {
    return Math.max(8, 2 ** Math.ceil(Math.log2(this.length)));
  }

  /**
   * Gives the function that writes `stride` coefficients of each P / f, and is false if one leaves a remainder.
   * Where Q has no more, Q f and P have fewer coefficients than there are points at which they agree.
   */
  private divisionIn(kernel: ResidueKernel, stride: number): (image: StoredImage) => boolean {
    const { divisor, coordinates, generators, pointCount } = this;
    const { functions, heap } = kernel;
    const width = 8 * Math.ceil(divisor.length / 8);
    const integers = [divisor, ...coordinates]
      .flatMap((list) => list.concat(new Array<bigint>(width - list.length).fill(0n)))
      .concat(generators.flat().map(({ coefficient }) => coefficient));
    const reduce = storeIntegers(kernel, integers);
    const residues = kernel.zeros(integers.length);
    const points = new FourierPoints(kernel, pointCount);
    const [sum, inverses, one, ...factors] = Array.from({ length: coordinates.length + 3 }, () =>
      kernel.zeros(pointCount),
    );
    const { products, valueOf } = planOfProducts(one, factors, () => kernel.zeros(pointCount));
    const summands = generators.map((terms) => terms.map(({ monomial }) => valueOf(monomial)));

    return ({ prime, values }) => {
      functions.configure(prime);
      reduce(residues, prime);
      // Being primitive, f is not 0, and has its roots among the points of few shifts.
      for (let shift = 2, isInvertible = 0; !isInvertible; shift++) {
        points.choose(prime, shift);
        points.evaluate(sum, residues, width);
        isInvertible = functions.invertEach(inverses, sum, pointCount);
      }
      heap.view(one, pointCount).fill(2 ** 32 % prime);
      factors.forEach((target, index) => points.evaluate(target, residues + width * (index + 1), width));
      for (const [target, left, right] of products) functions.multiplyEach(target, left, right, pointCount);
      let coefficient = residues + width * (factors.length + 1);
      return summands.every((terms, index) => {
        heap.view(sum, pointCount).fill(0);
        for (const term of terms) functions.addMultiple(sum, term, pointCount, heap.words[coefficient++]);
        points.interpolateQuotient(sum, inverses);
        heap.words.copyWithin(values + index * stride, sum, sum + stride);
        return kernel.isZero(sum + stride, pointCount - stride);
      });
    };
  }
}

/** `valueOf` gives a monomial's list, and adds the products that fill it from the lists of 1 and the variables. */
function planOfProducts(one: number, variables: readonly number[], newList: () => number) {
  const products: (readonly [target: number, left: number, right: number])[] = [];
  const known = new Map<string, number>();
  function valueOf(monomial: Monomial): number {
    const variable = monomial.findIndex((exponent) => exponent > 0);
    if (degree(monomial) < 2) return variable < 0 ? one : variables[variable];
    const key = monomialKey(monomial);
    let value = known.get(key);
    if (value === undefined) {
      known.set(key, (value = newList()));
      const rest = valueOf(overVariable(monomial, variable));
      products.push([value, variables[variable], rest]);
    }
    return value;
  }
  return { products, valueOf };
}
