import { MAXIMUM_STORED_EXPONENTS, withCommas } from '../limits';
import { Refusal } from './budget';
import type { Divisors } from './divisors';
import type { Variables } from './variables';

/** The value of a faultless piece of text. */
export interface Memo {
  readonly value: unknown;
  /** As the budget measured them, so that a cached parse meets the limits just where a fresh one does. */
  readonly steps: number;
  readonly needed: number;
  readonly repeatedTokens: number;
  /** The words in it that a `let` could define, each with its value then. */
  readonly words: ReadonlyMap<string, object | undefined> | undefined;
  readonly divisors: Divisors | undefined;
  /** The memos that it was made from. They stay while it does, ready for an edit inside it. */
  readonly parts: readonly Memo[] | undefined;
  /** The last parse that used it. */
  generation: number;
}

/** Memos by their text, for one ring and one kind of piece. */
export type MemoTable = Map<string, Memo>;

/** What parsing one document has learnt, so that the next version of it is parsed quickly. */
export class ParseCache {
  private generation = 0;
  private readonly tables = new Map<Variables | undefined, Map<string, MemoTable>>();
  private readonly rings = new Map<string, { variables: Variables; generation: number }>();
  /** Since the cache was last empty. While this is within its limit, so is that of a fresh parse. */
  private storedExponents = 0;

  get isEmpty(): boolean {
    return this.generation === 0;
  }

  get isFull(): boolean {
    return this.storedExponents > MAXIMUM_STORED_EXPONENTS;
  }

  table(variables: Variables | undefined, kind: string): MemoTable {
    let tables = this.tables.get(variables);
    if (!tables) this.tables.set(variables, (tables = new Map<string, MemoTable>()));
    let table = tables.get(kind);
    if (!table) tables.set(kind, (table = new Map<string, Memo>()));
    return table;
  }

  store(table: MemoTable, text: string, memo: Memo): void {
    // A slice would keep this whole version of the document alive.
    table.set(` ${text}`.slice(1), memo);
  }

  keep(memo: Memo): void {
    if (memo.generation === this.generation) return;
    memo.generation = this.generation;
    if (memo.parts) for (const part of memo.parts) this.keep(part);
  }

  /** The same object for equal rings, so that they share their memos. */
  variables(key: string, create: () => Variables): Variables {
    let ring = this.rings.get(key);
    if (!ring) this.rings.set(key, (ring = { variables: create(), generation: 0 }));
    ring.generation = this.generation;
    return ring.variables;
  }

  /** Called before a new monomial is stored. */
  reserveExponents(count: number): void {
    this.storedExponents += count;
    if (!this.isFull) return;
    const message = `Here the distinct monomials of this file, times their variables, pass the limit of ${withCommas(MAXIMUM_STORED_EXPONENTS)}.`;
    throw new Refusal('limit-total-monomials', message);
  }

  /** Ends a parse, and forgets what it did not use. */
  sweep(): void {
    const dropOld = (entries: Map<string, { generation: number }>) => {
      entries.forEach(({ generation }, key) => generation !== this.generation && entries.delete(key));
      return entries.size;
    };
    this.tables.forEach((tables, variables) => {
      tables.forEach((table, kind) => dropOld(table) === 0 && tables.delete(kind));
      if (tables.size === 0) this.tables.delete(variables);
    });
    dropOld(this.rings);
    this.generation++;
  }

  clear(): void {
    this.tables.clear();
    this.rings.clear();
    this.generation = this.storedExponents = 0;
  }
}
