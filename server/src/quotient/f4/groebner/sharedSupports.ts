import type { MacaulayMatrix } from './macaulayMatrix';

/** Where the polynomials found in one matrix keep their terms. */
export interface Layout {
  /** Ascending lists of columns. */
  readonly supports: readonly Int32Array[];
  /** By ascending lead. Each has its other terms on the first `length` columns of a support. */
  readonly polynomials: readonly {
    readonly lead: number;
    readonly support: number;
    readonly length: number;
  }[];
}

/** A shared support may pad a polynomial with zeros up to this share of its terms. */
const PADDING = 0.15;
const SUPPORTS_TRIED = 8;

/**
 * Lets polynomials share their lists of columns where that adds few zeros. A later matrix then
 * multiplies each list by a monomial once, instead of once for each polynomial.
 */
export function shareSupports(
  rows: readonly { lead: number; columns: Int32Array }[],
  matrix: MacaulayMatrix,
): Layout {
  const supports = [unionOf(rows, matrix)];
  const polynomials = rows.toReversed().map(({ lead, columns }) => {
    for (let tried = 0; tried < Math.min(SUPPORTS_TRIED, supports.length); tried++) {
      const support = tried === 0 ? 0 : supports.length - tried;
      const length = coveringLength(supports[support], columns);
      // A matrix sets aside room for the whole support wherever it uses a part.
      if (length >= 0 && 8 * length >= supports[support].length) return { lead, support, length };
    }
    return { lead, support: supports.push(columns.slice()) - 1, length: columns.length };
  });
  return { supports, polynomials: polynomials.reverse() };
}

function unionOf(rows: readonly { columns: Int32Array }[], { width, free }: MacaulayMatrix): Int32Array {
  const used = new Uint8Array(width);
  for (const { columns } of rows) mark(used, columns);
  return free.filter((column) => used[column]);
}

function mark(used: Uint8Array, columns: Int32Array): void {
  for (let entry = 0; entry < columns.length; entry++) used[columns[entry]] = 1;
}

/** The length of the shortest start of `support` that holds the columns; -1 if it pads too much. */
function coveringLength(support: Int32Array, columns: Int32Array): number {
  const longest = Math.min(support.length, Math.floor((1 + PADDING) * columns.length));
  if (support[longest - 1] < columns[columns.length - 1]) return -1;
  let length = 0;
  let covered = 0;
  while (covered < columns.length && length < longest && support[length] <= columns[covered])
    if (support[length++] === columns[covered]) covered++;
  return covered === columns.length ? length : -1;
}
