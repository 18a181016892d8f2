import type { Exponents, Summary, SystemAddress, View } from '../../server/src/protocol';
import type { Notation } from './notation';

/** An order ideal that is looked at in place of the chosen one. */
export interface Visit {
  readonly position: number | 'random';
  readonly orderIdeal: readonly Exponents[];
}

/** The result on show, as all its views need it. */
export interface Shown {
  readonly address: SystemAddress;
  readonly summary: Summary;
  readonly notation: Notation;
  readonly view: View;
  /** The same for as long as the system and its variables are. */
  readonly scope: string;
  /** The text has moved on, so a monomial here may mean another one there: nothing is edited. */
  readonly stale: boolean;
}
