import type { Heap } from '../../modular/workspace/heap';
import { instantiate } from '../../modular/workspace/kernel';

/** The functions of server/assembly/residues.ts. */
interface Functions {
  configure(prime: number): void;
  dot(left: number, right: number, length: number): number;
  applyRows(rows: number, count: number, vector: number, target: number): void;
  recurrence(sequences: number, count: number, length: number, target: number, spare: number): number;
  multiply(
    left: number,
    leftLength: number,
    reversed: number,
    rightLength: number,
    first: number,
    end: number,
    target: number,
  ): void;
  divide(dividend: number, reversed: number, degree: number, length: number, target: number): void;
  addMultiple(target: number, source: number, length: number, factor: number): void;
  euclid(first: number, second: number, stop: number): void;
  multiplyEach(target: number, left: number, right: number, length: number): void;
  invertEach(target: number, source: number, length: number): number;
  writePowers(target: number, length: number, first: number, ratio: number): void;
  transform(target: number, source: number, length: number, roots: number, spare: number): void;
}

const PADDING = 8;

/** Lists of residues in the kernel's memory, for the length of one operation. */
export class ResidueKernel {
  private static shared?: ResidueKernel;
  readonly functions: Functions;
  readonly heap: Heap;

  /** With memory of its own, for lists that outlast other operations. */
  constructor() {
    const { functions, heap } = instantiate('residues');
    this.functions = functions as Functions;
    this.heap = heap;
  }

  /** Starts an operation, and frees the lists of the last. */
  static modulo(prime: number): ResidueKernel {
    this.shared ??= new ResidueKernel();
    this.shared.heap.clear();
    this.shared.functions.configure(prime);
    return this.shared;
  }

  zeros(length: number): number {
    const address = this.heap.claim(length + PADDING);
    this.heap.words.fill(0, address, address + length + PADDING);
    return address;
  }

  store(list: ArrayLike<number>, room = list.length): number {
    const address = this.zeros(room);
    this.heap.words.set(list, address);
    return address;
  }

  storeReversed(list: ArrayLike<number>): number {
    const address = this.store(list);
    this.heap.view(address, list.length).reverse();
    return address;
  }

  /**
   * The monic polynomial of the shortest recurrence that sequences of one length all obey. It is the only
   * one of its degree if a single sequence has twice as many terms.
   */
  recurrence(sequences: readonly (readonly number[])[]): number[] {
    const [{ length }] = sequences;
    const list = () => this.zeros(length + 1);
    const states = this.store(sequences.flatMap((terms) => [this.storeReversed(terms), list(), 0, 0, 1]));
    const target = list();
    const degree = this.functions.recurrence(states, sequences.length, length, target, list());
    return this.read(target, degree + 1).reverse();
  }

  isZero(address: number, length: number): boolean {
    return Buffer.from(this.heap.words.buffer, 4 * address, 4 * length).equals(Buffer.alloc(4 * length));
  }

  read(address: number, length: number): number[] {
    const { words } = this.heap;
    const list = new Array<number>(length);
    for (let index = 0; index < length; index++) list[index] = words[address + index];
    return list;
  }
}
