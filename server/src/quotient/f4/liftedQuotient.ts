import type { PrimeIdeal } from '../../algebra/fields/field';
import type { SparseVector } from '../../algebra/linear/vector';
import type { Monomial } from '../../algebra/monomial';
import { sameOrderIdeal, type OrderIdeal } from '../../algebra/orderIdeal';
import type { Polynomial, Ring } from '../../algebra/ring';
import type { Control } from '../../control';
import { Meter } from '../../modular/workspace/meter';
import { SimdWorkspace } from '../../modular/workspace/simdWorkspace';
import { evaluationCheck, evaluationWork } from '../points/evaluationCheck';
import type { Certainty, Effort, ModularImage, Presentation, Quotient } from '../quotient';
import { DirectQuotient } from './directQuotient';
import { prunedModel, type Consensus } from './lifting/learning';
import { modularTails, type Model } from './lifting/model';
import { RequestSolver } from './lifting/requestSolver';
import { boundsDimension } from './proofs/dimension';
import { exactBasis } from './proofs/generators';
import { isBeyondBudget } from './proofs/rehearsal';
import { partsOf } from './requests';
import type { Tuning } from './tuning';

const CHECKED_AT_POINTS: Certainty = {
  proven: true,
  reason: 'Found modulo primes, and checked exactly at every point.',
};

/** A quotient over a number field that is known modulo primes. A coordinate is lifted when it is asked for. */
export class LiftedQuotient<Element> implements Quotient<Element> {
  certainty: Certainty;
  private model: Model<Element> | undefined;
  private solver: RequestSolver<Element> | undefined;
  /** Takes over once the generators' basis is proven. */
  private exact: Quotient<Element> | undefined;
  /** The largest budget within which a proof has been tried. */
  private triedBudget = 0;
  /** Set once as many solutions as the dimension are proven, which shortens the proof. */
  isCounted = false;

  constructor(
    readonly ring: Ring<Element>,
    readonly orderIdeal: OrderIdeal,
    private readonly presentation: Presentation<Element>,
    private readonly consensus: Consensus<Element>,
    private readonly tuning: Tuning,
  ) {
    const reason = `Computed modulo random primes: ${consensus.witnesses.length} agree on the order ideal, and further ones confirm each coefficient.`;
    const checked = presentation.kind === 'points' && this.doubtfulCorners().length === 0;
    this.certainty = checked ? CHECKED_AT_POINTS : { proven: false, reason };
  }

  coordinates(
    polynomials: readonly Polynomial<Element>[],
    control: Control,
    basis = this.orderIdeal,
  ): Iterable<SparseVector<Element>> {
    return (
      this.exact?.coordinates(polynomials, control, basis) ??
      this.lift(polynomials, control, basis, this.certainty.proven)
    );
  }

  reduceAt(ideal: PrimeIdeal<Element>, control: Control): ModularImage | undefined {
    const { ring, orderIdeal, certainty, tuning } = this;
    const { residueField: field } = ideal;
    // A prime that fits the very trace that a proof replays gives the reduction of the proven basis.
    const tails = modularTails(this.pruned(control), ideal, new SimdWorkspace(field, new Meter(control)));
    const { shape } = this.consensus.model;
    const image =
      tails && new DirectQuotient(ring.over(field), orderIdeal, { shape, tails }, certainty, tuning);
    return image && { field, quotient: image };
  }

  certify(control: Control, effort: Effort): void {
    this.proveWithin(effort === 'full' ? Infinity : this.tuning.moderateWork, control);
  }

  proveWithin(budget: number, control: Control): void {
    if (this.certainty.proven || budget <= this.triedBudget) return;
    const { ring, orderIdeal, presentation, tuning } = this;
    const { field, degreeFell } = this.consensus;
    if (presentation.kind === 'ideal') {
      const { isCounted } = this;
      const learned = { model: this.pruned(control), degreeFell, dimension: orderIdeal.length, isCounted };
      const { generators } = presentation;
      const proof = isBeyondBudget(ring, generators, { ...this.consensus, ...learned }, budget, control)
        ? undefined
        : exactBasis(ring, field, generators, learned, budget, control);
      this.exact = proof && new DirectQuotient(ring, orderIdeal, proof.basis, proof.certainty, tuning);
      this.certainty = proof?.certainty ?? this.certainty;
    } else {
      const corners = this.doubtfulCorners().map((corner) => ring.fromMonomial(corner));
      if (corners.length * evaluationWork(field, presentation.points, orderIdeal) <= budget) {
        // Each form lies on smaller monomials, so once it passes the check, its corner is a leading term.
        Array.from(this.lift(corners, control, orderIdeal, true));
        this.certainty = CHECKED_AT_POINTS;
      }
    }
    this.triedBudget = budget;
  }

  /** Whether a moderate effort proves that the dimension is at most the order ideal's size. */
  boundsDimension(control: Control): boolean {
    const { field, degreeFell } = this.consensus;
    const budget = this.tuning.moderateWork;
    if (budget <= this.triedBudget) return false;
    if (boundsDimension(field, { model: this.pruned(control), degreeFell }, budget, control)) return true;
    // The whole proof starts with the same work.
    if (this.presentation.kind === 'ideal') this.triedBudget = Math.max(this.triedBudget, budget);
    return false;
  }

  /** A corner above the whole order ideal is a leading term as soon as the order ideal is a basis. */
  private doubtfulCorners(): Monomial[] {
    const largest = this.orderIdeal.at(-1) ?? this.ring.unit;
    return this.consensus.model.shape.corners.filter((corner) => this.ring.compare(corner, largest) < 0);
  }

  private *lift(
    polynomials: readonly Polynomial<Element>[],
    control: Control,
    basis: OrderIdeal,
    checked: boolean,
  ) {
    const { orderIdeal, presentation } = this;
    if (polynomials.length === 0) return;
    const solver = (this.solver ??= new RequestSolver(this.pruned(control), this.consensus, this.tuning));
    const check =
      checked && presentation.kind === 'points'
        ? evaluationCheck(this.consensus.field, presentation.points, basis, control)
        : undefined;
    const changed = sameOrderIdeal(basis, orderIdeal) ? undefined : basis;
    for (const part of partsOf(polynomials, orderIdeal.length)) {
      const request = { kind: 'coordinates', orderIdeal, polynomials: part, basis: changed } as const;
      yield* solver.lift(request, control, check && ((vector, position) => check(part[position], vector)));
    }
  }

  /** All that the basis modulo one more prime needs. */
  pruned(control: Control): Model<Element> {
    return (this.model ??= prunedModel(this.consensus, control));
  }
}
