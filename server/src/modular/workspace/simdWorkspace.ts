import { randomFillSync } from 'node:crypto';
import { hasWords, type FiniteField, type WordCoding, type WordField } from '../../algebra/fields/field';
import type { Arena, Heap } from './heap';
import { instantiate } from './kernel';
import type { Meter } from './meter';
import { RULE_WORDS, type StoredColumns, type StoredVector, type Workspace } from './workspace';

/** The functions of elimination.ts and binaryElimination.ts in server/assembly. */
interface Kernel {
  configure(modulus: number, lanes: number, block: number): void;
  substitute(rules: number, count: number): number;
  addCombination(rules: number, count: number, random: number): number;
  place(lane: number, columns: number, values: number, length: number): void;
  placeMinusOne(lane: number, column: number): void;
  occupied(candidates: number, count: number, target: number): number;
  support(lane: number, candidates: number, count: number, target: number): number;
  /** Modulo a prime only. */
  vanishes(lanes: number, candidates: number, count: number): number;
  take(lane: number, columns: number, length: number, factor: number, target: number): void;
}

const COLUMN_WORDS = 16;
/** The kernel cannot be interrupted, so it gets this many rules at a time. */
const RULES_PER_CALL = 256;

type KernelField<Element> =
  WordField<Element> | (FiniteField<Element> & { readonly bits: WordCoding<Element> });

export function hasKernel<Element>(field: FiniteField<Element>): field is KernelField<Element> {
  return field.words !== undefined || field.bits !== undefined;
}

/** Arithmetic in WebAssembly, on 8 or 16 rows at once. */
export class SimdWorkspace<Element = number> implements Workspace<Element> {
  readonly heap: Heap;
  protected readonly kernel: Kernel;
  private block = 0;
  private width = 0;
  private random = 0;

  constructor(
    public field: KernelField<Element>,
    readonly meter: Meter,
  ) {
    const { functions, heap } = instantiate(field.words ? 'elimination' : 'binaryElimination');
    this.kernel = functions as Kernel;
    this.heap = heap;
    this.restart(field);
  }

  get lanes(): number {
    return (this.field.words?.modulus ?? 0) ** 2 <= 2 ** 31 ? 16 : 8;
  }

  private get coding(): WordCoding<Element> {
    const { field } = this;
    return hasWords(field) ? field.words : field.bits;
  }

  /** Forgets everything, to work modulo another prime in the same memory. */
  restart(field: KernelField<Element>): void {
    this.field = field;
    this.heap.clear();
    this.random = this.heap.claim(2 * this.lanes * RULES_PER_CALL);
    this.width = 0;
  }

  /** Keeps the heap, and zeroes the lanes. */
  protected changeField(field: KernelField<Element>): void {
    this.field = field;
    this.wipe();
    this.kernel.configure(this.coding.modulus, this.lanes, this.block);
  }

  store(values: ArrayLike<Element>, arena: Arena): number {
    return arena.store(this.coding.encode(values));
  }

  read(values: number, length: number): ArrayLike<Element> {
    return this.coding.decode(this.heap.words.slice(values, values + length));
  }

  widen(width: number): void {
    if (width <= this.width) return;
    const larger = Math.max(width, Math.ceil(1.5 * this.width));
    this.block = this.heap.claim(COLUMN_WORDS * larger);
    this.width = larger;
    this.changeField(this.field);
  }

  wipe(): void {
    this.heap.words.fill(0, this.block, this.block + COLUMN_WORDS * this.width);
  }

  place(lane: number, { columns, values, length }: StoredVector): void {
    this.kernel.place(lane, columns, values, length);
  }

  placeMinusOne(lane: number, column: number): void {
    this.kernel.placeMinusOne(lane, column);
  }

  substitute(rules: number, count: number): void {
    for (let first = 0; first < count; first += RULES_PER_CALL) {
      const part = Math.min(RULES_PER_CALL, count - first);
      this.charge(part + this.kernel.substitute(rules + RULE_WORDS * first, part));
    }
  }

  addRandomCombination(rules: number, count: number): void {
    for (let first = 0; first < count; first += RULES_PER_CALL) {
      const part = Math.min(RULES_PER_CALL, count - first);
      randomFillSync(this.heap.view(this.random, 2 * this.lanes * part));
      this.charge(part + this.kernel.addCombination(rules + RULE_WORDS * first, part, this.random));
    }
  }

  occupied(candidates: number, count: number, arena: Arena): StoredColumns {
    this.charge(count);
    const columns = arena.allocate(count);
    const length = this.kernel.occupied(candidates, count, columns);
    arena.shrink(count - length);
    return { columns, length };
  }

  support(lane: number, candidates: number, count: number, target: number): number {
    this.charge(count);
    return this.kernel.support(lane, candidates, count, target);
  }

  take(lane: number, columns: number, length: number, arena: Arena): number {
    const values = arena.allocate(length);
    this.moveOut(lane, columns, length, values);
    return values;
  }

  takeSolved(lane: number, columns: number, length: number, arena: Arena): number {
    const values = arena.allocate(length + 1);
    if (!this.moveOutSolved(lane, columns, length, values)) throw new RangeError('Division by zero.');
    return values;
  }

  protected moveOut(lane: number, columns: number, length: number, target: number): void {
    this.kernel.take(lane, columns, length, 1, target);
  }

  /** The pivot goes to the word after the others. False if it is zero. */
  protected moveOutSolved(lane: number, columns: number, length: number, target: number): boolean {
    const { field, coding } = this;
    this.kernel.take(lane, columns + length, 1, 1, target + length);
    const pivot = coding.decode(this.heap.view(target + length, 1))[0];
    if (field.isZero(pivot)) return false;
    this.kernel.take(lane, columns, length, coding.encode([field.negate(field.inverse(pivot))])[0], target);
    return true;
  }

  /** A step of the kernel takes a small part of the time of a plain one. */
  private charge(steps: number): void {
    this.meter.charge(steps / 16);
  }
}
