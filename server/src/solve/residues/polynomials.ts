import type { ResidueField } from '../../algebra/fields/field';
import { UnivariateRing, type Univariate } from '../../algebra/univariate/univariate';
import type { Control } from '../../control';
import { ResidueKernel } from './kernel';

type Residues = Univariate<number>;

/** Polynomials modulo a prime below 2^31, with the quadratic loops in WebAssembly. */
export class ResiduePolynomials extends UnivariateRing<number> {
  constructor(
    override readonly field: ResidueField,
    private readonly caller: Control,
  ) {
    super(field, 0);
  }

  /** @param first The powers below it are dropped, and the others move down. */
  override multiply(left: Residues, right: Residues, first = 0): Residues {
    const end = left.length + right.length - 1;
    if (left.length === 0 || right.length === 0 || end <= first) return [];
    const kernel = this.kernel();
    const product = kernel.zeros(end - first);
    const [factor, reversed] = [kernel.store(left), kernel.storeReversed(right)];
    kernel.functions.multiply(factor, left.length, reversed, right.length, first, end, product);
    return this.trim(kernel.read(product, end - first));
  }

  override quotient(dividend: Residues, divisor: Residues): Residues {
    if (dividend.length < divisor.length) return [];
    const { kernel, quotient, length } = this.startDivision(dividend, divisor);
    return kernel.read(quotient, length);
  }

  override remainder(dividend: Residues, divisor: Residues): Residues {
    if (dividend.length < divisor.length) return this.trim([...dividend]);
    const { kernel, rest, reversed, quotient, length } = this.startDivision(dividend, divisor);
    const degree = divisor.length - 1;
    const product = kernel.zeros(degree);
    kernel.functions.multiply(quotient, length, reversed, divisor.length, 0, degree, product);
    kernel.functions.addMultiple(rest, product, degree, this.field.modulus - 1);
    return this.trim(kernel.read(rest, degree));
  }

  override greatestCommonDivisor(left: Residues, right: Residues): Residues {
    return this.monicBy(this.euclid(left, right, [], 0).previous);
  }

  override inverseModulo(value: Residues, modulus: Residues): Residues {
    const { remainder, cofactor } = this.euclid(modulus, this.remainder(value, modulus), this.one, 1);
    if (remainder.length === 0) throw new RangeError('Division by zero.');
    return this.monicBy(remainder, cofactor);
  }

  multiplyModulo(left: Residues, right: Residues, modulus: Residues): Residues {
    return this.remainder(this.multiply(left, right), modulus);
  }

  /** Stops at the first remainder of at most `stop` coefficients. `start` is the cofactor of `right`. */
  private euclid(left: Residues, right: Residues, start: Residues, stop: number) {
    const kernel = this.kernel();
    const room = Math.max(left.length, right.length);
    const row = (remainder: Residues, cofactor: Residues) =>
      kernel.store([
        kernel.store(remainder),
        remainder.length,
        kernel.store(cofactor, room),
        cofactor.length,
      ]);
    const [first, second] = [row(left, []), row(right, start)];
    kernel.functions.euclid(first, second, stop);
    const [previous, remainder, cofactor] = [first, second, second + 2].map((list) =>
      kernel.read(kernel.heap.words[list], kernel.heap.words[list + 1]),
    );
    return { previous, remainder, cofactor };
  }

  private startDivision(dividend: Residues, divisor: Residues) {
    const kernel = this.kernel();
    const length = dividend.length - divisor.length + 1;
    const [rest, reversed, quotient] = [
      kernel.store(dividend),
      kernel.storeReversed(divisor),
      kernel.zeros(length),
    ];
    kernel.functions.divide(rest, reversed, divisor.length - 1, length, quotient);
    return { kernel, rest, reversed, quotient, length };
  }

  private kernel(): ResidueKernel {
    this.caller.checkpoint();
    return ResidueKernel.modulo(this.field.modulus);
  }
}
