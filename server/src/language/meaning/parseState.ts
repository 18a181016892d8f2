import type { FieldFault } from '../../algebra/fields/description';
import type { Field } from '../../algebra/fields/field';
import { error, Report, type Fix } from '../diagnostics';
import { MAXIMUM_NESTING } from '../limits';
import type { Source } from '../syntax/statements';
import type { TokenRange } from '../syntax/tokens';
import { Budget, Refusal } from './budget';
import { ParseCache, type Memo, type MemoTable } from './cache';
import { DivisorRecord } from './divisors';
import { Environment } from './environment';
import { Scopes } from './scopes';

interface Dependencies {
  words?: Map<string, object | undefined>;
  parts?: Memo[];
}

/** What one pass over a text shares: its diagnostics, its budget and its cache. */
export class ParseState {
  report = new Report();
  readonly budget = new Budget();
  /** For work that can only lead to a warning, and so must not bring the file to a limit. */
  readonly spareBudget = new Budget();
  /** Of the statement, or of the innermost value that is being computed for the cache. */
  readonly divisors = new DivisorRecord();
  readonly scopes = new Scopes();
  /** What `let` defines above the first ring. */
  readonly fileWide = new Environment();
  /** The fields that the budget has paid for, by their text. */
  readonly fields = new Map<string, Field<unknown> | FieldFault>();
  /** Those of the innermost value that is being computed for the cache. */
  private dependencies: Dependencies | undefined;

  constructor(
    readonly source: Source,
    readonly cache = new ParseCache(),
  ) {
    this.report.adapt = this.scopes.adapt;
  }

  /** Whether to read no further: after too many errors, or after one inside a function, which may call itself. */
  get isHalted(): boolean {
    return !!this.report.overflow || this.report.faultCount > (this.scopes.faultsBeforeCall ?? Infinity);
  }

  /** Reports an error at some tokens. */
  fault(code: string, message: string, place: number | TokenRange, ...fixes: Fix[]): void {
    const span = typeof place === 'number' ? this.source.span(place) : this.source.spanOf(place);
    this.report.add(error(code, message, span, ...fixes));
  }

  /** Whether the brackets at a token, inside `depth` others, are within the limit. */
  isShallow(bracket: number, depth: number): boolean {
    if (depth >= MAXIMUM_NESTING) {
      const what = this.scopes.inFunction ? 'Brackets and calls' : 'Brackets';
      this.fault('limit-nesting', `${what} are nested past the limit of ${MAXIMUM_NESTING} levels.`, bracket);
    }
    return depth < MAXIMUM_NESTING;
  }

  /** The tokens inside a pair of brackets, unless there are none or they are nested too deep. */
  inside(bracket: number, depth: number): TokenRange | undefined {
    const to = this.source.closers[bracket];
    if (to > bracket + 1) return this.isShallow(bracket, depth) ? { from: bracket + 1, to } : undefined;
    this.fault('missing-operand', 'These brackets are empty.', { from: bracket, to: to + 1 });
    return undefined;
  }

  /** The result of work whose faults do not count. */
  quietly<Result>(work: () => Result): Result {
    const { report } = this;
    this.report = new Report();
    this.report.faultCount = report.faultCount;
    try {
      return work();
    } finally {
      this.report = report;
    }
  }

  /** The result of work on some tokens, or undefined where a limit refuses it. */
  attempt<Result>({ from, to }: TokenRange, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const fault = error(thrown.code, thrown.message, this.source.span(from, to));
      if (thrown.code.startsWith('limit-total-')) this.report.addExhaustion(fault);
      else this.report.add(fault);
      return undefined;
    }
  }

  /** Notes that the value being computed rests on what `let` has, or has not, made of a word. */
  dependOn(word: string, value: object | undefined): void {
    // A function is new in each parse, so resting on it covers what its body rests on.
    if (this.dependencies && !this.scopes.inFunction)
      (this.dependencies.words ??= new Map()).set(word, value);
  }

  /** The value of some tokens. `compute` returns undefined after a fault, and that is not cached. */
  memoize<Value>(
    table: MemoTable,
    environment: Environment | undefined,
    { from, to }: TokenRange,
    compute: () => Value | undefined,
  ): Value | undefined {
    const { budget, scopes } = this;
    // Inside a loop, the same text has many values.
    if (scopes.current) return compute();
    const text = this.source.source(from, to);
    let memo = table.get(text);
    const tokensBefore = scopes.remainingTokens;
    if (
      memo &&
      memo.needed <= budget.remaining &&
      memo.repeatedTokens <= tokensBefore &&
      stillHolds(memo, environment, from)
    ) {
      budget.expect(memo.needed);
      budget.spend(memo.steps);
      scopes.repeat(memo.repeatedTokens);
    } else {
      const outer = this.dependencies;
      const dependencies: Dependencies = (this.dependencies = {});
      const outerDivisors = this.divisors.take();
      const { result: value, steps, needed } = budget.measure(compute);
      this.dependencies = outer;
      const divisors = this.divisors.take();
      this.divisors.add(outerDivisors);
      if (value === undefined) return undefined;
      const { words, parts } = dependencies;
      const repeatedTokens = tokensBefore - scopes.remainingTokens;
      memo = { value, steps, needed, repeatedTokens, words, divisors, parts, generation: -1 };
      this.cache.store(table, text, memo);
    }
    this.cache.keep(memo);
    this.divisors.add(memo.divisors);
    if (this.dependencies) {
      (this.dependencies.parts ??= []).push(memo);
      memo.words?.forEach((value, word) => this.dependOn(word, value));
    }
    return memo.value as Value;
  }
}

function stillHolds({ words }: Memo, environment: Environment | undefined, token: number): boolean {
  if (!words) return true;
  for (const [word, value] of words) {
    const definition = environment?.definitionAt(word, token);
    if (definition ? !value || definition.value !== value : value) return false;
  }
  return true;
}
