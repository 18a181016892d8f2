import { multiplyModulo, residue, smallInverseModulo } from '../../../algebra/integers';
import type { Control } from '../../../control';
import { Arena, type Heap } from '../workspace/heap';
import { instantiate } from '../workspace/kernel';

/** Chinese remaindering of a vector's entries, times a scale. The last primes only ever confirm. */
export interface Remaindering {
  /** The product of the primes that do more than confirm. */
  readonly modulus: bigint;
  /** Takes the vector: a list of residues for each prime. */
  load(residues: readonly Int32Array[]): void;
  scaleBy(scale: bigint): void;
  /** The scaled entry as an integer, if the confirming number of further primes agree with it. */
  integerAt(entry: number): bigint | undefined;
  /** The scaled entry, from 0 to `modulus` - 1. */
  residueAt(entry: number): bigint;
}

/** The functions of server/assembly/remainders.ts. */
interface Kernel {
  tabulate(primes: number, index: number, row: number): void;
  findDigits(
    primes: number,
    rows: number,
    count: number,
    scales: number,
    residues: number,
    stride: number,
    confirmations: number,
    digits: number,
  ): number;
  assemble(primes: number, digits: number, length: number, target: number): void;
}

/** Garner's method takes time and memory quadratic in the primes. Past this many, the tree is better. */
export const MAXIMUM_GARNER_PRIMES = 3000;

/** In WebAssembly. Each entry uses just the primes that its size needs. */
export class GarnerRemaindering implements Remaindering {
  modulus = 1n;
  private count = 0;
  private stride = 0;
  private residues = 0;
  private bytes: Buffer = Buffer.alloc(0);
  private readonly kernel: Kernel;
  private readonly heap: Heap;
  private readonly scratch: Arena;
  private readonly lists: Record<'primes' | 'rows' | 'scales' | 'digits' | 'words', number>;
  private readonly primes: bigint[] = [];

  constructor(private readonly confirmations: number) {
    const { functions, heap } = instantiate('remainders');
    this.kernel = functions as Kernel;
    this.heap = heap;
    this.scratch = new Arena(heap);
    const list = () => heap.claim(MAXIMUM_GARNER_PRIMES);
    this.lists = { primes: list(), rows: list(), scales: list(), digits: list(), words: list() };
  }

  /** The list must extend the one given before. */
  usePrimes(primes: readonly number[]): this {
    const { heap, lists } = this;
    for (; this.count < primes.length; this.count++) {
      const { count } = this;
      const row = heap.claim(count + 1);
      heap.words[lists.primes + count] = primes[count];
      heap.words[lists.rows + count] = row;
      this.kernel.tabulate(lists.primes, count, row);
      heap.words[row + count] = smallInverseModulo(
        (heap.words[row + count] + primes[count]) % primes[count],
        primes[count],
      );
      this.primes.push(BigInt(primes[count]));
      if (count >= this.confirmations) this.modulus *= this.primes[count - this.confirmations];
    }
    return this;
  }

  load(residues: readonly Int32Array[]): void {
    this.scratch.release();
    this.stride = residues[0].length;
    this.residues = this.scratch.allocate(this.stride * residues.length);
    const { words } = this.heap;
    residues.forEach((list, index) => words.set(list, this.residues + index * this.stride));
    if (this.bytes.buffer !== words.buffer) this.bytes = Buffer.from(words.buffer);
  }

  scaleBy(scale: bigint): void {
    this.primes.forEach(
      (prime, index) => (this.heap.words[this.lists.scales + index] = Number(scale % prime)),
    );
  }

  integerAt(entry: number): bigint | undefined {
    const length = this.findDigits(entry, this.count, this.confirmations);
    return length < 0 ? undefined : this.assemble(length);
  }

  residueAt(entry: number): bigint {
    let length = this.count - this.confirmations;
    this.findDigits(entry, length, length + 1);
    while (length > 0 && this.heap.words[this.lists.digits + length - 1] === 0) length--;
    return residue(this.assemble(length), this.modulus);
  }

  private findDigits(entry: number, count: number, confirmations: number): number {
    const { primes, rows, scales, digits } = this.lists;
    return this.kernel.findDigits(
      primes,
      rows,
      count,
      scales,
      this.residues + entry,
      this.stride,
      confirmations,
      digits,
    );
  }

  private assemble(length: number): bigint {
    if (length === 0) return 0n;
    const { primes, digits, words } = this.lists;
    this.kernel.assemble(primes, digits, length, words);
    const size = BigInt(`0x${this.bytes.toString('hex', 4 * words, 4 * (words + length))}`);
    return this.heap.words[digits + length - 1] < 0 ? -size : size;
  }
}

/** By a tree of products, in nearly linear time: for very long numbers. */
export class TreeRemaindering implements Remaindering {
  readonly modulus: bigint;
  /** From the primes up to their product. */
  private readonly levels: bigint[][];
  /** For each prime, the inverse of the product of the others. */
  private readonly weights: number[];
  private residues: readonly Int32Array[] = [];
  private scales: number[] = [];

  constructor(
    private readonly primes: readonly number[],
    confirmations: number,
    private readonly control: Control,
  ) {
    this.levels = [primes.slice(0, -confirmations).map(BigInt)];
    for (let level = this.levels[0]; level.length > 1; this.levels.push(level)) {
      const below = level;
      level = this.pairUp(below, (index) => below[index] * below[index + 1]);
    }
    this.modulus = this.levels[this.levels.length - 1][0];
    const cofactors = this.remainders(this.modulus, (product) => product * product);
    this.weights = cofactors.map((cofactor, index) =>
      smallInverseModulo(Number(cofactor / this.levels[0][index]), primes[index]),
    );
  }

  load(residues: readonly Int32Array[]): void {
    this.residues = residues;
  }

  scaleBy(scale: bigint): void {
    const confirming = this.primes.slice(this.weights.length).map((prime) => scale % BigInt(prime));
    this.scales = [...this.remainders(scale, (product) => product), ...confirming].map(Number);
  }

  integerAt(entry: number): bigint | undefined {
    const value = this.residueAt(entry);
    const balanced = 2n * value > this.modulus ? value - this.modulus : value;
    const agrees = (prime: number, index: number) =>
      index < this.weights.length || Number(residue(balanced, BigInt(prime))) === this.scaled(entry, index);
    return this.primes.every(agrees) ? balanced : undefined;
  }

  residueAt(entry: number): bigint {
    let sums = this.weights.map((weight, index) =>
      BigInt(multiplyModulo(weight, this.scaled(entry, index), this.primes[index])),
    );
    for (const products of this.levels.slice(0, -1)) {
      const below = sums;
      sums = this.pairUp(
        below,
        (index) => below[index] * products[index + 1] + below[index + 1] * products[index],
      );
    }
    return sums[0] % this.modulus;
  }

  private scaled(entry: number, index: number): number {
    return multiplyModulo(this.scales[index], this.residues[index][entry], this.primes[index]);
  }

  /** Joins neighbours; a last one without a partner moves up as it is. */
  private pairUp(level: readonly bigint[], join: (index: number) => bigint): bigint[] {
    this.control.checkpoint();
    return Array.from({ length: Math.ceil(level.length / 2) }, (_, half) =>
      2 * half + 1 < level.length ? join(2 * half) : level[2 * half],
    );
  }

  private remainders(value: bigint, divisorOf: (product: bigint) => bigint): bigint[] {
    return this.levels.reduceRight(
      (above, level) => {
        this.control.checkpoint();
        return level.map((product, index) => above[index >> 1] % divisorOf(product));
      },
      [value],
    );
  }
}
