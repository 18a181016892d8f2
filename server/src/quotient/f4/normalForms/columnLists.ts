import type { Heap } from '../../../modular/workspace/heap';
import type { StoredVector } from '../../../modular/workspace/workspace';

/** Below this length, the kernel gains nothing from a shared list. */
const SHORTEST = 16;

/** Lets vectors with equal columns share one list of them, on which the kernel applies several at once. */
export class ColumnLists {
  /** By length and last column: the latest such list. */
  private readonly latest = new Map<number, number>();

  constructor(private readonly heap: Heap) {}

  /** Its list must last until `clear`. */
  shared(vector: StoredVector): StoredVector {
    const { columns, values, length } = vector;
    if (length < SHORTEST) return vector;
    const { words } = this.heap;
    const key = length * 2 ** 20 + words[columns + length - 1];
    const known = this.latest.get(key) ?? columns;
    let entry = 0;
    while (entry < length && words[known + entry] === words[columns + entry]) entry++;
    this.latest.set(key, entry === length ? known : columns);
    return entry === length ? { columns: known, values, length } : vector;
  }

  clear(): void {
    this.latest.clear();
  }
}
