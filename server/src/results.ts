// What `bbasis --json` prints and the package's functions return. Only types live here.
import type { SolutionsView, TermOrderingVerdict } from './protocol';

export type Status = 'ok' | 'invalid' | 'not-zero-dimensional' | 'no-order-ideal' | 'limit';

export interface ReportedDiagnostic {
  readonly severity: 'error' | 'warning' | 'hint';
  /** Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  readonly code: string;
  readonly message: string;
}

export interface SystemHeading {
  readonly name: string;
  /** Absent, like `variables`, where no valid `ring` is in force. */
  readonly field?: string;
  readonly variables?: readonly string[];
}

/** A status other than `ok` may still come with part of an answer, such as a lower bound. */
export type SystemResult<Answer> = SystemHeading &
  (
    | ({ readonly status: 'ok' } & Answer)
    | ({ readonly status: Exclude<Status, 'ok'>; readonly message: string } & Partial<Answer>)
  );

export interface FileResult<Answer> {
  readonly systems: readonly SystemResult<Answer>[];
  readonly diagnostics: readonly ReportedDiagnostic[];
}

export interface Checked {
  /** False: the answer holds with high probability. */
  readonly proven: boolean;
  /** How the quotient was checked, as a sentence. */
  readonly check: string;
}

export interface InfoAnswer extends Checked {
  readonly dimension: number;
  readonly signature: readonly number[];
  readonly orderIdeal: readonly string[];
}

export interface Relaxed {
  /** The relaxation asked for. Its order ideals need not support a border basis. */
  readonly relaxation?: 'sizes' | 'closure';
}

export interface OptimizeAnswer extends Checked, Relaxed {
  readonly orderIdeal: readonly string[];
  readonly score: string;
  /** True only where proven. */
  readonly optimal: boolean;
  /** Where the search was stopped: no order ideal scores more. */
  readonly upperBound?: string;
  readonly termOrdering?: TermOrderingVerdict;
  /** On request: the swaps of one monomial that give another order ideal. */
  readonly exchanges?: readonly { readonly leaving: string; readonly entering: string }[];
}

export interface BasisEntry {
  readonly border: string;
  readonly polynomial: string;
}

export interface ComputeAnswer extends InfoAnswer, OptimizeAnswer {
  readonly borderSize: number;
  readonly normalForms: readonly string[];
  readonly basis: readonly BasisEntry[];
}

export interface CountAnswer extends Checked, Relaxed {
  readonly count: string;
  /** False: the count is a lower bound. */
  readonly exact: boolean;
  /** On request: for each monomial in some order ideal, the number of order ideals that contain it. */
  readonly containment?: readonly { readonly monomial: string; readonly count: string }[];
}

export type SolveAnswer = Checked & Omit<SolutionsView, 'generators'>;
