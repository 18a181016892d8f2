/** A workspace, or each prime, holds about this many entries at a time. */
const ENTRIES_PER_PART = 2 ** 21;

/** Splits a request for vectors of this dimension. */
export function* partsOf<Item>(items: readonly Item[], dimension: number): Generator<Item[]> {
  const size = Math.max(256, Math.floor(ENTRIES_PER_PART / Math.max(1, dimension)));
  for (let first = 0; first < items.length; first += size) yield items.slice(first, first + size);
}
