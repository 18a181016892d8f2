import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { fastGreatestCommonDivisor, shortFractions } from '../../../server/src/algebra/euclid';
import { SmallPrimeField } from '../../../server/src/algebra/fields/primeFields';
import { formatRational, rationals } from '../../../server/src/algebra/fields/rationals';
import { absolute, inverseModulo, residue } from '../../../server/src/algebra/integers';
import { TailPrinter } from '../../../server/src/basis/tailPrinter';
import { liftedVector } from '../../../server/src/modular/liftedVector';
import { Reconstruction } from '../../../server/src/modular/reconstruction';
import { GarnerRemaindering, MAXIMUM_GARNER_PRIMES } from '../../../server/src/modular/remaindering/garner';
import { TreeRemaindering } from '../../../server/src/modular/remaindering/productTree';
import { unlimited } from '../../support/randomSystems';
import { largestPrimes, productOf } from './routes';

function greatestCommonDivisor(left, right) {
  while (right !== 0n) [left, right] = [right, left % right];
  return absolute(left);
}

const PRIMES = largestPrimes(MAXIMUM_GARNER_PRIMES + 200);

/** Positive, of any length up to `bits`, and often next to a power of two. */
const naturals = (bits) =>
  fc.integer({ min: 2, max: bits }).chain((length) => {
    const power = 2n ** BigInt(length);
    return fc.oneof(
      fc.noBias(fc.bigInt(1n, power)),
      fc.noBias(fc.bigInt(1n, power)),
      fc.constantFrom(power - 1n, power, power + 1n),
    );
  });
const integers = (bits) =>
  fc.tuple(fc.constantFrom(1n, -1n, 1n, -1n, 0n), naturals(bits)).map(([sign, size]) => sign * size);

const residuesOf = (values, primes) =>
  primes.map((prime) => Int32Array.from(values, (value) => new SmallPrimeField(prime).fromRational(value)));

const textsOf = (runs) => liftedVector(new Int32Array(0), runs).values.map(formatRational);

describe("Euclid's algorithm on long numbers", () => {
  it.each([
    [100, 500],
    [1000, 200],
    [12_000, 12],
  ])('finds the gcd of numbers of %d bits', (bits, numRuns) => {
    fc.assert(
      fc.property(integers(bits), integers(bits), naturals(bits), (left, right, common) => {
        expect(fastGreatestCommonDivisor(left * common, right * common)).toBe(
          common * greatestCommonDivisor(left, right),
        );
      }),
      { numRuns },
    );
  });

  it('finds a fraction however its length is shared between its two parts', () => {
    fc.assert(
      fc.property(naturals(9000), naturals(9000), (top, bottom) => {
        const modulus = productOf(PRIMES.slice(0, 2 + Math.ceil((top * bottom).toString(2).length / 30)));
        fc.pre(greatestCommonDivisor(modulus, bottom) === 1n);
        const found = [...shortFractions(residue(-top * inverseModulo(bottom, modulus), modulus), modulus)];
        expect(found.some(({ numerator, denominator }) => numerator * bottom === -top * denominator)).toBe(
          true,
        );
      }),
      { numRuns: 25 },
    );
  });
});

/** Products of powers of small primes, on both sides of the kernel's bound for those. */
const smoothNumbers = fc
  .array(fc.tuple(fc.constantFrom(2n, 3n, 5n, 7n, 11n, 29n, 89n, 97n, 251n, 257n), fc.bigInt(0n, 40n)), {
    maxLength: 5,
  })
  .map((powers) => powers.reduce((product, [prime, exponent]) => product * prime ** exponent, 1n));

describe('Chinese remaindering', () => {
  it('cancels powers of small primes, in short numbers and in long ones', () => {
    const primes = PRIMES.slice(0, 120);
    const method = new GarnerRemaindering(2).usePrimes(primes);
    const sizes = fc.tuple(smoothNumbers, fc.oneof(fc.constant(1n), naturals(40), naturals(1900)));
    fc.assert(
      fc.property(fc.array(sizes, { minLength: 2 }), (pairs) => {
        const [scale, ...tops] = pairs.map(([smooth, other]) => smooth * other);
        fc.pre(greatestCommonDivisor(productOf(primes), scale) === 1n);
        const values = tops.map((top) => new Fraction(top, scale));
        method.load(residuesOf(values, primes));
        method.scaleBy(scale);
        expect(textsOf([method.fractionsFrom(values.length - 1)])).toEqual(values.map(formatRational));
      }),
      { numRuns: 200 },
    );
  });

  it("gives lowest terms, by Garner's kernel and by the tree alike", () => {
    const primes = PRIMES.slice(0, 30);
    const methods = [new GarnerRemaindering(2).usePrimes(primes), new TreeRemaindering(primes, 2, unlimited)];
    fc.assert(
      fc.property(
        fc.array(integers(400), { minLength: 1 }),
        naturals(400),
        naturals(400),
        (tops, bottom, common) => {
          fc.pre(greatestCommonDivisor(productOf(primes), bottom * common) === 1n);
          const values = tops.map((top) => new Fraction(top, bottom));
          for (const method of methods) {
            method.load(residuesOf(values, primes));
            method.scaleBy(bottom * common);
            expect(textsOf([method.fractionsFrom(values.length - 1)])).toEqual(values.map(formatRational));
            expect(method.residueAt(0)).toBe(residue(tops[0] * common, productOf(primes.slice(0, -2))));
          }
        },
      ),
      { numRuns: 300 },
    );
  });
});

describe('printing lifted fractions', () => {
  it('gives the text that their values give, for any names', () => {
    const primes = PRIMES.slice(0, 30);
    const reconstruction = new Reconstruction(2);
    const names = ['1', 'x', 'α_1^2*y', 'a_name_of_more_than_sixteen_bytes', ...'stuvw'];
    const nearPowerOfTen = fc
      .tuple(fc.nat(40), fc.bigInt(0n, 2n))
      .map(([n, offset]) => 10n ** BigInt(n + 1) - offset);
    const sizes = fc.oneof(fc.constant(1n), naturals(64), naturals(200), nearPowerOfTen);
    const tops = fc.array(fc.tuple(fc.constantFrom(1n, -1n), sizes), { maxLength: names.length - 1 });
    fc.assert(
      fc.property(tops, sizes, fc.nat(1), (signed, bottom, first) => {
        fc.pre(greatestCommonDivisor(productOf(primes), bottom) === 1n);
        const values = signed.map(([sign, size]) => new Fraction(sign * size, bottom));
        const indices = Int32Array.from(values, (_, entry) => first + entry);
        const lifted = liftedVector(
          indices,
          reconstruction.recover(primes, residuesOf(values, primes), unlimited),
        );
        const printer = new TailPrinter(rationals, names);
        expect(printer.textOf(lifted)).toBe(printer.textOf({ indices, values }));
      }),
      { numRuns: 300 },
    );
  });
});

describe('rational reconstruction', () => {
  it('is right or asks for more primes, at every number of primes', () => {
    const fractions = fc
      .tuple(integers(200), naturals(200))
      .map(([top, bottom]) => new Fraction(top, bottom));
    fc.assert(
      fc.property(fc.array(fractions, { maxLength: 6 }), (values) => {
        fc.pre(values.every(({ d }) => greatestCommonDivisor(productOf(PRIMES.slice(0, 18)), d) === 1n));
        const reconstruction = new Reconstruction(2);
        for (let count = 3; count <= 18; count++) {
          const primes = PRIMES.slice(0, count);
          const found = reconstruction.recover(primes, residuesOf(values, primes), unlimited);
          if (found || count === 18) expect(textsOf(found)).toEqual(values.map(formatRational));
        }
      }),
      { numRuns: 40 },
    );
  });

  it.each([new Fraction(5), new Fraction(22, 7)])(
    'does not take a long number for the %s that it is until the last confirming prime',
    (decoy) => {
      const primes = PRIMES.slice(0, 8);
      // A denominator is confirmed by the last primes, an integer by those that follow its length.
      const agreeing = decoy.d === 1n ? primes.slice(0, 2) : primes.slice(0, -1);
      const value = decoy.add(new Fraction(productOf(agreeing) * 3n ** 200n));
      expect(new Reconstruction(2).recover(primes, residuesOf([value], primes), unlimited)).toBeUndefined();
    },
  );

  it("goes on past the kernel's number of primes", () => {
    const values = [
      { s: -1n, n: 3n ** 30_000n, d: 5n ** 21_000n },
      { s: 1n, n: 2n, d: 25n },
    ];
    const found = new Reconstruction(2).recover(PRIMES, residuesOf(values, PRIMES), unlimited);
    expect(textsOf(found)).toEqual(values.map(formatRational));
  });
});
