import Fraction from 'fraction.js';
import { fastGreatestCommonDivisor } from '../euclid';
import { exactSquareRoot } from '../integers';
import type { NumberField } from './field';

export function formatRational({ s, n, d }: Fraction): string {
  return d === 1n ? `${s * n}` : `${s * n}/${d}`;
}

/** A fraction known to be in lowest terms, with a positive denominator: this skips the gcd. */
export function reducedFraction(numerator: bigint, denominator: bigint): Fraction {
  const fraction = Object.create(Fraction.prototype) as Fraction;
  fraction.s = numerator < 0n ? -1n : 1n;
  fraction.n = numerator < 0n ? -numerator : numerator;
  fraction.d = denominator;
  return fraction;
}

/** With a denominator from here on, the plain Euclidean algorithm of fraction.js is too slow. */
const LONG = 1n << 256n;

const areShort = (left: Fraction, right: Fraction) => left.d < LONG && right.d < LONG;

/** Only a common factor of the denominators can cancel. */
function longSum(left: Fraction, right: Fraction): Fraction {
  const shared = fastGreatestCommonDivisor(left.d, right.d);
  const numerator = left.s * left.n * (right.d / shared) + right.s * right.n * (left.d / shared);
  if (numerator === 0n) return rationals.zero;
  const common = fastGreatestCommonDivisor(numerator, shared);
  return reducedFraction(numerator / common, (left.d / shared) * (right.d / common));
}

/** Each numerator can only cancel against the other denominator. */
function longProduct(left: Fraction, right: Fraction): Fraction {
  const first = fastGreatestCommonDivisor(left.n, right.d);
  const second = fastGreatestCommonDivisor(right.n, left.d);
  return reducedFraction(
    left.s * right.s * (left.n / first) * (right.n / second),
    (left.d / second) * (right.d / first),
  );
}

export const rationals: NumberField<Fraction> = {
  name: 'Q',
  description: { characteristic: 0n },
  degree: 1,
  generators: [],
  constants: new Map(),
  zero: new Fraction(0),
  one: new Fraction(1),
  add: (left, right) =>
    left.n === 0n ? right : areShort(left, right) ? left.add(right) : longSum(left, right),
  subtract: (left, right) =>
    areShort(left, right) ? left.sub(right) : longSum(left, rationals.negate(right)),
  multiply: (left, right) => (areShort(left, right) ? left.mul(right) : longProduct(left, right)),
  negate: (value) => reducedFraction(-value.s * value.n, value.d),
  inverse({ s, n, d }) {
    if (n === 0n) throw new RangeError('Division by zero.');
    return reducedFraction(s * d, n);
  },
  isZero: (value) => value.n === 0n,
  equals: (left, right) => left.equals(right),
  fromInteger: (value) => reducedFraction(value, 1n),
  fromRational: (value) => value,
  toRational: (value) => value,
  squareRoot({ s, n, d }) {
    const root = exactSquareRoot(s * n * d);
    return root === undefined ? undefined : new Fraction(root, d);
  },
  expand: (coefficient) => (coefficient.n === 0n ? [] : [{ coefficient, exponents: [] }]),
  revive: ({ s, n, d }) => reducedFraction(s * n, d),
  format: formatRational,
  formatCoefficient: formatRational,
  select: (methods) => methods.numberField(rationals),
  toCoordinates: (values) => values,
  fromCoordinates: (coordinates) => coordinates,
  multiplesOfBasis: (coordinates) => [coordinates],
  primeIdeals: (residueField) => [
    { residueField, basis: [1], reduce: (value) => residueField.fromRational(value) },
  ],
};
