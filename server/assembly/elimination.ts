// Row operations modulo a prime below 2^31, on a block of rows stored column by column. A column
// takes 64 bytes: 16 lanes of 32 bits where the prime's square is below 2^31, else 8 lanes of 64.
// An entry stands for its residue and is reduced only when read. Addresses count 32-bit words.

import { listOccupied } from './elimination/occupied';
import { fourResidues } from './elimination/residues';
import { addNarrow, addWide, addWidePair, configureSums, RECORD_BYTES } from './elimination/sums';
import { addWideFour } from './elimination/winograd';

let prime: u32 = 0;
let reciprocal: f64 = 0;
let narrow = false;
let block: usize = 0;
/** The entries that the current call has used. */
let work: u64 = 0;

/**
 * Where one column's residues wait, as 32-bit lanes, while a row is multiplied by them. In the wide
 * case they are followed by the address of that row's values, and four such records can wait.
 */
const FACTORS: usize = 64;
/** Four shorter rows do not repay their preparation. */
const SHORTEST_OF_FOUR: u32 = 48;

export function configure(modulus: u32, lanes: u32, blockAddress: u32): void {
  prime = modulus;
  reciprocal = 1 / <f64>modulus;
  narrow = lanes == 16;
  block = bytes(blockAddress);
  configureSums(block, narrow ? prime * prime : (<u32>0x80000000 / prime) * prime);
}

function bytes(address: u32): usize {
  return (<usize>address) << 2;
}

function entryAt(column: u32, lane: u32): usize {
  return block + ((<usize>column) << 6) + ((<usize>lane) << (narrow ? 2 : 3));
}

function residueAt(entry: usize): u32 {
  const value: u64 = narrow ? <u64>load<u32>(entry) : load<u64>(entry);
  return value < <u64>prime ? <u32>value : <u32>(value % <u64>prime);
}

function write(entry: usize, value: u32): void {
  if (narrow) store<u32>(entry, value);
  else store<u64>(entry, <u64>value);
}

/** Adds to each lane its factor times the right side of a rule: lead, columns, values, length. */
function addRightSide(rule: usize): u32 {
  const length = load<u32>(rule, 12);
  if (narrow) addNarrow(FACTORS, bytes(load<u32>(rule, 4)), bytes(load<u32>(rule, 8)), length);
  else addWide(FACTORS, bytes(load<u32>(rule, 4)), bytes(load<u32>(rule, 8)), length);
  return length;
}

/** Moves a column's residues to `target`, and says whether any is non-zero. */
function takeFactors(column: u32, target: usize): bool {
  const at = block + ((<usize>column) << 6);
  const bits = v128.or(
    v128.or(v128.load(at), v128.load(at, 16)),
    v128.or(v128.load(at, 32), v128.load(at, 48)),
  );
  if (!v128.any_true(bits)) return false;
  let any: u32 = 0;
  if (narrow) {
    for (let offset: usize = 0; offset < 64; offset += 4) {
      const factor = load<u32>(at + offset) % prime;
      store<u32>(target + offset, factor);
      any |= factor;
    }
  } else {
    const primes = i32x4.splat(prime);
    const reciprocals = f64x2.splat(reciprocal);
    const next = at + 32;
    const first = inline.always(fourResidues(at, primes, reciprocals));
    const second = inline.always(fourResidues(next, primes, reciprocals));
    v128.store(target, first);
    v128.store(target, second, 16);
    any = <u32>v128.any_true(v128.or(first, second));
  }
  const zero = i32x4.splat(0);
  v128.store(at, zero);
  v128.store(at, zero, 16);
  v128.store(at, zero, 32);
  v128.store(at, zero, 48);
  return any != 0;
}

/**
 * Applies the rules from `rule` on that have its columns, and returns the address after them. No lead
 * is among its own rule's columns, so none of them changes another's factors.
 */
function substituteAlike(rule: usize, end: usize): usize {
  const columns = load<u32>(rule, 4);
  const length = load<u32>(rule, 12);
  const recordsEnd = FACTORS + RECORD_BYTES * (length < SHORTEST_OF_FOUR ? 2 : 4);
  let record = FACTORS;
  do {
    if (takeFactors(load<u32>(rule), record)) {
      store<usize>(record, bytes(load<u32>(rule, 8)), 32);
      record += RECORD_BYTES;
      work += length;
    }
    rule += 16;
  } while (
    rule < end &&
    record < recordsEnd &&
    load<u32>(rule, 4) == columns &&
    load<u32>(rule, 12) == length
  );
  const count = (record - FACTORS) / RECORD_BYTES;
  if (count == 4) addWideFour(FACTORS, bytes(columns), length, prime);
  else if (count > 1) addWidePair(FACTORS, bytes(columns), length);
  if (count % 2 == 1)
    addWide(record - RECORD_BYTES, bytes(columns), load<usize>(record - RECORD_BYTES, 32), length);
  return rule;
}

/** Applies the rules in order. Returns the number of their entries that it used. */
export function substitute(rules: u32, count: u32): f64 {
  work = 0;
  let rule = bytes(rules);
  const end = rule + 16 * count;
  if (narrow) {
    for (; rule < end; rule += 16) if (takeFactors(load<u32>(rule), FACTORS)) work += addRightSide(rule);
  } else while (rule < end) rule = substituteAlike(rule, end);
  return <f64>work;
}

/** Adds multiples of each rule's right side minus its lead. `random` has 64 bits per rule and lane. */
export function addCombination(rules: u32, count: u32, random: u32): f64 {
  work = 0;
  let source = bytes(random);
  for (let rule = bytes(rules), end = rule + 16 * count; rule < end; rule += 16) {
    for (let lane: u32 = 0; lane < <u32>(narrow ? 16 : 8); lane++, source += 8) {
      const factor = <u32>(load<u64>(source) % <u64>prime);
      store<u32>(bytes(lane), factor, FACTORS);
      const lead = entryAt(load<u32>(rule), lane);
      write(lead, (residueAt(lead) + prime - factor) % prime);
    }
    work += addRightSide(rule);
  }
  return <f64>work;
}

export function place(lane: u32, columns: u32, values: u32, length: u32): void {
  for (let entry: u32 = 0; entry < length; entry++) {
    write(entryAt(load<u32>(bytes(columns + entry)), lane), load<u32>(bytes(values + entry)));
  }
}

export function placeMinusOne(lane: u32, column: u32): void {
  write(entryAt(column, lane), prime - 1);
}

/** Lists at `target` the candidates at which the lane is non-zero, and returns their number. */
export function support(lane: u32, candidates: u32, count: u32, target: u32): u32 {
  const start = entryAt(0, lane);
  const isNarrow = narrow;
  let found: u32 = 0;
  for (let candidate: u32 = 0; candidate < count; candidate++) {
    const column = load<u32>(bytes(candidates + candidate));
    const entry = start + ((<usize>column) << 6);
    if ((isNarrow ? <u64>load<u32>(entry) : load<u64>(entry)) == 0) continue;
    const value = residueAt(entry);
    write(entry, value);
    if (value != 0) store<u32>(bytes(target + found++), column);
  }
  return found;
}

/** Whether the lanes whose bits are set are zero at all the candidates. */
export function vanishes(lanes: u32, candidates: u32, count: u32): bool {
  memory.fill(FACTORS, 0, 64);
  for (let rest = lanes; rest != 0; rest &= rest - 1)
    memory.fill(FACTORS + entryAt(0, ctz(rest)) - block, 255, narrow ? 4 : 8);
  const first = v128.load(FACTORS);
  const second = v128.load(FACTORS, 16);
  const third = v128.load(FACTORS, 32);
  const fourth = v128.load(FACTORS, 48);
  for (let candidate: u32 = 0; candidate < count; candidate++) {
    const column = load<u32>(bytes(candidates + candidate));
    const at = block + ((<usize>column) << 6);
    const low = v128.or(v128.and(v128.load(at), first), v128.and(v128.load(at, 16), second));
    const high = v128.or(v128.and(v128.load(at, 32), third), v128.and(v128.load(at, 48), fourth));
    if (!v128.any_true(v128.or(low, high))) continue;
    for (let rest = lanes; rest != 0; rest &= rest - 1) {
      if (residueAt(entryAt(column, ctz(rest))) != 0) return false;
      write(entryAt(column, ctz(rest)), 0);
    }
  }
  return true;
}

/** Moves the lane's entries at the columns to `target`, each times `factor`. */
export function take(lane: u32, columns: u32, length: u32, factor: u32, target: u32): void {
  const start = entryAt(0, lane);
  const modulus = prime;
  const isNarrow = narrow;
  for (let index: u32 = 0; index < length; index++) {
    const entry = start + ((<usize>load<u32>(bytes(columns + index))) << 6);
    const sum = isNarrow ? <u64>load<u32>(entry) : load<u64>(entry);
    const value = <u32>(sum < <u64>modulus ? sum : sum % <u64>modulus);
    store<u32>(bytes(target + index), factor == 1 ? value : <u32>((<u64>value * <u64>factor) % <u64>modulus));
    if (isNarrow) store<u32>(entry, 0);
    else store<u64>(entry, 0);
  }
}

export function occupied(candidates: u32, count: u32, target: u32): u32 {
  return listOccupied(block, 64, bytes(candidates), count, bytes(target));
}
