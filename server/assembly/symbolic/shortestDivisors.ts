import { Buffer } from './buffer';
import { isAtMost } from './exponents';
import { Monomial } from './monomials';
import { Outline, refill } from './outlines';

const MARKS_AT_ONCE = 16;

/** Finds the shortest polynomial of a basis whose lead divides a monomial. */
export class ShortestDivisors {
  /** The shortest first. */
  private basis: Outline[] = [];
  private marks: Buffer = new Buffer();

  use(outlines: Outline[]): void {
    const basis = refill(this.basis, outlines).sort((left, right) => left.length - right.length);
    const marks = this.marks.reserve(4 * (basis.length + MARKS_AT_ONCE));
    for (let at = 0; at < basis.length; at++) store<u32>(marks + 4 * at, basis[at].lead.marks);
  }

  of(monomial: Monomial): Outline | null {
    const basis = this.basis;
    const count = basis.length;
    const lacking = i32x4.splat(~monomial.marks);
    for (let first = 0, marks = this.marks.start; first < count; first += MARKS_AT_ONCE, marks += 64) {
      // The marks rule out most leads that do not divide.
      const low = i16x8.narrow_i32x4_s(passing(marks, lacking), passing(marks + 16, lacking));
      const high = i16x8.narrow_i32x4_s(passing(marks + 32, lacking), passing(marks + 48, lacking));
      for (let bits = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)); bits != 0; bits &= bits - 1) {
        const at = first + ctz(bits);
        if (at < count && isAtMost(basis[at].lead.exponents, monomial.exponents)) return basis[at];
      }
    }
    return null;
  }
}

function passing(marks: usize, lacking: v128): v128 {
  return i32x4.eq(v128.and(v128.load(marks), lacking), i32x4.splat(0));
}
