import type { Polynomial } from '../algebra/ring';
import type { Variables } from './variables';

/** The value of a faultless piece of text. */
export interface Memo<Value = unknown> {
  readonly value: Value;
  /** What it cost, so that a cached parse meets the limits just where a fresh one does. */
  readonly steps: number;
  /** The words in it that a `let` could define, each with its value then. */
  readonly words: ReadonlyMap<string, Polynomial<unknown> | undefined> | undefined;
  /** The memos that it was made from. They stay while it does, ready for an edit inside it. */
  readonly parts: readonly Memo[] | undefined;
  /** The last parse that used it. */
  generation: number;
}

/** Memos by their text, for one ring and one kind of piece. */
export type Shelf = Map<string, Memo>;

/** What parsing one document has learnt, so that the next version of it is parsed quickly. */
export class ParseCache {
  private generation = 0;
  private readonly shelves = new Map<string, Shelf>();
  private readonly rings = new Map<string, { variables: Variables; generation: number }>();

  shelf(key: string): Shelf {
    let shelf = this.shelves.get(key);
    if (!shelf) this.shelves.set(key, (shelf = new Map<string, Memo>()));
    return shelf;
  }

  store(shelf: Shelf, text: string, memo: Memo): void {
    // A slice would keep this whole version of the document alive.
    shelf.set(` ${text}`.slice(1), memo);
  }

  keep(memo: Memo): void {
    if (memo.generation === this.generation) return;
    memo.generation = this.generation;
    if (memo.parts) for (const part of memo.parts) this.keep(part);
  }

  variables(key: string, create: () => Variables): Variables {
    const variables = this.rings.get(key)?.variables ?? create();
    this.rings.set(key, { variables, generation: this.generation });
    return variables;
  }

  /** Ends a parse, and forgets what it did not use. */
  sweep(): void {
    const dropOld = (entries: Map<string, { generation: number }>) => {
      entries.forEach(({ generation }, key) => generation !== this.generation && entries.delete(key));
    };
    for (const [key, shelf] of this.shelves) {
      dropOld(shelf);
      if (shelf.size === 0) this.shelves.delete(key);
    }
    dropOld(this.rings);
    this.generation++;
  }
}
