import { Buffer } from './buffer';
import { ColumnOrder } from './columnOrder';
import { charge } from './host';
import { admitDegree, Monomial, multiplyAll, quotient } from './monomials';
import { Outline, Support } from './outlines';
import { SharedLists } from './sharedLists';
import { ShortestDivisors } from './shortestDivisors';

/** A row is four words: lead, offset in the columns, polynomial, length. */
const ROW_BYTES: usize = 16;
/** A monomial's note until it has a reducer; then the note is that row's number, and at last its column. */
const UNREDUCED = -1;

class Rows {
  buffer: Buffer = new Buffer();
  count: i32 = 0;

  at(row: i32): usize {
    return this.buffer.start + ROW_BYTES * row;
  }
}

/** The lists of a `MacaulayMatrix`, each as an address and a number of words. */
@unmanaged
export class Matrix {
  monomials: usize = 0;
  width: i32 = 0;
  columns: usize = 0;
  columnCount: i32 = 0;
  reducers: usize = 0;
  reducerWords: i32 = 0;
  rows: usize = 0;
  rowWords: i32 = 0;
  free: usize = 0;
  freeCount: i32 = 0;
}

/** F4's symbolic preprocessing: collects rows, then a reducer for each monomial that has one. */
export class MatrixBuilder {
  /** A new monomial counts as last seen in matrix 0, which is never the one before. */
  private number: u32 = 2;
  private monomials: Monomial[] = [];
  private order: ColumnOrder = new ColumnOrder();
  private columns: Buffer = new Buffer();
  private columnCount: i32 = 0;
  private lists: SharedLists = new SharedLists();
  private rows: Rows = new Rows();
  private reducers: Rows = new Rows();
  private divisors: ShortestDivisors = new ShortestDivisors();
  private matrix: Matrix = new Matrix();
  /** The reducers' numbers, by ascending lead. */
  private byLead: i32[] = [];
  private sortedReducers: Buffer = new Buffer();
  private starts: Buffer = new Buffer();
  private free: Buffer = new Buffer();

  /** Adds the multiple of a polynomial that has the given lead, as a row to be reduced. */
  addRow(outline: Outline, lead: Monomial): void {
    this.append(this.rows, outline, lead);
  }

  addReducer(outline: Outline, lead: Monomial): void {
    this.append(this.reducers, outline, lead);
    lead.note = this.reducers.count - 1;
  }

  /** The matrix, with the shortest reducers that the basis offers. The next one overwrites it. */
  finish(basis: Outline[]): Matrix {
    const matrix = this.matrix;
    this.addReducers(basis);
    this.order.sort(this.number);
    this.numberColumns();
    matrix.monomials = this.order.ascending.dataStart;
    matrix.width = this.order.ascending.length;
    matrix.columns = this.columns.start;
    matrix.columnCount = this.columnCount;
    matrix.reducers = this.byLastColumn();
    matrix.reducerWords = 4 * this.reducers.count;
    matrix.rows = this.rows.at(0);
    matrix.rowWords = 4 * this.rows.count;
    matrix.free = this.free.start;
    matrix.freeCount = matrix.width - this.reducers.count;
    this.monomials.length = this.columnCount = this.rows.count = this.reducers.count = 0;
    this.lists.clear();
    this.number++;
    return matrix;
  }

  private addReducers(basis: Outline[]): void {
    this.divisors.use(basis);
    for (let next = 0; next < this.monomials.length; next++) {
      const monomial = this.monomials[next];
      if (monomial.note != UNREDUCED) continue;
      const divisor = this.divisors.of(monomial);
      if (divisor) this.addReducer(divisor, monomial);
      charge(4 + (basis.length >> 5));
    }
  }

  private append(rows: Rows, outline: Outline, lead: Monomial): void {
    const offset = this.columnsOf(outline, quotient(lead, outline.lead));
    if (lead.matrix != this.number) this.notice(lead);
    rows.buffer.reserve(ROW_BYTES * (rows.count + 1));
    v128.store(rows.at(rows.count++), i32x4(changetype<i32>(lead), offset, outline.index, outline.length));
  }

  private columnsOf(outline: Outline, multiplier: Monomial): i32 {
    const support = outline.support;
    if (!support.isShared) {
      const offset = this.claimColumns(outline.length);
      this.multiply(support, multiplier, 0, outline.length, offset);
      return offset;
    }
    const list = this.lists.of(support, multiplier);
    if (list.offset < 0) {
      list.offset = this.claimColumns(support.monomials.length);
      memory.fill(this.columns.start + 4 * <usize>list.offset, 0, 4 * support.monomials.length);
    }
    if (list.filled < outline.length) {
      this.multiply(support, multiplier, list.filled, outline.length, list.offset);
      list.filled = outline.length;
    }
    return list.offset;
  }

  private claimColumns(count: i32): i32 {
    this.columnCount += count;
    this.columns.reserve(4 * <usize>this.columnCount);
    return this.columnCount - count;
  }

  /** Writes the products with the support's monomials from `start` to `end`. */
  private multiply(support: Support, multiplier: Monomial, start: i32, end: i32, offset: i32): void {
    admitDegree(multiplier.degree + support.highestDegree);
    const factors = changetype<usize>(support.monomials);
    const target = this.columns.start + 4 * <usize>offset;
    multiplyAll(multiplier, factors + 4 * start, factors + 4 * end, target + 4 * start);
    const number = this.number;
    for (let term = start; term < end; term++) {
      const monomial = load<Monomial>(target + 4 * term);
      if (monomial.matrix != number) this.notice(monomial);
    }
    charge(end - start);
  }

  private notice(monomial: Monomial): void {
    if (monomial.matrix != this.number - 1) this.order.add(monomial);
    monomial.matrix = this.number;
    monomial.note = UNREDUCED;
    this.monomials.push(monomial);
  }

  /** Replaces every monomial by its column, and lists the free ones. */
  private numberColumns(): void {
    const ascending = this.order.ascending;
    let free = this.free.reserve(4 * (ascending.length - this.reducers.count));
    for (let column = 0; column < ascending.length; column++) {
      if (ascending[column].note == UNREDUCED) {
        store<i32>(free, column);
        free += 4;
      } else this.byLead.push(ascending[column].note);
      ascending[column].note = column;
    }
    renumber(this.columns.start, this.columnCount, 4);
    renumber(this.rows.at(0), this.rows.count, ROW_BYTES);
    renumber(this.reducers.at(0), this.reducers.count, ROW_BYTES);
  }

  /**
   * The reducers by descending last column of their tails. That is an order in which they can act, as a
   * lead lies above its tail, and it brings together those on the same columns, which the kernel likes.
   */
  private byLastColumn(): usize {
    const reducers = this.reducers;
    const width = this.order.ascending.length;
    const sorted = this.sortedReducers.reserve(ROW_BYTES * reducers.count);
    const starts = this.starts.reserve(4 * (width + 2));
    memory.fill(starts, 0, 4 * (width + 2));
    for (let row = 0; row < reducers.count; row++) increment(starts + 4 * (this.placeOf(row, width) + 1), 1);
    for (let place = 0; place <= width; place++)
      increment(starts + 4 * (place + 1), load<i32>(starts + 4 * place));
    while (this.byLead.length > 0) {
      const row = this.byLead.pop();
      const position = increment(starts + 4 * this.placeOf(row, width), 1);
      v128.store(sorted + ROW_BYTES * position, v128.load(reducers.at(row)));
    }
    return sorted;
  }

  private placeOf(row: i32, width: i32): i32 {
    const length = load<i32>(this.reducers.at(row), 12);
    const last = load<i32>(this.reducers.at(row), 4) + length - 1;
    return length == 0 ? width : width - 1 - load<i32>(this.columns.start + 4 * <usize>last);
  }
}

/** The unfilled end of a shared list stays 0. */
function renumber(start: usize, count: i32, stride: usize): void {
  for (let at = start, end = start + stride * count; at < end; at += stride)
    if (load<usize>(at) != 0) store<i32>(at, load<Monomial>(at).note);
}

/** Returns what the counter held before. */
function increment(counter: usize, amount: i32): i32 {
  const before = load<i32>(counter);
  store<i32>(counter, before + amount);
  return before;
}
