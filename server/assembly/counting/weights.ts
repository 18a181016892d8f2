// Counts bases by deletion and contraction. Elements that are parallel or in series merge into one,
// which has a weight for lying inside a basis and one for lying outside.
import { addPoint, beginLine, countPairs } from './line';
import {
  allowance,
  copyOf,
  copyRow,
  deleteRow,
  entryOf,
  lowest,
  release,
  rowAt,
  spend,
  swapRows,
  top,
} from './tableau';

/** For each element, its weights inside and outside. */
const WEIGHTS = memory.data(64 * 16, 16);
/** For each merge, the weights from before it, and their element. */
const TRAIL = memory.data(64 * 32, 16);
let trailEnd = TRAIL;

function inside(element: u32): f64 {
  return load<f64>(WEIGHTS + 16 * element);
}

function outside(element: u32): f64 {
  return load<f64>(WEIGHTS + 16 * element, 8);
}

function setWeights(element: u32, within: f64, without: f64): void {
  store<f64>(WEIGHTS + 16 * element, within);
  store<f64>(WEIGHTS + 16 * element, without, 8);
}

function reweigh(element: u32, within: f64, without: f64): void {
  store<f64>(trailEnd, inside(element));
  store<f64>(trailEnd, outside(element), 8);
  store<u32>(trailEnd, element, 16);
  trailEnd += 32;
  setWeights(element, within, without);
}

/** The weight of having exactly one of two elements inside. */
function either(first: u32, second: u32): f64 {
  return inside(first) * outside(second) + outside(first) * inside(second);
}

/** The bases that hold the required elements. Uses up the rows. */
export function countByMerging(rows: usize, height: u32, columns: u64, required: u64): f64 {
  for (let index: u32 = 0; index < height; index++) setWeights(rowAt(rows, index).element, 1, 1);
  for (let bits = columns; bits; bits &= bits - 1) setWeights(lowest(bits), 1, 1);
  for (let bits = required; bits; bits &= bits - 1) setWeights(lowest(bits), 1, 0);
  return weighBases(rows, height, columns);
}

function weighBases(rows: usize, height: u32, columns: u64): f64 {
  const start = top;
  const trailStart = trailEnd;
  let total: f64 = 0;
  // The weight of the elements that this call has decided.
  let factor: f64 = 1;
  while (allowance >= 0) {
    spend(height);
    let once: u64 = 0;
    let twice: u64 = 0;
    for (let index = height; index-- > 0;) {
      const support = rowAt(rows, index).support & columns;
      if (support & (support - 1)) {
        twice |= once & support;
        once |= support;
        continue;
      }
      const element = rowAt(rows, index).element;
      const partner = lowest(support);
      if (support) reweigh(partner, inside(element) * inside(partner), either(element, partner));
      else factor *= inside(element);
      copyRow(rows, --height, index);
    }
    for (let loops = columns & ~once; loops; loops &= loops - 1) factor *= outside(lowest(loops));
    columns = twice;
    if (height == 0) {
      total += factor;
      break;
    }
    if (once != twice) mergeParallel(rows, height, once & ~twice);
    else if (height == 2 || popcnt(columns) == 2) {
      total += factor * (height == 2 ? weighRankTwo(rows, columns) : weighCorankTwo(rows, height, columns));
      break;
    } else {
      swapRows(rows, branchingRow(rows, height, columns), height - 1);
      const element = rowAt(rows, height - 1).element;
      const copy = copyOf(rows, height - 1);
      total += factor * inside(element) * weighBases(copy, height - 1, columns);
      release(copy);
      factor *= outside(element);
      columns = deleteRow(rows, height, height - 1, columns, 0);
    }
  }
  while (trailEnd > trailStart) {
    trailEnd -= 32;
    setWeights(load<u32>(trailEnd, 16), load<f64>(trailEnd), load<f64>(trailEnd, 8));
  }
  release(start);
  return total;
}

/** Each of these columns meets a single row. */
function mergeParallel(rows: usize, height: u32, columns: u64): void {
  for (let index: u32 = 0; index < height; index++) {
    const element = rowAt(rows, index).element;
    for (let bits = rowAt(rows, index).support & columns; bits; bits &= bits - 1)
      reweigh(element, either(element, lowest(bits)), outside(element) * outside(lowest(bits)));
  }
}

function branchingRow(rows: usize, height: u32, columns: u64): u32 {
  let best: u32 = 0;
  let most: u64 = 0;
  for (let index: u32 = 0; index < height; index++) {
    const count = popcnt(rowAt(rows, index).support & columns);
    best = select(index, best, count > most);
    most = max(count, most);
  }
  return best;
}

/** No entry is zero. */
function weighRankTwo(rows: usize, columns: u64): f64 {
  const first = rowAt(rows, 0);
  const second = rowAt(rows, 1);
  beginLine(inside(first.element), outside(first.element), inside(second.element), outside(second.element));
  for (let bits = columns; bits; bits &= bits - 1) {
    const column = lowest(bits);
    addPoint(entryOf(first, column), entryOf(second, column), inside(column), outside(column));
  }
  return countPairs();
}

/** The same for the dual matroid. */
function weighCorankTwo(rows: usize, height: u32, columns: u64): f64 {
  const first = lowest(columns);
  const second = lowest(columns & (columns - 1));
  beginLine(outside(first), inside(first), outside(second), inside(second));
  for (let index: u32 = 0; index < height; index++) {
    const row = rowAt(rows, index);
    addPoint(entryOf(row, first), entryOf(row, second), outside(row.element), inside(row.element));
  }
  return countPairs();
}
