// Counts the bases of a matroid. A large one has its elements decided in ascending order, and keeps the
// first basis in that order: so equal minors have the same rows up to scaling, and are counted once.
import { beginMinors, recordOf } from './knownMinors';
import { ENTRY } from './residues';
import {
  allowance,
  begin,
  copyOf,
  copyRow,
  deleteRow,
  emptyRows,
  firstElements,
  outcome,
  release,
  rowAt,
  setEntry,
  spend,
  subsets,
  swapRows,
  top,
} from './tableau';
import { countByMerging } from './weights';

/** A minor with no more possible bases than this is quicker to count than to split and look up. */
const FEW_SUBSETS: f64 = 1000;

/** The bases of a tableau that is given row by row, with `width` entries in each. */
export function countBasesOfRows(entries: usize, height: u32, width: u32): f64 {
  begin(i32.MAX_VALUE);
  const rows = emptyRows(height, width);
  for (let index: u32 = 0; index < height; index++) {
    rowAt(rows, index).element = width + index;
    for (let column: u32 = 0; column < width; column++, entries += ENTRY)
      setEntry(rowAt(rows, index), column, v128.load(entries));
  }
  return outcome(countBases(rows, height, firstElements(width), 0));
}

/** The bases that hold the required elements. Uses up the rows. */
export function countBases(rows: usize, height: u32, columns: u64, required: u64): f64 {
  if (required || isSmall(height, columns)) return countByMerging(rows, height, columns, required);
  const start = top;
  beginMinors();
  for (let index: u32 = 1; index < height; index++) insertRow(rows, index);
  const count = recallOrCount(rows, height, columns);
  release(start);
  return count;
}

function isSmall(height: u32, columns: u64): bool {
  return subsets(height + <u32>popcnt(columns), height) <= FEW_SUBSETS;
}

/** Moves a row to its place among those before it, whose elements descend. */
function insertRow(rows: usize, index: u32): void {
  for (; index > 0 && rowAt(rows, index - 1).element < rowAt(rows, index).element; index--)
    swapRows(rows, index - 1, index);
}

/** The rows' elements descend. */
function recallOrCount(rows: usize, allRows: u32, allColumns: u64): f64 {
  if (allowance < 0) return 0;
  spend(allRows);
  let height: u32 = 0;
  let columns: u64 = 0;
  for (let index: u32 = 0; index < allRows; index++) {
    const support = rowAt(rows, index).support & allColumns;
    columns |= support;
    if (support) copyRow(rows, index, height++);
  }
  const record = recordOf(rows, height, columns);
  if (record.count >= 0) return record.count;
  if (isSmall(height, columns)) return (record.count = countByMerging(rows, height, columns, 0));
  const start = top;
  const withFirst = recallOrCount(copyOf(rows, height - 1), height - 1, columns);
  release(start);
  columns = deleteRow(rows, height, height - 1, columns, 0);
  insertRow(rows, height - 1);
  const withoutFirst = recallOrCount(rows, height, columns);
  release(start);
  return (record.count = withFirst + withoutFirst);
}
