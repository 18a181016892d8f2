import { unitMonomial, type Monomial, type TermOrdering } from '../../algebra/monomial';
import type { Ring } from '../../algebra/ring';
import { Stopped } from '../../control';
import { withRoom } from '../../modular/workspace/heap';

/** What the monomials of a ring depend on. Unlike a `Ring`, it can be sent to a thread. */
export interface MonomialOrder {
  readonly variableCount: number;
  readonly ordering: TermOrdering;
}

export function orderOf({ variables, ordering }: Ring): MonomialOrder {
  return { variableCount: variables.length, ordering };
}

export const MAXIMUM_DEGREE = 2 ** 30 - 1;

export function degreeTooHigh(): Stopped {
  return new Stopped('size', `A degree in the computation is above the limit of ${MAXIMUM_DEGREE}.`);
}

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
  /** Linear in the exponents, so that a product's hash is the sum of its factors'. */
  private hashes: Int32Array = new Int32Array(64);
  private readonly weights: number[];
  private readonly zeros: readonly number[];
  private marks: Int32Array = new Int32Array(64);
  /** Open addressing: a monomial's number plus 1, or 0. */
  private slots = new Int32Array(256);

  constructor(readonly order: MonomialOrder) {
    this.weights = Array.from({ length: order.variableCount }, (_, variable) => scramble(variable + 1));
    this.zeros = unitMonomial(order.variableCount);
    this.repack(8);
  }

  insert(monomial: Monomial): number {
    const { total, hash } = this.pack(monomial, this.size);
    if (total <= this.largestDegree) return this.intern(total, hash);
    this.admit(total);
    return this.insert(monomial);
  }

  monomial(id: number): Monomial {
    const exponents = this.zeros.slice();
    for (const variable of this.variablesOf(id)) exponents[variable] = this.exponent(id, variable);
    return exponents;
  }

  exponent(id: number, variable: number): number {
    const bit = this.fieldBits * this.fieldOf(variable);
    return (this.packed[id * this.stride + (bit >> 5)] << (bit & 31)) >>> (32 - this.fieldBits);
  }

  /** The variables that occur. Words of zeros are passed over, which pays in a ring of many variables. */
  variablesOf(id: number): number[] {
    const { packed, stride, fieldBits } = this;
    const variables: number[] = [];
    for (let word = 0; word < stride; word++) {
      for (let bit = 32 * word, rest = packed[id * stride + word]; rest !== 0; bit += fieldBits) {
        if (rest >>> (32 - fieldBits) !== 0) variables.push(this.fieldOf(bit / fieldBits));
        rest = fieldBits === 32 ? 0 : rest << fieldBits;
      }
    }
    return variables;
  }

  product(left: number, right: number): number {
    const total = this.degrees[left] + this.degrees[right];
    if (total > this.largestDegree) this.admit(total);
    const { packed, stride } = this;
    for (let word = 0; word < stride; word++) {
      packed[this.size * stride + word] = packed[left * stride + word] + packed[right * stride + word];
    }
    return this.intern(total, (this.hashes[left] + this.hashes[right]) | 0);
  }

  quotient(multiple: number, divisor: number): number {
    const { packed, stride } = this;
    for (let word = 0; word < stride; word++) {
      packed[this.size * stride + word] = packed[multiple * stride + word] - packed[divisor * stride + word];
    }
    return this.intern(
      this.degrees[multiple] - this.degrees[divisor],
      (this.hashes[multiple] - this.hashes[divisor]) | 0,
    );
  }

  divides(divisor: number, multiple: number): boolean {
    const { packed, stride, guards } = this;
    if (stride > 4 && (this.marksOf(divisor) & ~this.marksOf(multiple)) !== 0) return false;
    for (let word = 0; word < stride; word++) {
      const difference = (packed[multiple * stride + word] | guards) - packed[divisor * stride + word];
      if ((difference & guards) !== guards) return false;
    }
    return true;
  }

  /** A word of bits, all of which a multiple has too. */
  private marksOf(id: number): number {
    if (this.marks[id] === 0) {
      const { variableCount } = this.order;
      const width = Math.max(1, Math.floor(30 / variableCount));
      for (const variable of this.variablesOf(id)) {
        this.marks[id] |=
          ((1 << Math.min(width, this.exponent(id, variable))) - 1) << ((variable * width) % 30);
      }
    }
    return this.marks[id];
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

  /** The variable that decides the ordering has the top field of the first word. Its own inverse. */
  private fieldOf(variable: number): number {
    const { variableCount, ordering } = this.order;
    return ordering === 'deglex' ? variable : variableCount - 1 - variable;
  }

  /** The words are right only where the fields admit the degree. */
  private pack(monomial: Monomial, id: number): { total: number; hash: number } {
    const { packed, stride } = this;
    for (let word = 0; word < stride; word++) packed[id * stride + word] = 0;
    let total = 0;
    let hash = 0;
    for (let variable = 0; variable < monomial.length; variable++) {
      if (monomial[variable] === 0) continue;
      total += monomial[variable];
      hash = (hash + Math.imul(monomial[variable], this.weights[variable])) | 0;
      const bit = this.fieldBits * this.fieldOf(variable);
      packed[id * stride + (bit >> 5)] |= monomial[variable] << (32 - this.fieldBits - (bit & 31));
    }
    return { total, hash };
  }

  private admit(total: number): void {
    if (total > MAXIMUM_DEGREE) throw degreeTooHigh();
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
  }

  /** The slot that holds a monomial equal to this one, or else the empty slot where it belongs. */
  private slotOf(id: number, hash: number): number {
    const { packed, stride, slots } = this;
    for (let slot = hash >>> (Math.clz32(slots.length) + 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const other = slots[slot] - 1;
      if (other < 0) return slot;
      if (this.hashes[other] !== hash) continue;
      let word = 0;
      while (word < stride && packed[other * stride + word] === packed[id * stride + word]) word++;
      if (word === stride) return slot;
    }
  }

  private intern(total: number, hash: number): number {
    const slot = this.slotOf(this.size, hash);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    const id = this.size;
    if (id + 1 === this.degrees.length) this.grow();
    this.degrees[id] = total;
    this.hashes[id] = hash;
    this.slots[this.slotOf(id, hash)] = ++this.size;
    return id;
  }

  private grow(): void {
    const capacity = 2 * this.degrees.length;
    const slots = new Int32Array(4 * capacity);
    this.packed = withRoom(this.packed, capacity * this.stride);
    this.hashes = withRoom(this.hashes, capacity);
    this.marks = withRoom(this.marks, capacity);
    this.degrees = withRoom(this.degrees, capacity);
    this.slots = slots;
    for (let id = 0; id < this.size; id++) slots[this.slotOf(id, this.hashes[id])] = id + 1;
  }
}

function scramble(value: number): number {
  let mixed = value;
  for (let round = 0; round < 3; round++) mixed = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return mixed | 1;
}
