import type { Tails } from '../reducedBasis';
import { Arena, withRoom } from '../../../modular/workspace/heap';
import type { StoredVector, Workspace } from '../../../modular/workspace/workspace';
import { ColumnLists } from './columnLists';
import type { Staircase } from './staircase';
import { movedVector, Substitution } from './substitution';

const DONE = -1;

/** The monomials of one degree that wait for their forms. */
interface Layer {
  readonly degree: number;
  readonly ids: number[];
  /** How many of them have had their factors queued, and how many the rest of what they need. */
  factored: number;
  examined: number;
}

/**
 * The normal forms of monomials, by multiplication. A corner's is in the Gröbner basis. That of any
 * other monomial x t outside the order ideal is x times that of t, which needs the forms of smaller
 * border monomials only. Just the forms that a request depends on are computed, and they are kept.
 */
export class MonomialForms<Element> {
  readonly substitution: Substitution;
  /** How many coefficients are kept. */
  size = 0;
  private readonly forms = new Map<number, StoredVector>();
  /** By monomial: the latest request that it waited in, or `DONE`. */
  private states: Int32Array = new Int32Array(0);
  private request = 0;
  private readonly lists: ColumnLists;
  private readonly kept: Arena;
  private readonly scratch: Arena;

  constructor(
    private readonly workspace: Workspace<Element>,
    private readonly staircase: Staircase,
    private readonly tails: Tails<Element>,
  ) {
    this.lists = new ColumnLists(workspace.heap);
    this.kept = new Arena(workspace.heap);
    this.scratch = new Arena(workspace.heap);
    this.substitution = new Substitution(workspace, staircase.dimension);
  }

  /** The form of a monomial outside the order ideal, once `compute` has been asked for it. */
  readonly formOf = (id: number): StoredVector => {
    const form = this.forms.get(id);
    if (!form) throw new Error('A normal form is used before it is computed.');
    return form;
  };

  forget(): void {
    this.forms.clear();
    this.lists.clear();
    this.states.fill(0);
    this.kept.release();
    this.size = 0;
  }

  compute(ids: Iterable<number>): void {
    this.request++;
    const layers: Layer[] = [];
    for (const id of ids) this.enqueue(id, layers);
    for (let layer = layers.at(-1); layer; layer = layers.at(-1)) {
      if (layer.examined < layer.ids.length) this.examineNext(layer, layers);
      else this.computeLayer(layers.splice(-1)[0].ids);
    }
  }

  /** Each vector times its variable. */
  multiply(vectors: readonly StoredVector[], variables: readonly number[], arena: Arena): StoredVector[] {
    const { workspace, staircase } = this;
    const needed: number[] = [];
    this.request++;
    const moved = vectors.map((vector, index) => {
      this.listMissing(vector, variables[index], needed);
      return movedVector(workspace, vector, staircase.productsWith(variables[index]), arena);
    });
    this.compute(needed);
    return this.substitution.rewrite(moved, staircase.table.size, this.formOf, arena);
  }

  /** Layers wait by descending degree, so the last is the first that can be computed. */
  private enqueue(id: number, layers: Layer[]): void {
    const { table, dimension } = this.staircase;
    this.states = withRoom(this.states, table.size);
    if (id < dimension || this.states[id] === DONE || this.states[id] === this.request) return;
    this.states[id] = this.request;
    const degree = table.degrees[id];
    const above = layers.findLastIndex((layer) => layer.degree >= degree);
    if (above >= 0 && layers[above].degree === degree) layers[above].ids.push(id);
    else layers.splice(above + 1, 0, { degree, ids: [id], factored: 0, examined: 0 });
  }

  /** Queues what a layer needs: first its factors, and once those are known, their terms' products. */
  private examineNext(layer: Layer, layers: Layer[]): void {
    const { staircase } = this;
    const factoring = layer.factored < layer.ids.length;
    const ids = layer.ids.slice(factoring ? layer.factored : layer.examined);
    if (factoring) layer.factored = layer.ids.length;
    else layer.examined = layer.ids.length;
    const needed: number[] = [];
    for (const id of ids) {
      this.workspace.meter.charge(8);
      if (staircase.corners.has(id)) continue;
      const { factor, variable } = staircase.factoringOf(id);
      if (factoring) needed.push(factor);
      else this.listMissing(this.formOf(factor), variable, needed);
      for (const other of needed) this.enqueue(other, layers);
      needed.length = 0;
    }
  }

  private listMissing({ columns, length }: StoredVector, variable: number, missing: number[]): void {
    const { staircase, request } = this;
    const monomialCount = staircase.table.size;
    const products = staircase.productsWith(variable);
    this.workspace.meter.charge(length / 16 + staircase.table.size - monomialCount);
    const states = (this.states = withRoom(this.states, staircase.table.size));
    const { words } = this.workspace.heap;
    for (let entry = columns; entry < columns + length; entry++) {
      const id = products[words[entry]];
      if (id >= staircase.dimension && states[id] !== DONE && states[id] !== request) missing.push(id);
    }
  }

  private computeLayer(ids: number[]): void {
    const { workspace, staircase, scratch } = this;
    const { table } = staircase;
    ids.sort(table.compare);
    for (let first = 0; first < ids.length; first += workspace.lanes) {
      const batch = ids.slice(first, first + workspace.lanes);
      scratch.release();
      const unreduced = batch.map((id) => this.unreducedForm(id));
      this.substitution
        .rewrite(unreduced, table.size, this.formOf, this.kept, batch)
        .forEach((form, lane) => {
          this.forms.set(batch[lane], this.lists.shared(form));
          this.states[batch[lane]] = DONE;
          this.size += form.length;
        });
    }
  }

  private unreducedForm(id: number): StoredVector {
    const { workspace, staircase, scratch } = this;
    const corner = staircase.corners.get(id);
    if (corner) {
      const values = workspace.store(this.tails[corner.index], scratch);
      return { columns: scratch.store(corner.columns), values, length: corner.columns.length };
    }
    const { factor, variable } = staircase.factoringOf(id);
    return movedVector(workspace, this.formOf(factor), staircase.productsWith(variable), scratch);
  }
}
