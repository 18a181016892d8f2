import type { Monomial } from '../algebra/monomial';
import { clock, asStopped, type Control, type Stopped } from '../control';
import type { System } from '../language/system';
import { OrderIdealSet } from '../orderIdeal/count/orderIdealSet';
import { buildSearchSpace } from '../orderIdeal/searchSpace';
import { NotZeroDimensional, type Effort, type Method, type Quotient } from '../quotient/quotient';
import { clausesOf, type Clauses } from './clauses';
import { computeQuotient, proveIfCheap } from './computeQuotient';
import { NoAnswer, type Failure } from './failure';
import { notZeroDimensional } from './infinite';
import { refusalOf } from './measured/refusal';

/** What is kept of one ideal between questions. An edit to the clauses leaves the quotient alone. */
export class CachedIdeal {
  lastOrderIdeals: { readonly key: string; readonly all: OrderIdealSet } | undefined;
  private computed: Quotient | NotZeroDimensional | undefined;
  private refusal: NoAnswer | undefined;

  constructor(
    readonly ideal: Pick<System, 'ring' | 'presentation'>,
    private readonly method: Method = 'fast',
    private readonly onComputed?: (milliseconds: number) => void,
  ) {}

  verdict(control: Control): Quotient | NotZeroDimensional {
    if (!this.computed) {
      const start = clock();
      this.computed = computeQuotient(this.ideal.ring, this.ideal.presentation, this.method, control);
      this.onComputed?.(clock() - start);
    }
    return this.computed;
  }

  /** Throws `NoAnswer` for an ideal that is not zero-dimensional, after this effort to describe its solutions. */
  quotient(control: Control, effort: Effort): Quotient {
    const verdict = this.verdict(control);
    if (!(verdict instanceof NotZeroDimensional)) return verdict;
    throw (this.refusal ??= new NoAnswer(notZeroDimensional(this.ideal, verdict, control, effort)));
  }
}

/** The work on one question about one system. Nothing is computed before the question asks for it. */
export class Computation {
  readonly clauses: Clauses;
  /** Failures that the answer survives. */
  readonly warnings: Failure[] = [];
  /** Why the answer is incomplete. */
  failure: Failure | undefined;

  constructor(
    readonly system: System,
    readonly control: Control,
    private readonly cache: CachedIdeal,
    private readonly certify = false,
  ) {
    this.clauses = clausesOf(system);
  }

  get effort(): Effort {
    return this.certify ? 'full' : 'moderate';
  }

  get quotient(): Quotient {
    if (this.system.tolerance) throw refusalOf();
    const quotient = this.cache.quotient(this.control, this.effort);
    if (this.certify && !quotient.certainty.proven) quotient.certify(this.control, 'full');
    return quotient;
  }

  /** Whether `quotient` is at hand after at most this time. */
  findsQuotientWithin(seconds: number): boolean {
    try {
      this.cache.verdict(this.control.withTime(seconds));
      return true;
    } catch (error) {
      if (asStopped(error)?.reason !== 'timeout') throw error;
      this.control.checkpoint();
      return false;
    }
  }

  /**
   * All order ideals that meet the constraints, of a quotient that is proven if that is cheap.
   * @param unusable are monomials known to lie in none. Naming them may change the order of a list.
   */
  orderIdeals(relaxation?: 'sizes', unusable: readonly Monomial[] = []): OrderIdealSet {
    const { quotient, clauses, control, cache } = this;
    proveIfCheap(quotient, control);
    // What was counted before a proof is not proven by it.
    const { scope, required } = clauses;
    const forbidden = [...clauses.forbidden, ...unusable];
    const key = JSON.stringify([quotient.certainty.proven, relaxation, scope, required, forbidden]);
    if (cache.lastOrderIdeals?.key !== key) {
      const space = buildSearchSpace(quotient, { scope, required, forbidden }, control, relaxation);
      const { presentation } = this.system;
      // A stand-in has a field of its own.
      const points = presentation.kind === 'points' && !space.standsInFor ? presentation.points : undefined;
      cache.lastOrderIdeals = { key, all: new OrderIdealSet(space, { points }) };
    }
    return cache.lastOrderIdeals.all;
  }

  /** Marks the answer as cut short by a stop, and says what it is worth. */
  cutShort({ message }: Stopped, consequence: string): void {
    this.failure = { kind: 'limit', message: `${message} ${consequence}` };
  }
}
