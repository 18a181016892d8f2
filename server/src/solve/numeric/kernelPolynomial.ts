import { withExponent, type Dyadic, type Size } from '../../algebra/complex/ball';
import { derivativeOf, IntegerPolynomial, type FixedPoint } from '../../algebra/complex/integerPolynomial';
import { absolute } from '../../algebra/integers';
import { Arena, type Heap } from '../../modular/workspace/heap';
import { instantiate } from '../../modular/workspace/kernel';
import { DIGIT_BITS, storeDigits } from '../digits';

/** The functions of server/assembly/horner.ts. */
interface Functions {
  setPoint(digits: number, length: number, exponent: number): void;
  evaluate(
    coefficients: number,
    degree: number,
    unit: Size,
    reach: Size,
    result: number,
    spare: number,
  ): number;
}

const DIGIT_SHIFT = BigInt(DIGIT_BITS);
const DIGIT_MASK = (1n << DIGIT_SHIFT) - 1n;
/** A step of the kernel errs by less than this many of the last bits that it keeps. */
const GUARD_BITS = 30;
const LONGEST_POINT = 24;
/** Below it, turning numbers into digits and back costs more than the kernel saves. */
const LEAST_DEGREE = 12;

/** The kernel's memory, which keeps the coefficients of all polynomials that use it, and the last point. */
class HornerKernel {
  private readonly functions: Functions;
  private readonly heap: Heap;
  private readonly scratch: Arena;
  private readonly pointDigits: number;
  private point?: Dyadic;
  private pointLength = 0;
  private view = new Float64Array(0);

  constructor() {
    const { functions, heap } = instantiate('horner');
    this.functions = functions as Functions;
    this.heap = heap;
    this.scratch = new Arena(heap);
    this.pointDigits = heap.claim(8 * LONGEST_POINT);
  }

  store(coefficients: readonly bigint[]): number {
    const { heap } = this;
    const records = heap.claim(2 * coefficients.length);
    storeDigits(heap, coefficients).forEach(({ address, length, isNegative }, power) => {
      heap.words[records + 2 * power] = address;
      heap.words[records + 2 * power + 1] = isNegative ? -length : length;
    });
    return records;
  }

  /** Undefined where the point is too long. */
  evaluate(records: number, degree: number, point: Dyadic, fixedPoint: FixedPoint): Dyadic | undefined {
    if (point !== this.point) this.setPoint(point);
    if (this.pointLength > LONGEST_POINT) return undefined;
    // The sum of the terms outgrows the largest by a digit at most, and guard bits and carries add a few.
    const room = 4 * (Math.ceil(fixedPoint.precision / DIGIT_BITS) + this.pointLength + 8);
    this.scratch.release();
    const result = this.scratch.allocate(2 * room);
    const unit = fixedPoint.unit - GUARD_BITS;
    const length = this.functions.evaluate(records, degree, unit, fixedPoint.reach, result, result + room);
    return {
      real: this.readPart(result / 2, length),
      imaginary: this.readPart(result / 2 + 1, length),
      exponent: DIGIT_BITS * Math.floor(unit / DIGIT_BITS),
    };
  }

  /** The view empties when the memory grows. */
  private get doubles(): Float64Array {
    if (this.view.length === 0) this.view = new Float64Array(this.heap.words.buffer as ArrayBuffer);
    return this.view;
  }

  private setPoint(point: Dyadic): void {
    const { doubles } = this;
    const exponent = Math.floor(point.exponent / DIGIT_BITS);
    const aligned = withExponent(point, DIGIT_BITS * exponent);
    let real = absolute(aligned.real);
    let imaginary = absolute(aligned.imaginary);
    let length = 0;
    for (; (real > 0n || imaginary > 0n) && length < LONGEST_POINT; length++) {
      const at = this.pointDigits / 2 + 4 * length;
      doubles[at] = doubles[at + 1] = (aligned.real < 0n ? -1 : 1) * Number(real & DIGIT_MASK);
      doubles[at + 2] = (aligned.imaginary < 0n ? -1 : 1) * Number(imaginary & DIGIT_MASK);
      doubles[at + 3] = -doubles[at + 2];
      real >>= DIGIT_SHIFT;
      imaginary >>= DIGIT_SHIFT;
    }
    this.point = point;
    this.pointLength = real > 0n || imaginary > 0n ? Infinity : length;
    this.functions.setPoint(this.pointDigits, length, exponent);
  }

  /** Two digits at a time, which a double holds. */
  private readPart(first: number, length: number): bigint {
    const { doubles } = this;
    let part = length % 2 === 1 ? BigInt(doubles[first + 2 * length - 2]) : 0n;
    for (let at = first + 4 * (length >> 1) - 4; at >= first; at -= 4)
      part = (part << (2n * DIGIT_SHIFT)) + BigInt(doubles[at + 2] * 2 ** DIGIT_BITS + doubles[at]);
    return part;
  }
}

/** Runs Horner's rule in WebAssembly where the point is short, however long the coefficients are. */
export class KernelPolynomial extends IntegerPolynomial {
  private records?: number;

  /** @param shared Holds the kernel of the polynomials that are evaluated together, once one needs it. */
  constructor(
    coefficients: readonly bigint[],
    private readonly shared: { kernel?: HornerKernel } = {},
  ) {
    super(coefficients);
  }

  override derivative(): KernelPolynomial {
    return new KernelPolynomial(derivativeOf(this.coefficients), this.shared);
  }

  protected override horner(point: Dyadic, fixedPoint: FixedPoint): Dyadic {
    if (this.degree < LEAST_DEGREE) return super.horner(point, fixedPoint);
    const kernel = (this.shared.kernel ??= new HornerKernel());
    this.records ??= kernel.store(this.coefficients);
    return kernel.evaluate(this.records, this.degree, point, fixedPoint) ?? super.horner(point, fixedPoint);
  }
}
