import { degree, type Monomial } from '../../../algebra/monomial';
import { outOfMemory } from '../../../control';
import { instanceOf, isRefusedAllocation, type Memory } from '../../../modular/workspace/kernel';
import type { Meter } from '../../../modular/workspace/meter';
import { degreeTooHigh, MAXIMUM_DEGREE, type MonomialOrder } from '../monomialTable';
import type { MacaulayMatrix } from './macaulayMatrix';

/** The functions of server/assembly/symbolic.ts. */
interface Kernel {
  readonly memory: Memory;
  start(variableCount: number, isDeglex: boolean, eliminated: number): void;
  reserve(words: number): number;
  insert(): number;
  writeExponents(monomial: number): void;
  degreeOf(monomial: number): number;
  addSupport(length: number, isShared: boolean): number;
  addPolynomial(lead: number, support: number, length: number): number;
  queueGenerators(): void;
  joinBasis(polynomial: number): void;
  nextDegree(): number;
  matrixOfDegree(degree: number): number;
  interreduction(): number;
  takePairs(degree: number): number;
  writeMinimal(): number;
}

export interface EliminationOrder extends MonomialOrder {
  /** The degree in this many first variables is compared before all else. */
  readonly eliminated?: number;
}

/** `columns` and `monomials` are views, which last until the kernel's next call. */
export interface BuiltMatrix {
  readonly matrix: MacaulayMatrix;
  /** The monomial of each column. */
  readonly monomials: Int32Array;
}

interface CriticalPair {
  readonly first: number;
  readonly second: number;
  /** The least common multiple of the two leading monomials. */
  readonly multiple: Monomial;
}

/** An instance costs more than a small system does, so one is kept, unless its memory has grown past this. */
const LARGEST_SPARE_BYTES = 2 ** 24;
let spare: SymbolicKernel | undefined;

/** The half of F4 that needs no coefficient. Polynomials are numbered from 0, as they are added. */
export class SymbolicKernel {
  private readonly kernel: Kernel;
  private words = new Int32Array(0);
  private variableCount = 0;

  private constructor(private meter: Meter) {
    const host = {
      chargeMeter: (work: number) => this.meter.charge(work),
      refuseDegree() {
        throw degreeTooHigh();
      },
    };
    this.kernel = instanceOf('symbolic', { host }) as Kernel;
  }

  /** Lends an empty kernel to a task. */
  static lend<Result>(
    order: EliminationOrder,
    meter: Meter,
    task: (kernel: SymbolicKernel) => Result,
  ): Result {
    const lent = spare ?? new SymbolicKernel(meter);
    spare = undefined;
    lent.meter = meter;
    lent.variableCount = order.variableCount;
    try {
      lent.kernel.start(order.variableCount, order.ordering === 'deglex', order.eliminated ?? 0);
      return task(lent);
    } catch (error) {
      throw isRefusedAllocation(error) ? outOfMemory() : error;
    } finally {
      if (lent.kernel.memory.buffer.byteLength <= LARGEST_SPARE_BYTES) spare = lent;
    }
  }

  insert(monomial: Monomial): number {
    if (degree(monomial) > MAXIMUM_DEGREE) throw degreeTooHigh();
    this.pass(monomial);
    return this.kernel.insert();
  }

  monomial(id: number): Monomial {
    const start = this.wordAt(this.kernel.reserve(this.variableCount));
    this.kernel.writeExponents(id);
    const exponents: number[] = [];
    for (let variable = 0; variable < this.variableCount; variable++)
      exponents.push(this.words[start + variable]);
    return exponents;
  }

  degreeOf(id: number): number {
    return this.kernel.degreeOf(id);
  }

  /** Ascending monomials, on whose start a polynomial has its terms other than the lead. */
  addSupport(monomials: ArrayLike<number>, isShared: boolean): number {
    this.pass(monomials);
    return this.kernel.addSupport(monomials.length, isShared);
  }

  addPolynomial(lead: number, support: number, length: number): number {
    return this.kernel.addPolynomial(lead, support, length);
  }

  /** The polynomials so far become rows of the matrices of their degrees. */
  queueGenerators(): void {
    this.kernel.queueGenerators();
  }

  /** No earlier lead of the basis may divide its lead. */
  joinBasis(polynomial: number): void {
    this.kernel.joinBasis(polynomial);
  }

  /** The lowest of a pair or a queued generator. Infinite once the basis is complete. */
  get nextDegree(): number {
    const next = this.kernel.nextDegree();
    return next < 0 ? Infinity : next;
  }

  /** The polynomials of the basis whose leads no later lead divides. */
  get minimal(): number[] {
    return this.received(this.kernel.writeMinimal());
  }

  /** Takes the pairs and the generators of this degree. */
  matrixOfDegree(degree: number): BuiltMatrix {
    return this.matrixAt(this.kernel.matrixOfDegree(degree));
  }

  /** Its rows are the minimal polynomials, by ascending lead. */
  interreduction(): BuiltMatrix {
    return this.matrixAt(this.kernel.interreduction());
  }

  /** For a caller that reduces them without a Macaulay matrix. */
  takePairs(degree: number): CriticalPair[] {
    const words = this.received(this.kernel.takePairs(degree));
    return Array.from({ length: words.length / 3 }, (_, pair) => ({
      first: words[3 * pair],
      second: words[3 * pair + 1],
      multiple: this.monomial(words[3 * pair + 2]),
    }));
  }

  private matrixAt(address: number): BuiltMatrix {
    const record = this.view(address, 10);
    const [monomials, columns, reducers, rows, free] = [0, 2, 4, 6, 8].map((at) =>
      this.view(record[at], record[at + 1]),
    );
    const lists = { reducers: reducers.slice(), rows: rows.slice(), free: free.slice() };
    return { matrix: { width: monomials.length, columns, ...lists }, monomials };
  }

  private pass(list: ArrayLike<number>): void {
    const start = this.wordAt(this.kernel.reserve(list.length));
    this.words.set(list, start);
  }

  private received(length: number): number[] {
    return Array.from(this.view(this.kernel.reserve(length), length));
  }

  private view(address: number, length: number): Int32Array {
    const start = this.wordAt(address);
    return this.words.subarray(start, start + length);
  }

  /** The position in `words`, which it renews if the memory has grown. */
  private wordAt(address: number): number {
    if (this.words.length === 0) this.words = new Int32Array(this.kernel.memory.buffer);
    return address >>> 2;
  }
}
