// The table of monomials. Each is stored once, so equal monomials have the same address.
import {
  add,
  areEqual,
  compareWithinDegree,
  fieldAt,
  fieldBits,
  fieldOf,
  isAtMost,
  nextField,
  setField,
  subtract,
  useFields,
  variableCount,
  vectorBytes,
} from './exponents';
import { refuseDegree } from './host';

const MAXIMUM_DEGREE: u32 = (1 << 30) - 1;

@unmanaged
export class Monomial {
  /** Linear in the exponents, so that a product's hash is the sum of its factors'. */
  hash: u32 = 0;
  exponents: usize = 0;
  /** The latest matrix that had it, and what that matrix noted. */
  matrix: u32 = 0;
  note: i32 = 0;
  degree: u32 = 0;
  /** A multiple has all of these bits, and a monomial with a common variable has some. */
  marks: u32 = 0;
  /** The degree in the variables that are to be eliminated. */
  eliminatedDegree: u32 = 0;
}

/** Open addressing, by the top bits of the scrambled hash. */
let slots: usize = 0;
let slotBits: u32 = 0;
let size: u32 = 0;
let eliminated: u32 = 0;
/** Holds the exponents that are being looked up, in fields of any width. */
export let wanted: usize = 0;

export function startTable(eliminatedCount: u32): void {
  eliminated = eliminatedCount;
  wanted = heap.alloc(4 * variableCount + 16);
  size = 0;
  emptySlots(8);
}

/** From a word for each variable. */
export function fromExponents(words: usize): Monomial {
  let degree: u32 = 0;
  for (let variable: u32 = 0; variable < variableCount; variable++) degree += load<u32>(words + 4 * variable);
  admitDegree(degree);
  memory.fill(wanted, 0, vectorBytes);
  for (let variable: u32 = 0; variable < variableCount; variable++)
    setField(wanted, fieldOf(variable), load<u32>(words + 4 * variable));
  return internWanted();
}

export function toExponents(monomial: Monomial, words: usize): void {
  for (let variable: u32 = 0; variable < variableCount; variable++)
    store<u32>(words + 4 * variable, fieldAt(monomial.exponents, fieldOf(variable), fieldBits));
}

/** No exponent exceeds the degree, and the fields widen before a degree would not fit. */
export function admitDegree(degree: u32): void {
  if (degree > MAXIMUM_DEGREE) refuseDegree();
  while (degree >> (fieldBits - 1) != 0) widenFields();
}

/** Its degree must have been admitted. */
export function product(left: Monomial, right: Monomial): Monomial {
  add(wanted, left.exponents, right.exponents);
  return intern(left.hash + right.hash);
}

/** Writes the products with the monomials from `factors` up to `end`. Their degrees must have been admitted. */
export function multiplyAll(multiplier: Monomial, factors: usize, end: usize, target: usize): void {
  const distance = target - factors;
  for (; factors < end; factors += 4) {
    if (vectorBytes == 16) factors = findProducts(multiplier, factors, end, distance);
    if (factors < end) store<Monomial>(factors + distance, product(multiplier, load<Monomial>(factors)));
  }
}

/** F4's hot loop, for exponents that fit one register. It stops at a product that the table lacks. */
function findProducts(multiplier: Monomial, factors: usize, end: usize, distance: usize): usize {
  const table = slots;
  const shift = 32 - slotBits;
  const exponents = v128.load(multiplier.exponents);
  const hash = multiplier.hash;
  for (; factors < end; factors += 4) {
    const factor = load<Monomial>(factors);
    const sum = i64x2.add(exponents, v128.load(factor.exponents));
    let slot = scramble(hash + factor.hash) >> shift;
    let monomial = load<Monomial>(table + (slot << 2));
    while (!isEmpty(monomial) && v128.any_true(v128.xor(v128.load(monomial.exponents), sum))) {
      slot = (slot + 1) & (u32.MAX_VALUE >> shift);
      monomial = load<Monomial>(table + (slot << 2));
    }
    if (isEmpty(monomial)) break;
    store<Monomial>(factors + distance, monomial);
  }
  return factors;
}

export function quotient(multiple: Monomial, divisor: Monomial): Monomial {
  subtract(wanted, multiple.exponents, divisor.exponents);
  return intern(multiple.hash - divisor.hash);
}

export function divides(divisor: Monomial, multiple: Monomial): bool {
  return (divisor.marks & ~multiple.marks) == 0 && isAtMost(divisor.exponents, multiple.exponents);
}

/** Negative where `left` is the smaller monomial. */
export function compare(left: Monomial, right: Monomial): i32 {
  if (left.eliminatedDegree != right.eliminatedDegree) return left.eliminatedDegree - right.eliminatedDegree;
  if (left.degree != right.degree) return left.degree - right.degree;
  return compareWithinDegree(left.exponents, right.exponents);
}

export function internWanted(): Monomial {
  let hash: u32 = 0;
  for (let field = nextField(wanted, 0); field < variableCount; field = nextField(wanted, field + 1))
    hash += fieldAt(wanted, field, fieldBits) * weightOf(field);
  return intern(hash);
}

function weightOf(field: u32): u32 {
  return scramble(scramble(scramble(field + 1))) | 1;
}

/** Linear hashes alone would crowd in some parts of the table. */
function scramble(value: u32): u32 {
  return (value ^ (value >> 15)) * 0x2c1b3c6d;
}

function slotAt(slot: u32): Monomial {
  return load<Monomial>(slots + ((<usize>slot) << 2));
}

function isEmpty(slot: Monomial): bool {
  return changetype<usize>(slot) == 0;
}

function intern(hash: u32): Monomial {
  let slot = scramble(hash) >> (32 - slotBits);
  let monomial = slotAt(slot);
  while (!isEmpty(monomial)) {
    if (monomial.hash == hash && areEqual(monomial.exponents, wanted)) return monomial;
    slot = (slot + 1) & ((1 << slotBits) - 1);
    monomial = slotAt(slot);
  }
  return create(hash);
}

function create(hash: u32): Monomial {
  // The exponents follow the record, in its cache line.
  const address = heap.alloc(offsetof<Monomial>() + vectorBytes);
  const monomial = changetype<Monomial>(address);
  monomial.hash = hash;
  monomial.exponents = address + offsetof<Monomial>();
  monomial.matrix = monomial.degree = monomial.marks = monomial.eliminatedDegree = 0;
  for (let at: usize = 0; at < vectorBytes; at += 16)
    v128.store(monomial.exponents + at, v128.load(wanted + at));
  const marksPerField = max<u32>(1, 31 / max<u32>(1, variableCount));
  for (let field = nextField(wanted, 0); field < variableCount; field = nextField(wanted, field + 1)) {
    const exponent = fieldAt(wanted, field, fieldBits);
    monomial.degree += exponent;
    monomial.marks |= (((<u32>1) << min(marksPerField, exponent)) - 1) << ((field * marksPerField) & 31);
    if (fieldOf(field) < eliminated) monomial.eliminatedDegree += exponent;
  }
  if (++size > (<u32>1) << (slotBits - 2)) growSlots();
  settle(monomial);
  return monomial;
}

function settle(monomial: Monomial): void {
  let slot = scramble(monomial.hash) >> (32 - slotBits);
  while (!isEmpty(slotAt(slot))) slot = (slot + 1) & ((1 << slotBits) - 1);
  store<Monomial>(slots + ((<usize>slot) << 2), monomial);
}

function emptySlots(bits: u32): void {
  slotBits = bits;
  slots = heap.alloc((<usize>4) << bits);
  memory.fill(slots, 0, (<usize>4) << bits);
}

function growSlots(): void {
  const end = slots + ((<usize>4) << slotBits);
  let slot = slots;
  emptySlots(slotBits + 1);
  for (; slot < end; slot += 4) if (!isEmpty(load<Monomial>(slot))) settle(load<Monomial>(slot));
}

function widenFields(): void {
  const narrow = fieldBits;
  useFields(2 * narrow);
  for (let slot: u32 = 0; slot < (<u32>1) << slotBits; slot++) {
    const monomial = slotAt(slot);
    if (isEmpty(monomial)) continue;
    const wide = heap.alloc(vectorBytes);
    memory.fill(wide, 0, vectorBytes);
    for (let field: u32 = 0; field < variableCount; field++)
      setField(wide, field, fieldAt(monomial.exponents, field, narrow));
    monomial.exponents = wide;
  }
}
