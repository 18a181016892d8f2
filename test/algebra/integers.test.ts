import { checkPrimeSync } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  bitLength,
  inverseModulo,
  isPrime,
  multiplyModulo,
  smallInverseModulo,
} from '../../server/src/algebra/integers';

const residues = fc.constantFrom(2, 3, 32003, 1073741827, 2 ** 31 - 1).chain((prime) => {
  const residue = fc.integer({ min: 1, max: prime - 1 });
  return fc.tuple(fc.constant(prime), residue, residue);
});

describe('arithmetic modulo a small prime', () => {
  it('multiplies and inverts as big integers do', () => {
    fc.assert(
      fc.property(residues, ([prime, left, right]) => {
        expect(multiplyModulo(left, right, prime)).toBe(
          Number((BigInt(left) * BigInt(right)) % BigInt(prime)),
        );
        expect(multiplyModulo(left, smallInverseModulo(left, prime), prime)).toBe(1);
        expect(inverseModulo(BigInt(left), BigInt(prime))).toBe(BigInt(smallInverseModulo(left, prime)));
      }),
      { numRuns: 5000 },
    );
  });

  it('tells primes from composites, strong pseudoprimes included', () => {
    const examples = [0, 1, 2, 7, 61, 2047, 1373653, 25326001].map((value) => [value]);
    fc.assert(
      fc.property(fc.nat(), (value) => isPrime(BigInt(value)) === checkPrimeSync(BigInt(value))),
      { numRuns: 1000, examples },
    );
  });
});

it('counts binary digits', () => {
  fc.assert(fc.property(fc.bigInt({ min: 1n }), (value) => bitLength(-value) === value.toString(2).length));
  expect(bitLength(0n)).toBe(0);
});
