import { degree, type Monomial, type TermOrdering } from '../../algebra/monomial';
import type { Ring } from '../../algebra/ring';
import { Stopped } from '../../control';
import { withRoom } from './workspace/heap';

/** What the monomials of a ring depend on. Unlike a `Ring`, it can be sent to a thread. */
export interface MonomialOrder {
  readonly variableCount: number;
  readonly ordering: TermOrdering;
}

export function orderOf({ variables, ordering }: Ring): MonomialOrder {
  return { variableCount: variables.length, ordering };
}

const MAXIMUM_DEGREE = 2 ** 30 - 1;

/**
 * Numbers monomials from 0 as they are met. Exponents are packed into words, each under a guard bit
 * that stays 0, so that products, quotients, divisibility and the ordering work a word at a time.
 * No exponent exceeds the degree, and the fields widen before a degree would not fit.
 */
export class MonomialTable {
  size = 0;
  degrees: Int32Array = new Int32Array(64);
  /** Words per monomial. */
  private stride = 0;
  private fieldBits = 0;
  private guards = 0;
  private largestDegree = 0;
  /** The words after the last monomial hold the one being looked up. */
  private packed: Int32Array = new Int32Array(0);
  /** Open addressing: a monomial's number plus 1, or 0. */
  private slots = new Int32Array(256);

  constructor(private readonly order: MonomialOrder) {
    this.repack(8);
  }

  insert(monomial: Monomial): number {
    const total = degree(monomial);
    this.admit(total);
    this.pack(monomial, this.size);
    return this.intern(total);
  }

  monomial(id: number): Monomial {
    const exponents: number[] = [];
    for (let variable = 0; variable < this.order.variableCount; variable++) {
      exponents.push(this.exponent(id, variable));
    }
    return exponents;
  }

  exponent(id: number, variable: number): number {
    const bit = this.bitOf(variable);
    return (this.packed[id * this.stride + (bit >> 5)] << (bit & 31)) >>> (32 - this.fieldBits);
  }

  product(left: number, right: number): number {
    const total = this.degrees[left] + this.degrees[right];
    if (total > this.largestDegree) this.admit(total);
    const { packed, stride } = this;
    for (let word = 0; word < stride; word++) {
      packed[this.size * stride + word] = packed[left * stride + word] + packed[right * stride + word];
    }
    return this.intern(total);
  }

  quotient(multiple: number, divisor: number): number {
    const { packed, stride } = this;
    for (let word = 0; word < stride; word++) {
      packed[this.size * stride + word] = packed[multiple * stride + word] - packed[divisor * stride + word];
    }
    return this.intern(this.degrees[multiple] - this.degrees[divisor]);
  }

  /** The least monomial whose product with `other` is a multiple of `id`. */
  excess(id: number, other: number): number {
    const { packed, stride, guards, fieldBits } = this;
    let total = 0;
    for (let word = 0; word < stride; word++) {
      const difference = (packed[id * stride + word] | guards) - packed[other * stride + word];
      // A field keeps its guard bit exactly when it did not go below zero.
      const kept = difference & guards;
      const excess = difference & (kept - (kept >>> (fieldBits - 1)));
      packed[this.size * stride + word] = excess;
      for (let shift = 0; shift < 32; shift += fieldBits) total += (excess << shift) >>> (32 - fieldBits);
    }
    return this.intern(total);
  }

  divides(divisor: number, multiple: number): boolean {
    const { packed, stride, guards } = this;
    for (let word = 0; word < stride; word++) {
      const difference = (packed[multiple * stride + word] | guards) - packed[divisor * stride + word];
      if ((difference & guards) !== guards) return false;
    }
    return true;
  }

  /** The position of the first of the candidates that divides `multiple`, or -1. */
  findDivisor(candidates: readonly number[], multiple: number): number {
    for (let position = 0; position < candidates.length; position++) {
      if (this.divides(candidates[position], multiple)) return position;
    }
    return -1;
  }

  /** Negative where `left` is the smaller monomial. */
  readonly compare = (left: number, right: number): number => {
    const { packed, stride, degrees } = this;
    if (degrees[left] !== degrees[right]) return degrees[left] - degrees[right];
    for (let word = 0; word < stride; word++) {
      const difference = packed[left * stride + word] - packed[right * stride + word];
      if (difference !== 0) return difference > 0 === (this.order.ordering === 'deglex') ? 1 : -1;
    }
    return 0;
  };

  /** Counted from the top of the first word. The variable that decides the ordering comes first. */
  private bitOf(variable: number): number {
    const { variableCount, ordering } = this.order;
    return this.fieldBits * (ordering === 'deglex' ? variable : variableCount - 1 - variable);
  }

  private pack(monomial: Monomial, id: number): void {
    const { packed, stride } = this;
    for (let word = 0; word < stride; word++) packed[id * stride + word] = 0;
    for (let variable = 0; variable < monomial.length; variable++) {
      const bit = this.bitOf(variable);
      packed[id * stride + (bit >> 5)] |= monomial[variable] << (32 - this.fieldBits - (bit & 31));
    }
  }

  private admit(total: number): void {
    if (total > MAXIMUM_DEGREE) {
      throw new Stopped('size', `A degree in the computation is above the limit of ${MAXIMUM_DEGREE}.`);
    }
    while (total > this.largestDegree) this.repack(2 * this.fieldBits);
  }

  private repack(fieldBits: number): void {
    const monomials = Array.from({ length: this.size }, (_, id) => this.monomial(id));
    const stride = Math.ceil((this.order.variableCount * fieldBits) / 32);
    this.packed = new Int32Array(this.degrees.length * stride);
    this.stride = stride;
    this.fieldBits = fieldBits;
    this.largestDegree = Math.min(MAXIMUM_DEGREE, 2 ** (fieldBits - 1) - 1);
    this.guards = 0;
    for (let bit = fieldBits - 1; bit < 32; bit += fieldBits) this.guards |= 1 << bit;
    monomials.forEach((monomial, id) => this.pack(monomial, id));
    this.rehash(this.slots.length);
  }

  /** The slot that holds a monomial equal to this one, or else the empty slot where it belongs. */
  private slotOf(id: number): number {
    const { packed, stride, slots } = this;
    const start = id * stride;
    let hash = 0;
    for (let word = 0; word < stride; word++) {
      hash = Math.imul(hash ^ packed[start + word], 0x2c1b3c6d);
      hash ^= hash >>> 15;
    }
    for (let slot = Math.imul(hash, 0x297a2d39) >>> (Math.clz32(slots.length) + 1); ;) {
      if (slots[slot] === 0) return slot;
      const other = (slots[slot] - 1) * stride;
      let word = 0;
      while (word < stride && packed[other + word] === packed[start + word]) word++;
      if (word === stride) return slot;
      slot = (slot + 1) & (slots.length - 1);
    }
  }

  private intern(total: number): number {
    const slot = this.slotOf(this.size);
    return this.slots[slot] === 0 ? this.append(slot, total) : this.slots[slot] - 1;
  }

  private append(slot: number, total: number): number {
    const id = this.size;
    this.packed = withRoom(this.packed, (id + 2) * this.stride);
    this.degrees = withRoom(this.degrees, id + 2);
    this.degrees[id] = total;
    this.slots[slot] = ++this.size;
    if (2 * this.size > this.slots.length) this.rehash(4 * this.slots.length);
    return id;
  }

  private rehash(slotCount: number): void {
    this.slots = new Int32Array(slotCount);
    for (let id = 0; id < this.size; id++) this.slots[this.slotOf(id)] = id + 1;
  }
}
