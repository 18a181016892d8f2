import { smallGreatestCommonDivisor } from '../../algebra/euclid';

/** A minor's vectors in a basis from among them, scaled so that each entry is one of its coprime maximal minors. */
export interface IntegerTableau {
  readonly rows: readonly Float64Array[];
  /** The basis's own minor. */
  readonly determinant: number;
}

/** Differences of products of such integers are exact in doubles. */
export const LARGEST_INTEGER = 2 ** 25;

/**
 * The tableau of some vectors of integers modulo the first `contracted` of them. Undefined where they
 * hold no basis that has those, or a number passes `LARGEST_INTEGER`.
 */
export function integerTableau(
  vectors: readonly Float64Array[],
  contracted: number,
): IntegerTableau | undefined {
  const open = Array.from(vectors[0], (_, coordinate) => {
    const row = new Float64Array(vectors.length);
    for (let column = 0; column < row.length; column++) row[column] = vectors[column][coordinate];
    return row;
  });
  const rows: Float64Array[] = [];
  const pivots: number[] = [];
  for (let column = 0; column < vectors.length && open.length > 0; column++) {
    const index = open.findIndex((row) => row[column] !== 0);
    if (index < 0 && column < contracted) return undefined;
    if (index < 0) continue;
    const [pivotRow] = open.splice(index, 1);
    for (const row of [...open, ...rows])
      if (row[column] !== 0 && !eliminate(row, pivotRow, column)) return undefined;
    if (column < contracted) continue;
    rows.push(pivotRow);
    pivots.push(column);
  }
  if (open.length > 0) return undefined;
  let denominator = 1;
  for (const [index, row] of rows.entries()) {
    const pivot = Math.abs(row[pivots[index]]);
    denominator *= pivot / smallGreatestCommonDivisor(denominator, pivot);
    if (denominator > LARGEST_INTEGER) return undefined;
  }
  const over = (common: number) =>
    rows.map((row, index) => scaled(row.slice(contracted), common, row[pivots[index]]));
  const determinant = latticeIndex(over(denominator), denominator);
  return determinant > LARGEST_INTEGER ? undefined : { rows: over(determinant), determinant };
}

function scaled(row: Float64Array, numerator: number, denominator: number): Float64Array {
  for (let column = 0; column < row.length; column++) row[column] = (row[column] * numerator) / denominator;
  return row;
}

/** Leaves the row without a common factor. False if it is still too large. */
function eliminate(row: Float64Array, pivotRow: Float64Array, pivotColumn: number): boolean {
  const [pivot, factor] = [pivotRow[pivotColumn], row[pivotColumn]];
  let content = 0;
  let largest = 0;
  for (let column = 0; column < row.length; column++) {
    const entry = (row[column] = row[column] * pivot - pivotRow[column] * factor);
    if (!Number.isInteger(entry / content)) content = smallGreatestCommonDivisor(Math.abs(entry), content);
    largest = Math.max(largest, Math.abs(entry));
  }
  if (content > 1) for (let column = 0; column < row.length; column++) row[column] /= content;
  return largest <= LARGEST_INTEGER * content;
}

/** The index of the integer vectors in the lattice that the columns span once they are divided by `denominator`. */
function latticeIndex(rows: readonly Float64Array[], denominator: number): number {
  const reduced = (value: number) => value - denominator * Math.trunc(value / denominator);
  const triangle = rows.map((_, place) => new Float64Array(rows.length).fill(denominator, place, place + 1));
  let vector = new Float64Array(rows.length);
  for (let column = 0; column < rows[0].length; column++) {
    for (let place = 0; place < rows.length; place++) vector[place] = reduced(rows[place][column]);
    for (let place = 0; place < rows.length; place++) {
      while (vector[place] !== 0) {
        const axis = triangle[place];
        const quotient = Math.trunc(vector[place] / axis[place]);
        for (let later = place; later < rows.length; later++)
          vector[later] = reduced(vector[later] - quotient * axis[later]);
        if (vector[place] !== 0) [vector, triangle[place]] = [axis, vector];
      }
    }
  }
  return triangle.reduce((index, axis, place) => index * Math.abs(denominator / axis[place]), 1);
}
