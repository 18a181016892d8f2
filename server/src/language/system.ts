import type { Monomial } from '../algebra/monomial';
import type { Polynomial, Ring } from '../algebra/ring';
import type { Scope, Weight } from '../orderIdeal/searchSpace';
import type { Presentation } from '../quotient/quotient';

/** Offsets into the text, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Located<Value> {
  readonly value: Value;
  readonly span: Span;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning' | 'hint';
  /** Stable, in kebab case. Refusals past a stated limit begin with `limit-`. */
  readonly code: string;
  readonly message: string;
  readonly span: Span;
  readonly fixes?: readonly Fix[];
}

/** A system without faults, with all that its clauses ask for. */
export interface System<Element = unknown> {
  readonly name: string;
  /** The keyword and the name: where a message about the whole system belongs. */
  readonly header: Span;
  readonly ring: Ring<Element>;
  readonly presentation: Presentation<Element>;
  readonly scope: Scope;
  /** One for each monomial. */
  readonly weights: readonly Weight[];
  readonly required: readonly Located<Monomial>[];
  readonly forbidden: readonly Located<Monomial>[];
  /** The monomials listed by `order ideal`; it consists of them and their divisors. */
  readonly givenOrderIdeal: Located<readonly Monomial[]> | undefined;
  readonly reductions: readonly Located<Polynomial<Element>>[];
}

/** An `ideal` or `points` statement with its clauses, faulty or not. */
export interface SystemEntry {
  readonly name: string;
  readonly header: Span;
  /** From the keyword to the end of the last clause. */
  readonly extent: Span;
  /** Undefined where no valid `ring` is in force. */
  readonly ring: Ring | undefined;
  /** Undefined where a fault touches the system, or anything that it depends on. */
  readonly system: System | undefined;
  /** The first such fault. */
  readonly fault: Diagnostic | undefined;
}
