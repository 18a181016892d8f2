import type { Heap } from '../../modular/workspace/heap';
import { instantiate } from '../../modular/workspace/kernel';

/** See server/assembly/counting.ts. Addresses count bytes, and a negative result means that it gave up. */
interface Functions {
  placeStack(start: number, bytes: number): void;
  placeMemo(start: number, bytes: number): void;
  usePrimes(address: number): void;
  countBasesOfRows(entries: number, height: number, width: number): number;
  countBasesOfColumns(list: number, length: number, dimension: number): number;
  contractColumn(axis: number, list: number, length: number, dimension: number, target: number): number;
  spanningLength(list: number, length: number, dimension: number): number;
  countIntegerBases(floats: number, length: number, rank: number, divisor: number): number;
  countState(block: number, steps: number): number;
}

/** The residues of one entry, which take a word each. */
export const LANES = 4;
export const MAXIMUM_ELEMENTS = 64;
/** The kernel cannot be interrupted, so one call gets a matroid with at most this many possible bases. */
const MAXIMUM_SUBSETS = 2 ** 23;
const STATIC_WORDS = 2 ** 13;
const STACK_WORDS = 2 ** 23;

/** Dense vectors, one after another, with `LANES` residues for each entry. No minor is zero in all lanes by chance. */
export interface FaithfulVectors {
  readonly primes: readonly number[];
  readonly residues: Int32Array;
}

export function suitsKernel(primes: ArrayLike<number>): boolean {
  return primes.length <= LANES && Array.from(primes).every((prime) => prime > 2);
}

export function subsetCount(rank: number, size: number): number {
  let subsets = 1;
  for (let step = 1; step <= rank && step <= size - rank; step++) subsets *= (size + 1 - step) / step;
  return subsets;
}

export function fitsOneCall(rank: number, size: number): boolean {
  return size <= MAXIMUM_ELEMENTS && subsetCount(rank, size) <= MAXIMUM_SUBSETS;
}

/** Writes an entry whose residues start at `from`. Spare lanes repeat the first ones. */
export function writeEntry(
  target: Int32Array,
  at: number,
  source: ArrayLike<number>,
  from: number,
  primes: ArrayLike<number>,
): void {
  for (let lane = 0; lane < LANES; lane++) {
    const residue = source[from + (lane % primes.length)];
    target[at + lane] = residue < 0 ? residue + primes[lane % primes.length] : residue;
  }
}

/** The primes of the lanes, and then their inverses modulo 2^32, by Newton's iteration. */
export function primeWords(primes: ArrayLike<number>): number[] {
  const lanes = Array.from({ length: LANES }, (_, lane) => primes[lane % primes.length]);
  const inverses = lanes.map((prime) => {
    let inverse = prime;
    for (let bits = 3; bits < 32; bits *= 2) inverse = Math.imul(inverse, 2 - Math.imul(prime, inverse));
    return inverse;
  });
  return [...lanes, ...inverses];
}

/** An instance of the kernel, with its memory. */
export class CountingKernel {
  readonly functions: Functions;
  private readonly heap: Heap;

  constructor() {
    const { functions, heap } = instantiate('counting');
    this.functions = functions as Functions;
    this.heap = heap;
    heap.claim(STATIC_WORDS);
    this.functions.placeStack(this.reserve(STACK_WORDS), 4 * STACK_WORDS);
  }

  /** Replaced when memory is reserved. */
  get words(): Int32Array {
    return this.heap.words;
  }

  /** The address of so many new words, all zero. */
  reserve(length: number): number {
    return 4 * this.heap.claim(length);
  }

  store(words: ArrayLike<number>): number {
    const address = this.reserve(words.length);
    this.words.set(words, address / 4);
    return address;
  }
}

let shared: { kernel: CountingKernel; primes: number; entries: number } | undefined;

/** The bases of a faithful tableau that `fitsOneCall`. Undefined where its primes are unlucky. */
export function countBasesInKernel(
  rows: readonly (readonly number[])[],
  slots: readonly number[],
  primes: ArrayLike<number>,
): number | undefined {
  if (!shared) {
    const kernel = new CountingKernel();
    const entries = kernel.reserve(LANES * (MAXIMUM_ELEMENTS / 2) ** 2);
    shared = { kernel, primes: kernel.reserve(2 * LANES), entries };
  }
  const { words, functions } = shared.kernel;
  words.set(primeWords(primes), shared.primes / 4);
  let at = shared.entries / 4 - LANES;
  for (const row of rows) for (const slot of slots) writeEntry(words, (at += LANES), row, slot, primes);
  functions.usePrimes(shared.primes);
  const count = functions.countBasesOfRows(shared.entries, rows.length, slots.length);
  return count < 0 ? undefined : count;
}
