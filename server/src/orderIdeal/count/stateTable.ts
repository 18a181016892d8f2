import type { Natural } from './naturals';
import type { State } from './state';

/** The memory that a group of tables may still take. */
export interface Budget {
  bytes: number;
}

const FIRST_CAPACITY = 4;
/** Stands in `values` for a count that is kept in `largeValues`. */
const LARGE = -1;
const BYTES_PER_LARGE_VALUE = 96;
/** A Map holds no more than 2^24 entries. */
const MAXIMUM_LARGE_VALUES = 2 ** 23;

/**
 * A count for each of some states of one block: open addressing in typed arrays, which hold five
 * times as many states as a Map with string keys does in the same memory.
 */
export class StateTable {
  private size = 0;
  private keys: Int32Array;
  /** NaN marks a free slot. */
  private values: Float64Array;
  private largeValues: Map<number, bigint> | undefined;
  private spent = 0;

  constructor(
    private readonly words: number,
    private readonly budget: Budget,
  ) {
    this.keys = new Int32Array(FIRST_CAPACITY * words);
    this.values = new Float64Array(FIRST_CAPACITY).fill(NaN);
  }

  get(state: Readonly<State>): Natural | undefined {
    const slot = this.slotOf(state);
    const value = this.values[slot];
    if (value >= 0) return value;
    return value === LARGE ? this.largeValues?.get(slot) : undefined;
  }

  /** Returns false, and changes nothing, where the budget is used up. An empty table always has room. */
  set(state: Readonly<State>, value: Natural): boolean {
    let slot = this.slotOf(state);
    const fresh = Number.isNaN(this.values[slot]);
    if (fresh && 4 * (this.size + 1) > 3 * this.values.length) {
      if (!this.grow()) return false;
      slot = this.slotOf(state);
    }
    if (typeof value === 'bigint' && this.values[slot] !== LARGE && this.size > 0) {
      if (this.largeValues?.size === MAXIMUM_LARGE_VALUES || !this.spend(BYTES_PER_LARGE_VALUE)) return false;
    }
    if (fresh) this.size++;
    this.write(slot, state, value);
    return true;
  }

  *entries(): Generator<[State, Natural]> {
    const { keys, values, largeValues, words } = this;
    for (let slot = 0; slot < values.length; slot++) {
      if (Number.isNaN(values[slot])) continue;
      const state: State = [];
      for (let word = 0; word < words; word++) state.push(keys[slot * words + word]);
      yield [state, values[slot] === LARGE ? (largeValues?.get(slot) ?? 0) : values[slot]];
    }
  }

  /** Gives the table's memory back to the budget. The table is not to be used again. */
  release(): void {
    this.budget.bytes += this.spent;
  }

  private spend(bytes: number): boolean {
    if (bytes > this.budget.bytes) return false;
    this.budget.bytes -= bytes;
    this.spent += bytes;
    return true;
  }

  private grow(): boolean {
    const { keys, values, largeValues, words } = this;
    if (!this.spend(keys.byteLength + values.byteLength)) return false;
    const larger = [new Int32Array(2 * keys.length), new Float64Array(2 * values.length).fill(NaN)] as const;
    [this.keys, this.values] = larger;
    this.largeValues = undefined;
    const state = new Array<number>(words).fill(0);
    for (let slot = 0; slot < values.length; slot++) {
      if (Number.isNaN(values[slot])) continue;
      for (let word = 0; word < words; word++) state[word] = keys[slot * words + word];
      this.write(
        this.slotOf(state),
        state,
        values[slot] === LARGE ? (largeValues?.get(slot) ?? 0) : values[slot],
      );
    }
    return true;
  }

  private write(slot: number, state: Readonly<State>, value: Natural): void {
    for (let word = 0; word < this.words; word++) this.keys[slot * this.words + word] = state[word];
    if (typeof value === 'bigint') (this.largeValues ??= new Map<number, bigint>()).set(slot, value);
    this.values[slot] = typeof value === 'bigint' ? LARGE : value;
  }

  /** The state's slot, or the free one where it belongs. */
  private slotOf(state: Readonly<State>): number {
    const { keys, values, words } = this;
    let hash = 0;
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ state[word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = values.length - 1;
    for (let slot = Math.imul(hash, 0x85ebca6b) >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      if (Number.isNaN(values[slot])) return slot;
      let word = 0;
      while (word < words && keys[slot * words + word] === state[word]) word++;
      if (word === words) return slot;
    }
  }
}
