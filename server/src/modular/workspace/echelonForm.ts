import type { Arena } from './heap';
import {
  RULE_WORDS,
  rightSideOf,
  supportOf,
  writeRule,
  type StoredColumns,
  type StoredVector,
  type Workspace,
} from './workspace';

export interface Rule extends StoredVector {
  readonly lead: number;
}

/** Gaussian elimination on the lanes. Each independent row becomes a rule for its last column. */
export class EchelonForm {
  rank = 0;
  private readonly rules: number;

  /** Rows may be non-zero only at the `width` ascending columns listed at `columns`. */
  constructor(
    private readonly workspace: Workspace<unknown>,
    private readonly arena: Arena,
    private readonly columns: number,
    private readonly width: number,
  ) {
    this.rules = arena.allocate(RULE_WORDS * width);
  }

  /** Reduces every lane by the rules so far. */
  reduceLanes(): void {
    this.workspace.substitute(this.rules, this.rank);
  }

  /** Reduces the first lanes and absorbs them, and says which of them gave a rule. */
  absorbLanes(count: number): boolean[] {
    this.reduceLanes();
    const occupied = this.workspace.occupied(this.columns, this.width, this.arena);
    return Array.from({ length: count }, (_, lane) => this.absorb(lane, occupied));
  }

  /** Turns a reduced lane into a rule and reduces the other lanes by it. False if it is zero. */
  absorb(lane: number, among: StoredColumns = { columns: this.columns, length: this.width }): boolean {
    const { workspace, arena } = this;
    const { columns, length } = supportOf(workspace, lane, among.columns, among.length, arena);
    if (length === 0) return false;
    const values = workspace.takeSolved(lane, columns, length - 1, arena);
    const { words } = workspace.heap;
    const rule = this.ruleAt(this.rank++);
    writeRule(words, rule, words[columns + length - 1], { columns, values, length: length - 1 });
    workspace.substitute(rule, 1);
    return true;
  }

  /**
   * Reduces the latest rules, at most one for each lane, by one another, and pads them to one list of columns.
   * The kernel then applies them together. It overwrites them, so a recording cannot hold it.
   */
  alignLatest(count: number): void {
    const { workspace, arena } = this;
    const first = this.rank - count;
    this.placeReduced(first, count);
    const { columns, length } = workspace.occupied(this.columns, this.width, arena);
    for (let lane = 0; lane < count; lane++) {
      const values = workspace.take(lane, columns, length, arena);
      const rule = this.ruleAt(first + lane);
      writeRule(workspace.heap.words, rule, workspace.heap.words[rule], { columns, values, length });
    }
  }

  /** The reduced row echelon form, by ascending lead. A rule holds no lead of an earlier one. */
  reducedRules(): Rule[] {
    const { workspace, arena } = this;
    const reduced: Rule[] = [];
    const list = arena.allocate(RULE_WORDS * this.rank);
    for (let end = this.rank; end > 0; end -= workspace.lanes) {
      const start = Math.max(0, end - workspace.lanes);
      this.placeReduced(start, end - start);
      workspace.substitute(list + RULE_WORDS * end, this.rank - end);
      const occupied = workspace.occupied(this.columns, this.width, arena);
      for (let lane = 0; lane < end - start; lane++) {
        const { columns, length } = supportOf(workspace, lane, occupied.columns, occupied.length, arena);
        const values = workspace.take(lane, columns, length, arena);
        const rule = { lead: workspace.heap.words[this.ruleAt(start + lane)], columns, values, length };
        writeRule(workspace.heap.words, list + RULE_WORDS * (start + lane), rule.lead, rule);
        reduced.push(rule);
      }
    }
    return reduced.sort((left, right) => left.lead - right.lead);
  }

  /** Puts the right sides of consecutive rules into the lanes, without one another's leads. */
  private placeReduced(first: number, count: number): void {
    const { workspace } = this;
    for (let lane = 0; lane < count; lane++)
      workspace.place(lane, rightSideOf(workspace.heap.words, this.ruleAt(first + lane)));
    workspace.substitute(this.ruleAt(first), count);
  }

  private ruleAt(index: number): number {
    return this.rules + RULE_WORDS * index;
  }
}
