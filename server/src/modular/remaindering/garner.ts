import { smallInverseModulo } from '../../algebra/integers';
import { numberAt, PackedFractions, type Run } from '../packedFractions';
import { Arena, type Heap } from '../workspace/heap';
import { instantiate } from '../workspace/kernel';
import type { Remaindering } from './remaindering';

/** The functions of server/assembly/remainders.ts. Addresses count bytes. */
interface Kernel {
  configure(address: number, mostPrimes: number, numberWords: number): number;
  addPrime(index: number, prime: number, weights: number): number;
  setInverse(index: number, inverse: number): void;
  setScale(address: number, length: number): void;
  setScaleResidue(index: number, residue: number): void;
  writeResidue(count: number, residues: number, stride: number, target: number): number;
  writeFractions(
    count: number,
    confirmations: number,
    residues: number,
    stride: number,
    entries: number,
    target: number,
  ): void;
}

/** Garner's method takes time and memory quadratic in the primes. Past this many, the tree is better. */
export const MAXIMUM_GARNER_PRIMES = 3000;
const NUMBER_WORDS = 2 * MAXIMUM_GARNER_PRIMES;
const OUTPUT_WORDS = 2 ** 15;

/** In WebAssembly. Each entry uses just the primes that its size needs. */
export class GarnerRemaindering implements Remaindering {
  modulus = 1n;
  private stride = 0;
  private residues = 0;
  private scale = { value: 0n, length: 0, primeCount: 0 };
  private readonly kernel: Kernel;
  private readonly heap: Heap;
  private readonly scratch: Arena;
  private readonly scaleArena: Arena;
  private readonly output: number;
  private readonly primes: bigint[] = [];

  constructor(private readonly confirmations: number) {
    const { functions, heap } = instantiate('remainders');
    this.kernel = functions as Kernel;
    this.heap = heap;
    this.scratch = new Arena(heap);
    this.scaleArena = new Arena(heap);
    this.output = heap.claim(2 + OUTPUT_WORDS);
    const end = this.kernel.configure(4 * heap.size, MAXIMUM_GARNER_PRIMES, NUMBER_WORDS);
    heap.claim(end / 4 - heap.size);
  }

  /** The list must extend the one given before. */
  usePrimes(primes: readonly number[]): this {
    const { heap, kernel } = this;
    for (let count = this.primes.length; count < primes.length; count++) {
      const product = kernel.addPrime(count, primes[count], 4 * heap.claim(count));
      kernel.setInverse(count, smallInverseModulo(product, primes[count]));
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
  }

  scaleBy(value: bigint): void {
    const { primes } = this;
    if (value === this.scale.value && primes.length === this.scale.primeCount) return;
    primes.forEach((prime, index) => this.kernel.setScaleResidue(index, Number(value % prime)));
    const digits = value.toString(16);
    const length = Math.ceil(digits.length / 8);
    this.scaleArena.release();
    const address = this.scaleArena.allocate(length);
    const bytes = Buffer.from(digits.padStart(8 * length, '0'), 'hex').reverse();
    bytes.copy(new Uint8Array(this.heap.words.buffer), 4 * address);
    this.kernel.setScale(4 * address, length);
    this.scale = { value, length, primeCount: primes.length };
  }

  fractionsFrom(entry: number): Run {
    const { scale, primes, output } = this;
    if (scale.length > NUMBER_WORDS - 4) return [];
    // Few enough entries to fit the output, and to come back for a checkpoint.
    const most = Math.floor(
      Math.min(OUTPUT_WORDS / (primes.length + scale.length + 2), 1 + 2 ** 21 / primes.length ** 2),
    );
    this.kernel.writeFractions(
      primes.length,
      this.confirmations,
      4 * (this.residues + entry),
      4 * this.stride,
      Math.min(entry + 1, most),
      4 * output,
    );
    const { words } = this.heap;
    return new PackedFractions(words[output], words.slice(output + 2, output + 2 + words[output + 1]));
  }

  residueAt(entry: number): bigint {
    const length = this.kernel.writeResidue(
      this.primes.length - this.confirmations,
      4 * (this.residues + entry),
      4 * this.stride,
      4 * this.output,
    );
    const size = numberAt(new DataView(this.heap.words.buffer), this.output, Math.abs(length));
    return length < 0 ? this.modulus - size : size;
  }
}
