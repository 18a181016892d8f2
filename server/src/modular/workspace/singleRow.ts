import { Heap, type Arena } from './heap';
import type { Meter } from './meter';
import type { StoredColumns } from './workspace';

/** What the workspaces in plain JavaScript share: one lane, and vectors kept beside the heap. */
export abstract class SingleRow<Entry, Values> {
  readonly lanes = 1;
  readonly heap = new Heap();
  /** Each column takes `stride` entries. */
  protected readonly row: Entry[] = [];
  private readonly vectors = new Map<number, Values>();

  constructor(
    readonly meter: Meter,
    private readonly zero: Entry,
    private readonly stride: number,
  ) {}

  protected abstract isZeroAt(column: number): boolean;

  widen(width: number): void {
    while (this.row.length < width * this.stride) this.row.push(this.zero);
  }

  wipe(): void {
    this.row.fill(this.zero);
  }

  occupied(candidates: number, count: number): StoredColumns {
    return { columns: candidates, length: count };
  }

  support(_lane: number, candidates: number, count: number, target: number): number {
    const { words } = this.heap;
    let found = 0;
    for (let candidate = candidates; candidate < candidates + count; candidate++) {
      if (!this.isZeroAt(words[candidate])) words[target + found++] = words[candidate];
    }
    this.meter.charge(count / 16);
    return found;
  }

  /** The vector lives until the arena gives its one word out again. */
  protected keep(values: Values, arena: Arena): number {
    const address = arena.allocate(1);
    this.vectors.set(address, values);
    return address;
  }

  protected valuesAt(address: number): Values {
    const values = this.vectors.get(address);
    if (values === undefined) throw new Error('No vector is stored at this address.');
    return values;
  }

  protected remove(columns: number, length: number): Entry[] {
    return this.placesOf(columns, length).map((place) => {
      const entry = this.row[place];
      this.row[place] = this.zero;
      return entry;
    });
  }

  /** Returns the places that it wrote to. */
  protected write(columns: number, entries: ArrayLike<Entry>, length: number): number[] {
    const places = this.placesOf(columns, length);
    places.forEach((place, entry) => (this.row[place] = entries[entry]));
    return places;
  }

  private placesOf(columns: number, length: number): number[] {
    const { stride } = this;
    const { words } = this.heap;
    const places: number[] = [];
    for (let column = columns; column < columns + length; column++) {
      for (let offset = 0; offset < stride; offset++) places.push(stride * words[column] + offset);
    }
    return places;
  }
}
