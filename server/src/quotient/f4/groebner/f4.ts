import type { Polynomial, Ring } from '../../../algebra/ring';
import type { Rule } from '../../../modular/workspace/echelonForm';
import { RULE_WORDS, type Workspace } from '../../../modular/workspace/workspace';
import { coefficientsOf } from '../coefficients';
import { orderOf } from '../monomialTable';
import type { ReducedBasis } from '../reducedBasis';
import { reducerTerms, renumber, type MacaulayMatrix } from './macaulayMatrix';
import { MatrixReducer } from './matrixReducer';
import { shareSupports, type Layout } from './sharedSupports';
import { SymbolicKernel } from './symbolicKernel';
import type { Step, Trace } from './trace';

/** Under shorter reducers a row stays sparse, which a combination of rows does not. */
const DENSE_REDUCER_TERMS = 6;

interface F4Options {
  /** Past this many multiplications, random combinations stand in for the rows. By default they never do. */
  readonly chanceAbove?: number;
  /** Whether to keep the matrices for other primes. */
  readonly traced?: boolean;
  /** See `EliminationOrder`. The generators' terms must descend in that ordering. */
  readonly eliminated?: number;
}

interface F4Result<Element> extends ReducedBasis<Element> {
  /** It has no steps unless the run was traced. */
  readonly trace: Trace;
  /** Whether random combinations stood in for rows. Either way the basis lies in the ideal. */
  readonly usedChance: boolean;
  /** A bound on the multiplications that reducing the rows one by one takes. */
  readonly work: number;
  /** Whether some matrix gave a polynomial of lower degree than its own. */
  readonly degreeFell: boolean;
}

/** The reduced Gröbner basis, by Faugère's F4 with the pairs of lowest degree first. */
export function f4<Element>(
  ring: Ring,
  generators: readonly Polynomial<Element>[],
  workspace: Workspace<Element>,
  options: F4Options = {},
): F4Result<Element> {
  const order = { ...orderOf(ring), eliminated: options.eliminated };
  return SymbolicKernel.lend(order, workspace.meter, (symbolic) =>
    new F4(symbolic, generators, workspace, options).run(),
  );
}

class F4<Element> {
  private readonly reducer: MatrixReducer<Element>;
  private readonly steps: Step[] = [];
  private work = 0;
  private usedChance = false;
  private degreeFell = false;

  constructor(
    private readonly symbolic: SymbolicKernel,
    private readonly generators: readonly Polynomial<Element>[],
    private readonly workspace: Workspace<Element>,
    private readonly options: F4Options,
  ) {
    for (const terms of generators) {
      workspace.meter.charge(terms.length);
      const monomials = terms.map((term) => symbolic.insert(term.monomial)).reverse();
      const length = terms.length - 1;
      symbolic.addPolynomial(monomials[length], symbolic.addSupport(monomials, false), length);
    }
    symbolic.queueGenerators();
    this.reducer = new MatrixReducer(workspace, coefficientsOf(generators));
  }

  run(): F4Result<Element> {
    const { symbolic } = this;
    for (let degree = symbolic.nextDegree; degree < Infinity; degree = symbolic.nextDegree) this.step(degree);
    return this.interreduce();
  }

  private step(degree: number): void {
    const { reducer } = this;
    const { matrix, monomials } = this.symbolic.matrixOfDegree(degree);
    const height = (matrix.rows.length + matrix.reducers.length) / RULE_WORDS;
    this.workspace.meter.report(`degree ${degree}, matrix ${height} × ${matrix.width}`);
    this.work += (reducerTerms(matrix) * matrix.rows.length) / RULE_WORDS;
    const byChance = this.suitsChance(matrix);
    this.usedChance ||= byChance;
    const { rules, usefulRows } = byChance ? reducer.reduceCombinations(matrix) : reducer.reduceRows(matrix);
    const layout = this.keep(rules, matrix);
    if (this.options.traced)
      this.steps.push({ matrix: { ...matrix, columns: matrix.columns.slice() }, layout, usefulRows });
    this.extendBasis(layout, monomials, degree);
  }

  private extendBasis({ supports, polynomials }: Layout, monomials: Int32Array, degree: number): void {
    const { symbolic } = this;
    const users = supports.map(() => 0);
    for (const { support } of polynomials) users[support]++;
    // The kernel's next call ends `monomials`.
    const leads = polynomials.map(({ lead }) => monomials[lead]);
    const lists = supports.map((list) => renumber(list.slice(), monomials));
    const added = lists.map((list, index) => symbolic.addSupport(list, users[index] > 1));
    const numbers = polynomials.map(({ support, length }, index) =>
      symbolic.addPolynomial(leads[index], added[support], length),
    );
    this.degreeFell ||= leads.some((lead) => symbolic.degreeOf(lead) < degree);
    // From the largest lead down, so that no earlier lead divides a later one.
    for (const number of numbers.reverse()) symbolic.joinBasis(number);
  }

  private suitsChance(matrix: MacaulayMatrix): boolean {
    const needed = Math.max(this.workspace.lanes, this.reducer.vanishingCombinations);
    const { chanceAbove = Infinity } = this.options;
    if (chanceAbove === 0) return true;
    const isDense = reducerTerms(matrix) > (DENSE_REDUCER_TERMS * matrix.reducers.length) / RULE_WORDS;
    return this.work > chanceAbove && isDense && matrix.rows.length > 2 * RULE_WORDS * needed;
  }

  private keep(rules: readonly Rule[], matrix: MacaulayMatrix): Layout {
    const { heap } = this.workspace;
    const rows = rules.map(({ lead, columns, length }) => ({ lead, columns: heap.view(columns, length) }));
    const layout = shareSupports(rows, matrix);
    this.reducer.keep(rules, layout);
    return layout;
  }

  private interreduce(): F4Result<Element> {
    const { symbolic, reducer } = this;
    const { matrix, monomials } = symbolic.interreduction();
    const layout = this.keep(reducer.reduceTails(matrix), matrix);

    const interreduction = { matrix: { ...matrix, columns: matrix.columns.slice() }, layout };
    const ids = monomials.slice();
    const positions = new Int32Array(matrix.width);
    matrix.free.forEach((column, position) => (positions[column] = position));
    const supports = layout.supports.map((list) => renumber(list.slice(), positions));
    return {
      shape: {
        corners: layout.polynomials.map(
          ({ lead }, row) =>
            this.generators.at(matrix.rows[RULE_WORDS * row + 2])?.[0].monomial ??
            symbolic.monomial(ids[lead]),
        ),
        standard: Array.from(matrix.free, (column) => symbolic.monomial(ids[column])),
        supports: layout.polynomials.map(({ support, length }) => supports[support].subarray(0, length)),
      },
      tails: reducer.latestTails(layout),
      trace: { steps: this.steps, interreduction },
      work: this.work,
      usedChance: this.usedChance,
      degreeFell: this.degreeFell,
    };
  }
}
