// An answer's long members are produced as they are read: a list as an iterable, a text in chunks.
import { asStopped, Stopped } from '../control';

export class TextChunks {
  constructor(readonly chunks: Iterable<string>) {}
}

/** A list of records of texts in the `.bb` language. Those have no character that JSON escapes. */
export class FormulaRecords<Item extends { [Key in keyof Item]: string }> implements Iterable<Item> {
  constructor(private readonly items: Iterable<Item>) {}

  [Symbol.iterator](): Iterator<Item> {
    return this.items[Symbol.iterator]();
  }
}

type Whole<Value> = Value extends TextChunks
  ? string
  : Value extends string | readonly unknown[]
    ? Value
    : Value extends Iterable<infer Item>
      ? readonly Whole<Item>[]
      : Value;

export type Collected<Answer> = { readonly [Key in keyof Answer]: Whole<Answer[Key]> };

/** A lazy list, or an array of lists. */
export function isStreamed(value: unknown): value is Iterable<unknown> {
  const isList = (item: unknown) => typeof item === 'object' && item !== null && Symbol.iterator in item;
  return isList(Array.isArray(value) ? value[0] : value);
}

/** A list that says so where a stop ends it early. */
export function* labelledIfIncomplete<Item>(items: Iterable<Item>, name: string): Generator<Item> {
  try {
    yield* items;
  } catch (error) {
    const stopped = asStopped(error);
    throw stopped ? new Stopped(stopped.reason, `${stopped.message} The ${name} is incomplete.`) : error;
  }
}

/** Reads an answer to its end. After a stop, `into` holds what the command would have printed. */
export function collect(answer: object, into: object = {}): object {
  for (const [key, value] of Object.entries(answer))
    if (value !== undefined) gather(value, (whole) => Object.assign(into, { [key]: whole }));
  return into;
}

function gather(value: unknown, store: (whole: unknown) => void): void {
  if (value instanceof TextChunks) {
    let text = '';
    try {
      for (const chunk of value.chunks) text += chunk;
    } finally {
      store(text);
    }
  } else if (isStreamed(value)) {
    const items: unknown[] = [];
    store(items);
    for (const item of value) gather(item, (whole) => items.push(whole));
  } else store(value);
}
