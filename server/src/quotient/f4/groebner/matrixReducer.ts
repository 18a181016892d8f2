import { EchelonForm, type Rule } from '../../../modular/workspace/echelonForm';
import { Arena } from '../../../modular/workspace/heap';
import { rightSideOf, RULE_WORDS, supportOf, type Workspace } from '../../../modular/workspace/workspace';
import type { Coefficients } from '../coefficients';
import type { MacaulayMatrix } from './macaulayMatrix';
import type { Layout } from './sharedSupports';

/** Random combinations miss a part of a matrix's span with a probability of about 2^-this at most. */
const CONFIDENCE_BITS = 80;

const SAMPLED_ROWS_PER_LANE = 8;

interface Reduction {
  /** The new polynomials, by ascending lead. They last until the next matrix. */
  readonly rules: readonly Rule[];
  /** The rows that gave them, if the rows were reduced one by one. */
  readonly usefulRows?: Int32Array;
}

/** The numerical half of F4: holds the coefficients of all polynomials, and reduces matrices. */
export class MatrixReducer<Element> {
  private readonly coefficients: number[] = [];
  private readonly kept: Arena;
  private readonly scratch: Arena;

  /** Polynomials are numbered from 0, the generators first, and kept in the form `lead = tail`. */
  constructor(
    private readonly workspace: Workspace<Element>,
    generators: Coefficients<Element>,
  ) {
    const scratch = new Arena(workspace.heap);
    this.scratch = scratch;
    this.kept = new Arena(workspace.heap);
    const longest = generators.reduce((most, { length }) => Math.max(most, length), 0);
    const columns = scratch.storeRange(longest);
    const descendingEnd =
      scratch.store(Array.from({ length: longest }, (_, at) => longest - 1 - at)) + longest;
    workspace.widen(longest);
    for (const descending of generators) {
      const { length } = descending;
      const values = workspace.store(descending, scratch);
      workspace.place(0, { columns: descendingEnd - length, values, length });
      this.coefficients.push(workspace.takeSolved(0, columns, length - 1, this.kept));
    }
  }

  /** How many combinations in a row must reduce to zero before the span counts as complete. */
  get vanishingCombinations(): number {
    const bits = this.workspace.field.select({
      finite: ({ size }) => Math.log2(Number(size)),
      numberField: () => Infinity,
    });
    return Math.max(1, Math.ceil(CONFIDENCE_BITS / bits));
  }

  /** Reduces the rows one by one, and stops early at a rank known beforehand. */
  reduceRows(matrix: MacaulayMatrix, knownRank = Infinity): Reduction {
    const { workspace } = this;
    const { rows, rowCount, free, reduceLanes } = this.load(matrix);
    const echelon = new EchelonForm(workspace, this.scratch, free, matrix.free.length);
    const highestRank = Math.min(knownRank, matrix.free.length);
    const useful: number[] = [];
    for (let first = 0; first < rowCount && echelon.rank < highestRank; first += workspace.lanes) {
      const count = Math.min(workspace.lanes, rowCount - first);
      for (let lane = 0; lane < count; lane++) {
        const row = rows + RULE_WORDS * (first + lane);
        workspace.place(lane, rightSideOf(workspace.heap.words, row));
        workspace.placeMinusOne(lane, workspace.heap.words[row]);
      }
      reduceLanes();
      for (const [lane, isNew] of echelon.absorbLanes(count).entries()) {
        if (!isNew) continue;
        for (let word = 0; word < RULE_WORDS; word++)
          useful.push(matrix.rows[RULE_WORDS * (first + lane) + word]);
      }
    }
    return { rules: echelon.reducedRules(), usefulRows: Int32Array.from(useful) };
  }

  /** Reduces random combinations of the rows instead: few more than the rank, however many rows vanish. */
  reduceCombinations(matrix: MacaulayMatrix): Reduction {
    const { workspace } = this;
    if (!workspace.addRandomCombination) throw new Error('This field has no random elements.');
    const { rows, rowCount, free, reduceLanes } = this.load(matrix);
    const echelon = new EchelonForm(workspace, this.scratch, free, matrix.free.length);
    const reduceCombination = (rules: number, count: number) => {
      workspace.addRandomCombination?.(rules, count);
      reduceLanes();
      const areNew = echelon.absorbLanes(workspace.lanes);
      // Combinations have much the same columns, and a full batch is followed by more.
      if (workspace.lanes > 1 && !areNew.includes(false)) echelon.alignLatest(workspace.lanes);
      return areNew;
    };
    // While rank is easy to find, a sample of the rows does as well as all. It proves nothing by vanishing.
    const sampleSize = SAMPLED_ROWS_PER_LANE * workspace.lanes;
    const samples = Math.floor(rowCount / sampleSize);
    const sample = this.scratch.allocate(RULE_WORDS * sampleSize);
    for (let turn = 0; samples > 2; turn++) {
      for (let index = 0; index < sampleSize; index++) {
        const row = rows + RULE_WORDS * ((index * samples + turn) % rowCount);
        workspace.heap.words.copyWithin(sample + RULE_WORDS * index, row, row + RULE_WORDS);
      }
      if (reduceCombination(sample, sampleSize).includes(false)) break;
    }
    for (let vanished = 0; vanished < this.vanishingCombinations;)
      for (const isNew of reduceCombination(rows, rowCount)) vanished = isNew ? 0 : vanished + 1;
    return { rules: echelon.reducedRules() };
  }

  /** The normal forms of the rows' tails, each as a rule for the row's lead. */
  reduceTails(matrix: MacaulayMatrix): Rule[] {
    const { workspace, scratch } = this;
    const { rows, rowCount, free, reduceLanes } = this.load(matrix);
    const rules: Rule[] = [];
    for (let first = 0; first < rowCount; first += workspace.lanes) {
      const count = Math.min(workspace.lanes, rowCount - first);
      const tails = Array.from({ length: count }, (_, lane) =>
        rightSideOf(workspace.heap.words, rows + RULE_WORDS * (first + lane)),
      );
      tails.forEach((tail, lane) => workspace.place(lane, tail));
      if (tails.some(({ length }) => length > 0)) reduceLanes();
      const occupied = workspace.occupied(free, matrix.free.length, scratch);
      for (let lane = 0; lane < count; lane++) {
        const { columns, length } = supportOf(workspace, lane, occupied.columns, occupied.length, scratch);
        const values = workspace.take(lane, columns, length, scratch);
        rules.push({ lead: matrix.rows[RULE_WORDS * (first + lane)], columns, values, length });
      }
    }
    return rules;
  }

  /** Numbers the rules as the next polynomials. False if they do not fit the layout. */
  keep(rules: readonly Rule[], layout: Layout): boolean {
    const { workspace, scratch } = this;
    if (rules.length !== layout.polynomials.length) return false;
    const supports = layout.supports.map((support) => scratch.store(support));
    return layout.polynomials.every(({ lead, support, length }, index) => {
      const rule = rules[index];
      workspace.place(0, rule);
      this.coefficients.push(workspace.take(0, supports[support], length, this.kept));
      return rule.lead === lead && supportOf(workspace, 0, rule.columns, rule.length, scratch).length === 0;
    });
  }

  /** The coefficients of the polynomials kept last, which have this layout. */
  latestTails({ polynomials }: Layout): ArrayLike<Element>[] {
    const first = this.coefficients.length - polynomials.length;
    return polynomials.map(({ length }, index) =>
      this.workspace.read(this.coefficients[first + index], length),
    );
  }

  private load(matrix: MacaulayMatrix) {
    const { workspace, scratch } = this;
    scratch.release();
    workspace.widen(matrix.width);
    const columns = scratch.store(matrix.columns);
    const reducers = this.storeRules(matrix.reducers, columns);
    return {
      rows: this.storeRules(matrix.rows, columns),
      rowCount: matrix.rows.length / RULE_WORDS,
      free: scratch.store(matrix.free),
      reduceLanes: () => workspace.substitute(reducers, matrix.reducers.length / RULE_WORDS),
    };
  }

  private storeRules(rows: Int32Array, columns: number): number {
    const start = this.scratch.store(rows);
    const { words } = this.workspace.heap;
    for (let rule = start; rule < start + rows.length; rule += RULE_WORDS) {
      words[rule + 1] += columns;
      words[rule + 2] = this.coefficients[words[rule + 2]];
    }
    return start;
  }
}
