import { absolute, bitLength, residue, smallInverseModulo } from '../../../algebra/integers';
import type { Control } from '../../../control';

/** Rational numbers, from their residues modulo more and more primes. */
export class Residues {
  private modulus = 1n;
  private readonly values: bigint[] = [];

  add(prime: number, residues: readonly number[]): void {
    const big = BigInt(prime);
    const inverse = BigInt(smallInverseModulo(Number(this.modulus % big), prime));
    residues.forEach((value, index) => {
      const known = this.values.at(index) ?? 0n;
      this.values[index] = known + this.modulus * residue((BigInt(value) - (known % big)) * inverse, big);
    });
    this.modulus *= big;
  }

  /** The numerators over a common denominator, where small ones exist. */
  reconstruct(control: Control): bigint[] | undefined {
    const { modulus } = this;
    const bound = 1n << BigInt(Math.max(0, (bitLength(modulus) >> 1) - 8));
    let denominator = 1n;
    let numerators: bigint[] = [];
    for (const value of this.values) {
      control.checkpoint();
      let [previous, remainder, earlier, cofactor] = [modulus, (value * denominator) % modulus, 0n, 1n];
      while (remainder > bound) {
        const quotient = previous / remainder;
        [previous, remainder] = [remainder, previous - quotient * remainder];
        [earlier, cofactor] = [cofactor, earlier - quotient * cofactor];
      }
      const factor = absolute(cofactor);
      denominator *= factor;
      if (denominator > bound) return undefined;
      if (factor > 1n) numerators = numerators.map((numerator) => numerator * factor);
      numerators.push(cofactor < 0n ? -remainder : remainder);
    }
    return numerators;
  }
}
