import type { TermOrdering } from '../../algebra/monomial';
import type { Diagnostic } from '../diagnostics';
import type { Statement } from '../syntax/statements';
import { lastWhere, type TokenRange } from '../syntax/tokens';
import type { Divisors } from './divisors';
import type { Value } from './values/value';
import { ROOT_NAME, type Variables } from './variables';

export interface UserFunction {
  readonly kind: 'function';
  readonly parameters: readonly string[];
  readonly body: TokenRange;
}

export const isFunction = (value: object): value is UserFunction =>
  'kind' in value && value.kind === 'function';

/** One `let`. It holds from the end of its statement, and a function in its own body too. */
export interface Definition {
  readonly statement: Statement;
  readonly ordering: TermOrdering;
  readonly isFunction: boolean;
  readonly value: Value | UserFunction | undefined;
  readonly divisors: Divisors | undefined;
  readonly fault: Diagnostic | undefined;
}

/** What a `ring` statement and the `let` statements below it declare. */
export class Environment {
  private readonly definitions = new Map<string, Definition[]>();

  constructor(
    /** Undefined before the first `ring`. */
    readonly statement?: Statement,
    /** Undefined where the ring is missing or faulty. */
    readonly variables?: Variables,
    /** What is defined above the first `ring`. */
    private readonly fileWide?: Environment,
  ) {}

  define(name: string, definition: Definition): void {
    const earlier = this.definitions.get(name);
    if (earlier) earlier.push(definition);
    else this.definitions.set(name, [definition]);
  }

  /** All that a `let` defines, wherever it stands. */
  definedNames(): Set<string> {
    return new Set([...(this.fileWide?.definedNames() ?? []), ...this.definitions.keys()]);
  }

  defines(name: string): boolean {
    return this.definitions.has(name) || !!this.fileWide?.defines(name);
  }

  /** Whether a word has a value in an expression. */
  knows(word: string, token: number): boolean {
    const isVariable = !!this.variables?.declares(word);
    return isVariable || !!this.definitionAt(word, token) || this.variables?.splits(word).length === 1;
  }

  /** Whether a word surely has no reading. Without a valid ring, nothing is sure. */
  lacks(word: string, token: number): boolean {
    return (
      this.variables?.splits(word).length === 0 &&
      !this.variables.declares(word) &&
      !this.definitionAt(word, token)
    );
  }

  /** Whether `sqrt(2)` is a square root, and not a product. */
  takesRoots(token: number): boolean {
    return !this.variables || this.variables.reservesRoot || this.lacks(ROOT_NAME, token);
  }

  definitionAt(name: string, token: number): Definition | undefined {
    const all = this.definitions.get(name);
    const holds = ({ statement, isFunction }: Definition) =>
      (isFunction ? statement.body + 1 : statement.to) <= token;
    return (
      all?.[lastWhere(all.length, (index) => holds(all[index]))] ?? this.fileWide?.definitionAt(name, token)
    );
  }
}
