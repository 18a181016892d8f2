import { sameOrderIdeal, type OrderIdeal } from '../../../algebra/orderIdeal';
import type { Polynomial } from '../../../algebra/ring';
import type { SparseVector } from '../../../algebra/linear/vector';
import type { Tails } from '../reducedBasis';
import { EchelonForm } from '../../../modular/workspace/echelonForm';
import { Arena } from '../../../modular/workspace/heap';
import type { StoredVector, Workspace } from '../../../modular/workspace/workspace';
import { PolynomialForms } from './polynomialForms';
import type { Staircase } from './staircase';
import { movedVector } from './substitution';

/** For each monomial that leaves the order ideal, ascending, its coordinates in the new basis. */
export type Exchange<Element> = readonly SparseVector<Element>[];

interface BasisChange {
  readonly basis: OrderIdeal;
  /** By monomial of the old basis: its position in the new one, or the dimension plus its rank as a leaver. */
  readonly positions: Int32Array;
  readonly leavers: readonly StoredVector[];
}

/** Coordinates in any monomial basis of the quotient. The last change of basis is kept. */
export class Coordinates<Element> {
  private readonly forms: PolynomialForms<Element>;
  private readonly requestArena: Arena;
  private readonly changeArena: Arena;
  private change: BasisChange | undefined;
  private interrupted = false;

  constructor(
    readonly workspace: Workspace<Element>,
    private readonly staircase: Staircase,
    tails: Tails<Element>,
  ) {
    this.forms = new PolynomialForms(workspace, staircase, tails);
    this.requestArena = new Arena(workspace.heap);
    this.changeArena = new Arena(workspace.heap);
  }

  /**
   * Makes `basis` the one that `of` can use, and says whether it is a basis in this field.
   * @param exchange saves the elimination, if it is known from an earlier time.
   */
  changeTo(basis: OrderIdeal, exchange?: Exchange<Element>): boolean {
    if (this.change && sameOrderIdeal(this.change.basis, basis)) return true;
    this.change = undefined;
    this.changeArena.release();
    const { table, dimension } = this.staircase;
    if (basis.length !== dimension) return false;
    const ids = basis.map((monomial) => table.insert(monomial));
    const positions = new Int32Array(dimension).fill(-1);
    const entering = [...ids.keys()].filter((position) => ids[position] >= dimension);
    ids.forEach((id, position) => {
      if (id < dimension) positions[id] = position;
    });
    for (let id = 0, next = dimension; id < dimension; id++) if (positions[id] < 0) positions[id] = next++;
    const leavers =
      exchange?.map((vector) => this.forms.store(vector, this.changeArena)) ??
      this.guarded(() => this.solveForLeavers(ids, entering, positions));
    if (leavers) this.change = { basis, positions, leavers };
    return leavers !== undefined;
  }

  get exchange(): Exchange<Element> | undefined {
    return this.change?.leavers.map((vector) => this.forms.read(vector));
  }

  /** In the basis of the last `changeTo` if `changed`, else in the term ordering's. Valid until the next call. */
  of(polynomials: readonly Polynomial<Element>[], changed: boolean): StoredVector[] {
    const { workspace, requestArena, change } = this;
    const { dimension } = this.staircase;
    return this.guarded(() => {
      const forms = this.forms.of(polynomials, requestArena);
      if (!changed || !change) return forms;
      return this.forms.monomials.substitution.rewrite(
        forms.map((form) => movedVector(workspace, form, change.positions, requestArena)),
        dimension + change.leavers.length,
        (column) => change.leavers[column - dimension],
        requestArena,
      );
    });
  }

  read(vector: StoredVector): SparseVector<Element> {
    return this.forms.read(vector);
  }

  /** Eliminates in the relations "entering monomial = its normal form", the leavers' columns first. */
  private solveForLeavers(ids: readonly number[], entering: readonly number[], positions: Int32Array) {
    const { workspace, requestArena, changeArena } = this;
    const { dimension } = this.staircase;
    const { monomials } = this.forms;
    monomials.compute(entering.map((position) => ids[position]));
    const width = dimension + entering.length;
    workspace.widen(width);
    const echelon = new EchelonForm(workspace, changeArena, changeArena.storeRange(width), width);
    for (let first = 0; first < entering.length; first += workspace.lanes) {
      const batch = entering.slice(first, first + workspace.lanes);
      batch.forEach((position, lane) => {
        workspace.place(
          lane,
          movedVector(workspace, monomials.formOf(ids[position]), positions, requestArena),
        );
        workspace.placeMinusOne(lane, position);
      });
      echelon.absorbLanes(batch.length);
    }
    const rules = echelon.reducedRules();
    return rules.every(({ lead }) => lead >= dimension) ? rules : undefined;
  }

  /** A stop can leave the lanes half done; everything that is kept is complete. */
  private guarded<Result>(task: () => Result): Result {
    if (this.interrupted) this.workspace.wipe();
    this.interrupted = true;
    this.requestArena.release();
    const result = task();
    this.interrupted = false;
    return result;
  }
}
