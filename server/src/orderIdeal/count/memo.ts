import type { Natural } from './naturals';
import type { State } from './state';
import { StateTable, type Budget } from './stateTable';

/** The number of completions of the states met so far, as far as memory allows. */
export class Memo {
  private readonly tables = new Map<number, StateTable>();
  private readonly budget: Budget;

  constructor(bytes: number) {
    this.budget = { bytes };
  }

  get(level: number, state: Readonly<State>): Natural | undefined {
    return this.tables.get(level)?.get(state);
  }

  /** A full table starts afresh: the search comes back to recent states far more than to old ones. */
  set(level: number, state: Readonly<State>, count: Natural): void {
    const table = this.tables.get(level);
    if (table?.set(state, count)) return;
    table?.release();
    const fresh = new StateTable(state.length, this.budget);
    fresh.set(state, count);
    this.tables.set(level, fresh);
  }
}
