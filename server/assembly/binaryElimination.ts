// The row operations of elimination.ts in GF(2^k), for k up to 16. An element is a polynomial over
// GF(2), a bit to a term, and a column takes 32 bytes: 16 lanes of 16 bits. Addresses count 32-bit words.

import { listOccupied } from './elimination/occupied';

let modulus: u32 = 0;
let degree: u32 = 0;
let block: usize = 0;

/** For each four bits of a value and each of their 16 settings: that multiple of a column's factors. */
const MULTIPLES: usize = 64;

export function configure(polynomial: u32, _lanes: u32, blockAddress: u32): void {
  modulus = polynomial;
  degree = 31 - clz(polynomial);
  block = bytes(blockAddress);
}

function bytes(address: u32): usize {
  return (<usize>address) << 2;
}

function columnAt(column: u32): usize {
  return block + ((<usize>column) << 5);
}

function entryAt(list: u32, index: u32, lane: u32): usize {
  return columnAt(load<u32>(bytes(list + index))) + 2 * lane;
}

function timesGenerator(lanes: v128): v128 {
  const overflows = i16x8.shr_s(i16x8.shl(lanes, 16 - degree), 15);
  return v128.xor(i16x8.shl(lanes, 1), v128.and(overflows, i16x8.splat(<i16>modulus)));
}

function tabulate(factors: v128, half: usize): void {
  for (let bit: u32 = 0; bit < degree; bit++, factors = timesGenerator(factors)) {
    const table = MULTIPLES + half + ((<usize>(bit >> 2)) << 9);
    const filled = (<usize>32) << (bit & 3);
    for (let at = table; at < table + filled; at += 32)
      v128.store(at + filled, v128.xor(v128.load(at), factors));
  }
}

function multipleOf(value: u32, half: usize): v128 {
  const table = MULTIPLES + half;
  const low = v128.xor(v128.load(table + ((value & 15) << 5)), v128.load(table + ((value << 1) & 480), 512));
  if (value < 256) return low;
  return v128.xor(
    low,
    v128.xor(v128.load(table + ((value >> 3) & 480), 1024), v128.load(table + ((value >> 7) & 480), 1536)),
  );
}

/** Adds to each lane its factor times the right side of a rule: lead, columns, values, length. */
function addMultiples(rule: usize, first: v128, second: v128): u32 {
  tabulate(first, 0);
  tabulate(second, 16);
  const length = load<u32>(rule, 12);
  let values = bytes(load<u32>(rule, 8));
  for (
    let columns = bytes(load<u32>(rule, 4)), end = columns + bytes(length);
    columns < end;
    columns += 4, values += 4
  ) {
    const at = columnAt(load<u32>(columns));
    const value = load<u32>(values);
    v128.store(at, v128.xor(v128.load(at), inline.always(multipleOf(value, 0))));
    v128.store(at, v128.xor(v128.load(at, 16), inline.always(multipleOf(value, 16))), 16);
  }
  return length;
}

export function substitute(rules: u32, count: u32): f64 {
  let work: u64 = 0;
  for (let rule = bytes(rules), end = rule + 16 * count; rule < end; rule += 16) {
    const lead = columnAt(load<u32>(rule));
    const first = v128.load(lead);
    const second = v128.load(lead, 16);
    if (!v128.any_true(v128.or(first, second))) continue;
    v128.store(lead, i16x8.splat(0));
    v128.store(lead, i16x8.splat(0), 16);
    work += addMultiples(rule, first, second);
  }
  return <f64>work;
}

export function addCombination(rules: u32, count: u32, random: u32): f64 {
  const mask = i16x8.splat(<i16>(((<u32>1) << degree) - 1));
  let work: u64 = 0;
  for (let index: u32 = 0; index < count; index++) {
    const rule = bytes(rules + 4 * index);
    const lead = columnAt(load<u32>(rule));
    const first = v128.and(v128.load(bytes(random + 8 * index)), mask);
    const second = v128.and(v128.load(bytes(random + 8 * index), 16), mask);
    v128.store(lead, v128.xor(v128.load(lead), first));
    v128.store(lead, v128.xor(v128.load(lead, 16), second), 16);
    work += addMultiples(rule, first, second);
  }
  return <f64>work;
}

export function place(lane: u32, columns: u32, values: u32, length: u32): void {
  for (let index: u32 = 0; index < length; index++)
    store<u16>(entryAt(columns, index, lane), load<u32>(bytes(values + index)));
}

export function placeMinusOne(lane: u32, column: u32): void {
  store<u16>(columnAt(column) + 2 * lane, 1);
}

export function support(lane: u32, candidates: u32, count: u32, target: u32): u32 {
  let found: u32 = 0;
  for (let index: u32 = 0; index < count; index++) {
    if (load<u16>(entryAt(candidates, index, lane)) != 0)
      store<u32>(bytes(target + found++), load<u32>(bytes(candidates + index)));
  }
  return found;
}

export function take(lane: u32, columns: u32, length: u32, factor: u32, target: u32): void {
  tabulate(i16x8.splat(<i16>factor), 0);
  for (let index: u32 = 0; index < length; index++) {
    const entry = entryAt(columns, index, lane);
    store<u32>(bytes(target + index), i16x8.extract_lane_u(multipleOf(load<u16>(entry), 0), 0));
    store<u16>(entry, 0);
  }
}

export function occupied(candidates: u32, count: u32, target: u32): u32 {
  return listOccupied(block, 32, bytes(candidates), count, bytes(target));
}
