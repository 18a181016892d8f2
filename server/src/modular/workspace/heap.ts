import { outOfMemory } from '../../control';

/** The kernels keep their own words below this address. */
const FIRST_ADDRESS = 1024;
/** All that WebAssembly can address. */
export const MAXIMUM_WORDS = 2 ** 30;
const WORDS_PER_CACHE_LINE = 16;

/** Turns a refused allocation into a stop. */
export function allocating<Result>(allocate: () => Result): Result {
  try {
    return allocate();
  } catch (error) {
    throw error instanceof RangeError ? outOfMemory() : error;
  }
}

/** A copy of the list with room for at least `length` entries, or the list itself if it has that. */
export function withRoom(list: Int32Array, length: number): Int32Array {
  if (length <= list.length) return list;
  if (length > MAXIMUM_WORDS) throw outOfMemory();
  const larger = allocating(() => new Int32Array(Math.min(MAXIMUM_WORDS, Math.max(length, 2 * list.length))));
  larger.set(list);
  return larger;
}

/** Growing storage of 32-bit words, which a WebAssembly kernel can share. */
export class Heap {
  /** Replaced when the heap grows: do not hold it across an allocation. */
  words: Int32Array = new Int32Array(0);
  /** While it is set, arenas give no address out twice. */
  keepsAll = false;
  private top = FIRST_ADDRESS;

  constructor(private readonly grow = withRoom) {}

  get size(): number {
    return this.top;
  }

  /** The address of `length` new words, at the start of a cache line. */
  claim(length: number): number {
    const address = this.top;
    const top = address + Math.ceil(length / WORDS_PER_CACHE_LINE) * WORDS_PER_CACHE_LINE;
    if (top >= MAXIMUM_WORDS) throw outOfMemory();
    if (top > this.words.length) this.words = this.grow(this.words, top);
    this.top = top;
    return address;
  }

  view(address: number, length: number): Int32Array {
    return this.words.subarray(address, address + length);
  }

  /** Frees everything: all addresses and arenas become invalid. */
  clear(): void {
    this.top = FIRST_ADDRESS;
  }
}

const SMALLEST_CHUNK = 256;

/** Allocations that are freed together. */
export class Arena {
  private readonly chunks: { address: number; length: number }[] = [];
  private capacity = 0;
  private nextChunk = 0;
  private position = 0;
  private end = 0;

  constructor(private readonly heap: Heap) {}

  allocate(length: number): number {
    while (this.position + length > this.end) {
      if (this.nextChunk === this.chunks.length) {
        const chunkLength = Math.max(length, SMALLEST_CHUNK, this.capacity >> 2);
        this.chunks.push({ address: this.heap.claim(chunkLength), length: chunkLength });
        this.capacity += chunkLength;
      }
      const chunk = this.chunks[this.nextChunk++];
      this.position = chunk.address;
      this.end = chunk.address + chunk.length;
    }
    this.position += length;
    return this.position - length;
  }

  /** Gives back the last `length` words of the latest allocation. */
  shrink(length: number): void {
    this.position -= length;
  }

  store(list: ArrayLike<number>): number {
    const address = this.allocate(list.length);
    this.heap.words.set(list, address);
    return address;
  }

  /** Stores 0, 1, ..., length - 1. */
  storeRange(length: number): number {
    const address = this.allocate(length);
    const { words } = this.heap;
    for (let index = 0; index < length; index++) words[address + index] = index;
    return address;
  }

  release(): void {
    if (!this.heap.keepsAll) this.nextChunk = this.position = this.end = 0;
  }
}
