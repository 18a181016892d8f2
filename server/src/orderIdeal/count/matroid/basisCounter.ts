import { difference, product, sum, type Natural } from '../naturals';
import type { Pace } from '../pace';
import { tallyList, type Tally } from './minor';
import type { Tableau } from './tableau';

/** Counts a tableau's bases by deletion and contraction, by components and by whole classes. */
export class BasisCounter {
  /** After a stop, a lower bound on the count that was under way. */
  found: Natural = 1;

  constructor(private readonly pace: Pace) {}

  /** Uses up the tableau. Deletion is a loop, so only contraction deepens the recursion. */
  count(tableau: Tableau, tally: Tally | undefined): Natural {
    let total: Natural = 0;
    let factor: Natural = 1;
    // An element contracted here lies in every basis that is counted from then on.
    const contracted: [element: number, totalBefore: Natural][] = [];
    const consequences = {
      include: (element: number) => tally && contracted.push([element, total]),
      exclude: () => true,
    };
    try {
      while (true) {
        factor = 1;
        tableau.removeForced(consequences);
        const { basis, others } = tableau;
        this.pace.step(basis.length * others.length);
        if (basis.length <= 1 || others.length === 1) {
          total = sum(total, countUniform(tableau, tally));
          break;
        }
        const listed = tableau.small ? tableau.listBases() : undefined;
        if (listed) {
          if (tally) tallyList(basis.concat(others), listed, tally);
          total = sum(total, listed.count);
          break;
        }
        const components = componentsOf(tableau);
        if (components) {
          total = sum(total, this.countProduct(components, tally));
          break;
        }
        const row = chooseRow(tableau);
        const parallel = [basis[row], ...removeParallel(tableau, row)];
        factor = parallel.length;
        const contraction = tableau.copy();
        contraction.dropRow(row);
        const count = this.count(contraction, scaled(tally, factor));
        if (tally) for (const element of parallel) tally.add(element, product(tally.weight, count));
        total = sum(total, product(factor, count));
        factor = 1;
        tableau.deleteRow(row);
      }
    } catch (error) {
      this.found = sum(total, product(factor, this.found));
      throw error;
    }
    for (const [element, before] of contracted)
      tally?.add(element, product(tally.weight, difference(total, before)));
    return total;
  }

  private countProduct(components: readonly Tableau[], tally: Tally | undefined): Natural {
    let total: Natural = 1;
    const counts: Natural[] = [];
    try {
      for (const component of components) {
        const count = this.count(tally ? component.copy() : component, undefined);
        counts.push(count);
        total = product(total, count);
      }
    } catch (error) {
      this.found = product(total, this.found);
      throw error;
    }
    if (tally) {
      components.forEach((component, index) => {
        const own = counts[index];
        const rest = typeof total === 'number' ? total / Number(own) : total / BigInt(own);
        this.count(component, scaled(tally, rest));
      });
    }
    return total;
  }
}

function scaled(tally: Tally | undefined, factor: Natural): Tally | undefined {
  return tally && { weight: product(tally.weight, factor), add: tally.add };
}

/** Without loops and coloops, a matroid of rank or corank at most 1 is uniform. */
function countUniform({ basis, others }: Tableau, tally: Tally | undefined): number {
  if (tally) {
    const amount = product(tally.weight, basis.length);
    for (const element of basis) tally.add(element, amount);
    for (const element of others) tally.add(element, amount);
  }
  return basis.length === 0 ? 1 : basis.length + others.length;
}

function chooseRow({ rows, slots }: Tableau): number {
  let best = 0;
  let bestCount = -Infinity;
  for (let row = 0; row < rows.length; row++) {
    let count = 0;
    for (const slot of slots) if (rows[row][slot]) count++;
    if (count > bestCount) {
      best = row;
      bestCount = count;
    }
  }
  return best;
}

/** Deletes the columns that meet this row alone, and returns their elements. */
function removeParallel(tableau: Tableau, row: number): number[] {
  const { rows, slots, others } = tableau;
  const parallel: number[] = [];
  for (let column = slots.length - 1; column >= 0; column--) {
    let other = 0;
    while (other < rows.length && (other === row || !rows[other][slots[column]])) other++;
    if (other < rows.length) continue;
    parallel.push(others[column]);
    tableau.dropColumn(column);
  }
  return parallel;
}

/** Those of the graph that joins a row and a column at each non-zero entry; undefined if connected. */
function componentsOf(tableau: Tableau): Tableau[] | undefined {
  const { rows, slots } = tableau;
  const rowsLeft = rows.map((_, row) => row);
  const columnsLeft = slots.map((_, column) => column);
  const components: Tableau[] = [];
  while (rowsLeft.length > 0) {
    const ownRows = rowsLeft.splice(-1);
    const ownColumns: number[] = [];
    for (const row of ownRows) {
      for (let index = columnsLeft.length - 1; index >= 0; index--) {
        const column = columnsLeft[index];
        if (!rows[row][slots[column]]) continue;
        ownColumns.push(column);
        columnsLeft[index] = columnsLeft[columnsLeft.length - 1];
        columnsLeft.pop();
        for (let other = rowsLeft.length - 1; other >= 0; other--) {
          if (!rows[rowsLeft[other]][slots[column]]) continue;
          ownRows.push(rowsLeft[other]);
          rowsLeft[other] = rowsLeft[rowsLeft.length - 1];
          rowsLeft.pop();
        }
        if (ownRows.length === rows.length) return undefined;
      }
    }
    components.push(tableau.part(ownRows, ownColumns));
  }
  return components;
}
