import type { MonomialTable } from '../monomialTable';
import { withRoom } from '../workspace/heap';
import type { Meter } from '../workspace/meter';
import { RULE_WORDS } from '../workspace/workspace';

/** Ascending monomials. Polynomials found together mostly have their terms on the same ones. */
export interface Support {
  readonly monomials: Int32Array;
}

/** A monic polynomial without its coefficients. Its other terms lie on the start of its support. */
export interface Outline {
  readonly lead: number;
  readonly support: Support;
  readonly length: number;
}

/**
 * Multiples of polynomials, on columns in ascending term ordering. It holds no coefficient, so it
 * serves every prime. A row is: lead, offset in `columns`, polynomial, length.
 */
export interface MacaulayMatrix {
  readonly width: number;
  readonly columns: Int32Array;
  /** Rows with distinct leads, in descending order. */
  readonly reducers: Int32Array;
  /** The rows to be reduced. */
  readonly rows: Int32Array;
  /** The columns that no reducer leads. */
  readonly free: Int32Array;
}

/** F4's symbolic preprocessing: collects rows, then a reducer for each monomial that has one. */
export class MatrixBuilder {
  private readonly monomials: number[] = [];
  /** By monomial: its position in `monomials` plus 1, or 0. */
  private positions: Int32Array = new Int32Array(0);
  private columns: Int32Array = new Int32Array(1024);
  private columnCount = 0;
  /** One list of columns serves all rows with the same support and multiplier. */
  private readonly lists = new Map<Support, Map<number, { offset: number; filled: number }>>();
  private readonly rows: number[] = [];
  private readonly reducers: number[] = [];
  /** By position: where its row starts in `reducers`. */
  private readonly reducerOf = new Map<number, number>();

  constructor(
    private readonly table: MonomialTable,
    private readonly outlines: readonly Outline[],
    private readonly meter: Meter,
  ) {}

  /** Adds the multiple of a polynomial that has the given lead, as a row to be reduced. */
  addRow(polynomial: number, lead: number): void {
    this.append(this.rows, polynomial, lead);
  }

  addReducer(polynomial: number, lead: number): void {
    this.reducerOf.set(this.positionOf(lead), this.reducers.length);
    this.append(this.reducers, polynomial, lead);
  }

  /** The matrix, with reducers from the basis, and the monomial of each column. */
  finish(
    basis: readonly number[],
    leads: readonly number[],
  ): { matrix: MacaulayMatrix; monomials: Int32Array } {
    const { table, reducerOf } = this;
    for (let position = 0; position < this.monomials.length; position++) {
      if (reducerOf.has(position)) continue;
      const divisor = table.findDivisor(leads, this.monomials[position]);
      if (divisor >= 0) this.addReducer(basis[divisor], this.monomials[position]);
      this.meter.charge(1 + leads.length / 16);
    }
    const monomials = Int32Array.from(this.monomials.sort(table.compare));
    const columnOf = new Int32Array(monomials.length);
    const reducers = new Int32Array(this.reducers.length);
    const free: number[] = [];
    for (let column = 0, next = reducers.length; column < monomials.length; column++) {
      const position = this.positions[monomials[column]] - 1;
      columnOf[position] = column;
      const start = reducerOf.get(position);
      if (start === undefined) free.push(column);
      else {
        next -= RULE_WORDS;
        reducers[next] = column;
        for (let word = 1; word < RULE_WORDS; word++) reducers[next + word] = this.reducers[start + word];
      }
    }
    const rows = Int32Array.from(this.rows);
    for (let row = 0; row < rows.length; row += RULE_WORDS) rows[row] = columnOf[rows[row]];
    const columns = renumbered(this.columns, this.columnCount, columnOf);
    return {
      matrix: { width: monomials.length, columns, reducers, rows, free: Int32Array.from(free) },
      monomials,
    };
  }

  private append(target: number[], polynomial: number, lead: number): void {
    const outline = this.outlines[polynomial];
    const offset = this.columnsOf(outline, this.table.quotient(lead, outline.lead));
    target.push(this.positionOf(lead), offset, polynomial, outline.length);
  }

  private columnsOf({ support, length }: Outline, multiplier: number): number {
    let byMultiplier = this.lists.get(support);
    if (!byMultiplier) this.lists.set(support, (byMultiplier = new Map<number, never>()));
    let list = byMultiplier.get(multiplier);
    if (!list) {
      byMultiplier.set(multiplier, (list = { offset: this.columnCount, filled: 0 }));
      this.columnCount += support.monomials.length;
      this.columns = withRoom(this.columns, this.columnCount);
    }
    if (list.filled < length) {
      this.multiply(support.monomials, multiplier, list.filled, length, list.offset);
      this.meter.charge(length - list.filled);
      list.filled = length;
    }
    return list.offset;
  }

  private multiply(
    monomials: Int32Array,
    multiplier: number,
    start: number,
    end: number,
    offset: number,
  ): void {
    const { columns, table } = this;
    for (let term = start; term < end; term++) {
      columns[offset + term] = this.positionOf(table.product(multiplier, monomials[term]));
    }
  }

  private positionOf(monomial: number): number {
    if (monomial >= this.positions.length) this.positions = withRoom(this.positions, this.table.size);
    if (this.positions[monomial] === 0) this.positions[monomial] = this.monomials.push(monomial);
    return this.positions[monomial] - 1;
  }
}

/** The first `length` entries of a list, each replaced by its image. */
export function renumbered(list: Int32Array, length: number, images: Int32Array): Int32Array {
  const result = new Int32Array(length);
  for (let entry = 0; entry < length; entry++) result[entry] = images[list[entry]];
  return result;
}
