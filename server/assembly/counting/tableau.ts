// A minor as the coordinates of its other elements (columns) in a basis (rows), up to scaling. It is a
// list of `Row`s and a set of columns. Sets have a bit for each element. Copies share their entries.
import { combination, ENTRY, negated } from './residues';

@unmanaged
export class Row {
  /** The columns whose entry is not zero, and maybe some that have been removed. */
  support: u64 = 0;
  /** The address of an entry for each element. */
  entries: usize = 0;
  element: u32 = 0;
}

export const ROW: usize = 16;
/** For two matroids, with a kilobyte for each row at each of 64 + 32 pivots, and tables of 4 MB. */
const STACK_PER_STATE: usize = 18 << 20;

/** The end of the stack's used part. Whoever allocates sets it back. */
export let top: usize = 0;
let stackStart: usize = 0;
let stackEnd: usize = 0;
/** The steps that the present call may still take. Below 0 it has given up, and no result counts. */
export let allowance: i32 = 0;

export function placeStack(start: usize, bytes: usize): void {
  stackStart = start;
  stackEnd = start + bytes;
}

export function begin(steps: i32): void {
  top = stackStart;
  allowance = steps;
}

export function spend(steps: i32): void {
  allowance -= steps;
}

export function giveUp(): f64 {
  allowance = -1;
  return 0;
}

/** A count for the caller: -1 unless it is complete and exact. No term of a sum exceeds the sum. */
export function outcome(count: f64): f64 {
  return allowance >= 0 && count <= f64.MAX_SAFE_INTEGER ? count : -1;
}

export function hasRoomForState(): bool {
  return top + STACK_PER_STATE <= stackEnd;
}

export function allocate(bytes: usize): usize {
  top += bytes;
  return top - bytes;
}

export function release(address: usize): void {
  top = address;
}

export function lowest(set: u64): u32 {
  return <u32>ctz(set);
}

export function only(element: u32): u64 {
  return (<u64>1) << element;
}

export function firstElements(count: u32): u64 {
  return count == 64 ? u64.MAX_VALUE : only(count) - 1;
}

export function subsets(size: u32, rank: u32): f64 {
  let count: f64 = 1;
  for (let step: u32 = 0; step < rank; step++) count *= <f64>(size - step) / <f64>(step + 1);
  return count;
}

export function rowAt(rows: usize, index: u32): Row {
  return changetype<Row>(rows + ROW * index);
}

export function entryOf(row: Row, column: u32): v128 {
  return v128.load(row.entries + ENTRY * column);
}

export function copyRow(rows: usize, from: u32, to: u32): void {
  v128.store(rows + ROW * to, v128.load(rows + ROW * from));
}

export function swapRows(rows: usize, first: u32, second: u32): void {
  const kept = v128.load(rows + ROW * second);
  copyRow(rows, first, second);
  v128.store(rows + ROW * first, kept);
}

export function copyOf(rows: usize, height: u32): usize {
  const copy = allocate(ROW * height);
  for (let at: usize = 0; at < ROW * height; at += ROW) v128.store(copy + at, v128.load(rows + at));
  return copy;
}

/**
 * Deletes a row's element. A column takes its place, one of `preferred` if possible, and the other
 * columns are returned. Gives up where a prime divides each entry that could be the pivot.
 */
export function deleteRow(rows: usize, height: u32, index: u32, columns: u64, preferred: u64): u64 {
  const pivotRow = rowAt(rows, index);
  let choices = pivotRow.support & columns;
  let column = lowest(choices & preferred ? choices & preferred : choices);
  while (!i32x4.all_true(entryOf(pivotRow, column))) {
    choices &= ~only(column);
    if (!choices) return <u64>giveUp();
    column = lowest(choices);
  }
  pivotRow.element = column;
  const rest = columns & ~only(column);
  const pivot = entryOf(pivotRow, column);
  const source = pivotRow.entries;
  const bytes = ENTRY * <usize>(64 - clz(rest));
  for (let other: u32 = 0; other < height; other++) {
    const row = rowAt(rows, other);
    if (other == index || !(row.support & only(column))) continue;
    const factor = negated(entryOf(row, column));
    const own = row.entries;
    const target = allocate(bytes);
    let support: u64 = 0;
    for (let bits = rest; bits; bits &= bits - 1) {
      const at = ENTRY * lowest(bits);
      const entry = combination(v128.load(own + at), pivot, v128.load(source + at), factor);
      v128.store(target + at, entry);
      support |= (<u64>v128.any_true(entry)) << ctz(bits);
    }
    row.entries = target;
    row.support = support;
  }
  return rest;
}

/** Rows for `size` elements, whose columns are to be set. Their own elements are stand-ins. */
export function emptyRows(height: u32, size: u32): usize {
  const rows = allocate(ROW * height);
  for (let index: u32 = 0; index < height; index++) {
    rowAt(rows, index).support = 0;
    rowAt(rows, index).entries = allocate(ENTRY * size);
  }
  return rows;
}

export function setEntry(row: Row, column: u32, entry: v128): void {
  v128.store(row.entries + ENTRY * column, entry);
  row.support |= (<u64>v128.any_true(entry)) << column;
}

export function setColumn(rows: usize, height: u32, column: u32, vector: usize): void {
  for (let index: u32 = 0; index < height; index++)
    setEntry(rowAt(rows, index), column, v128.load(vector + ENTRY * index));
}

/** The columns that `replaceStandIns` has left. */
export let remaining: u64 = 0;

/** Makes a basis of the columns, if they hold one. A column with a single entry takes no arithmetic. */
export function replaceStandIns(rows: usize, height: u32, size: u32): bool {
  remaining = firstElements(size);
  let once: u64 = 0;
  let twice: u64 = 0;
  for (let index: u32 = 0; index < height; index++) {
    twice |= once & rowAt(rows, index).support;
    once |= rowAt(rows, index).support;
  }
  const single = once & ~twice;
  let done: u32 = 0;
  for (let index: u32 = 0; index < height; index++)
    if (rowAt(rows, index).support & single) swapRows(rows, index, done++);
  spend(height * size);
  for (let index: u32 = 0; index < height; index++) {
    if (!(rowAt(rows, index).support & remaining)) return false;
    remaining = deleteRow(rows, height, index, remaining, single);
  }
  return true;
}
