import { Stopped } from '../../control';
import type { Meter } from '../../modular/workspace/meter';
import type { Row } from './arithmetic';
import { BasisCounter } from './basisCounter';
import type { BlockMatrix } from './blockMatrix';
import type { Column } from './columns';
import { UniformMinor, type Consequences, type Minor } from './minor';
import { FREE, INSIDE, OUTSIDE, type Sides } from './sides';
import { Tableau, type Contracted, type TableauSource } from './tableau';

const MAXIMUM_TABLEAU_ENTRIES = 2 ** 24;

/** Stand in for a coordinate's row. */
const ABSENT = -1;
const CONTRACTED = -2;

/**
 * A block's matroid on some of its candidates, which its tableaux call by their index in
 * `positions`. An element ~c stands for a unit vector that only serves as a first basis.
 */
export class Restriction implements TableauSource {
  constructor(
    private readonly matrix: BlockMatrix,
    private readonly positions: readonly number[],
    private readonly size: number,
    readonly meter: Meter,
  ) {}

  /** The minor that the sides leave, or undefined where it has no basis of the block. */
  tableau(sides: Sides): Tableau | undefined {
    const included = (element: number) => sides[element] === INSIDE;
    const elements = this.elements().filter((element) => sides[element] !== OUTSIDE);
    let tableau: Tableau | undefined;
    for (let attempt = 0; !tableau; attempt++) tableau = this.onUnitVectors(elements, included, attempt);
    for (let row = tableau.basis.length - 1; row >= 0; row--) {
      if (tableau.basis[row] < 0 && !tableau.deleteRow(row)) return undefined;
    }
    return tableau.apply(sides) ? tableau : undefined;
  }

  /** Ignores the vectors. The term ordering's monomials come first, since they are known to extend. */
  uniformMinor(sides: Sides): Minor | undefined {
    const elements = this.elements();
    const others = [
      ...elements.filter((element) => this.nameOf(element) < 0),
      ...elements.filter((element) => this.nameOf(element) >= 0),
    ];
    if (others.length < this.matrix.rank) return undefined;
    const minor = new UniformMinor(others.splice(0, this.matrix.rank), others);
    return minor.apply(sides) ? minor : undefined;
  }

  /**
   * Finds forced elements from the sparse vectors alone, so that they never enter a dense tableau:
   * a unit vector that alone has its coordinate, and a vector that included unit vectors span.
   */
  forceBySupports(sides: Sides, consequences: Consequences): boolean {
    const units = this.elements().filter((element) => this.nameOf(element) < 0);
    const general = this.elements().filter((element) => this.nameOf(element) >= 0);
    const names = general.map((element) => this.nameOf(element));
    let found;
    for (let attempt = 0; !found; attempt++) found = this.matrix.columns(names, attempt, this.meter.control);
    const supports = found.columns.map(({ indices }) => Array.from(indices));

    const spanned = new Uint8Array(this.matrix.rank);
    for (let changed = true; changed;) {
      changed = false;
      for (const unit of units) if (sides[unit] === INSIDE) spanned[~this.nameOf(unit)] = 1;
      const shared = new Uint8Array(this.matrix.rank);
      for (const [index, element] of general.entries()) {
        if (sides[element] === OUTSIDE) continue;
        this.meter.step(supports[index].length);
        if (sides[element] === FREE && supports[index].every((coordinate) => spanned[coordinate])) {
          if (!consequences.exclude(element)) return false;
          changed = true;
        } else for (const coordinate of supports[index]) shared[coordinate] = 1;
      }
      for (const unit of units) {
        if (sides[unit] !== FREE || shared[~this.nameOf(unit)]) continue;
        consequences.include(unit);
        changed = true;
      }
    }
    return true;
  }

  provesSpanned(element: number, spanning: readonly number[]): boolean {
    const names = spanning.map((member) => this.nameOf(member));
    return this.matrix.provesSpanned(this.nameOf(element), names, this.meter.control);
  }

  recompute(spoilt: Tableau): Tableau {
    const contracted = new Set(spoilt.contractedElements());
    const basis = new Set([...contracted, ...spoilt.basis]);
    const enter = (tableau: Tableau, element: number, column: number) => {
      if (!basis.has(element)) return true;
      const slot = tableau.slots[column];
      const row = tableau.rows.findIndex((entries, at) => entries[slot] && !basis.has(tableau.basis[at]));
      return tableau.tryExchange(row, column);
    };
    for (let attempt = 0; ; attempt++) {
      const tableau = this.onUnitVectors(
        [...basis, ...spoilt.others],
        (element) => contracted.has(element),
        attempt,
      );
      if (!tableau?.others.every((element, column) => enter(tableau, element, column))) continue;
      return tableau.part(
        spoilt.basis.map((element) => tableau.basis.indexOf(element)),
        spoilt.others.map((element) => tableau.others.indexOf(element)),
      );
    }
  }

  basisCounter(): BasisCounter {
    return new BasisCounter(this.meter);
  }

  private elements(): number[] {
    const elements: number[] = [];
    for (let element = 0; element < this.size; element++) elements.push(element);
    return elements;
  }

  private nameOf(element: number): number {
    return element < 0 ? element : this.matrix.nameOf(this.positions[element]);
  }

  /** The elements' tableau on the unit vectors, with those `included` contracted. */
  private onUnitVectors(
    elements: readonly number[],
    included: (element: number) => boolean,
    attempt: number,
  ): Tableau | undefined {
    const others: number[] = [];
    const names: number[] = [];
    const basis: number[] = [];
    let contracted: Contracted | undefined;
    const rowOf: number[] = [];
    for (let coordinate = 0; coordinate < this.matrix.rank; coordinate++) rowOf.push(ABSENT);
    for (const element of elements) {
      const name = this.nameOf(element);
      if (name >= 0) {
        others.push(element);
        names.push(name);
      } else if (included(element)) {
        contracted = { element, earlier: contracted };
        rowOf[~name] = CONTRACTED;
      } else rowOf[~name] = basis.push(element) - 1;
    }
    const found = this.matrix.columns(names, attempt, this.meter.control);
    if (!found) return undefined;
    const { arithmetic, columns } = found;
    const { lanes } = arithmetic;
    for (let coordinate = 0; coordinate < rowOf.length; coordinate++) {
      if (rowOf[coordinate] === ABSENT) rowOf[coordinate] = basis.push(~coordinate) - 1;
    }

    // Rows that no vector meets share their zeros.
    const zeros: Row = [];
    for (let place = 0; place < lanes * others.length; place++) zeros.push(0);
    const rows: Row[] = [];
    while (rows.length < basis.length) rows.push(zeros);
    if (rows.length * zeros.length > MAXIMUM_TABLEAU_ENTRIES) checkEntries(columns, rowOf, zeros.length);
    for (let column = 0; column < columns.length; column++) {
      const { indices, values } = columns[column];
      this.meter.step(indices.length);
      for (let entry = 0; entry < indices.length; entry++) {
        const row = rowOf[indices[entry]];
        if (row === CONTRACTED) continue;
        if (rows[row] === zeros) rows[row] = zeros.slice();
        const target = rows[row];
        for (let lane = 0; lane < lanes; lane++) target[column * lanes + lane] = values[entry * lanes + lane];
      }
    }
    const slots = others.map((_, column) => column * lanes);
    return new Tableau(this, arithmetic, basis, rows, others, slots, contracted);
  }
}

/** Only the rows that some vector meets count. */
function checkEntries(columns: readonly Column[], rowOf: readonly number[], width: number): void {
  const met = new Set<number>();
  for (const { indices } of columns)
    for (let entry = 0; entry < indices.length; entry++) met.add(rowOf[indices[entry]]);
  met.delete(CONTRACTED);
  if (met.size * width <= MAXIMUM_TABLEAU_ENTRIES) return;
  throw new Stopped(
    'size',
    `The search would need a matrix of more than ${MAXIMUM_TABLEAU_ENTRIES} entries.`,
  );
}
