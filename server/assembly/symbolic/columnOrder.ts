import { compare, Monomial } from './monomials';

/** Sorts the monomials of one matrix after another. Most were in the one before, whose order is kept. */
export class ColumnOrder {
  /** Those of the latest matrix that was sorted. */
  ascending: Monomial[] = [];
  private spare: Monomial[] = [];
  private newcomers: Monomial[] = [];

  /** For a monomial that the matrix before did not have. */
  add(monomial: Monomial): void {
    this.newcomers.push(monomial);
  }

  sort(matrix: u32): void {
    const old = this.ascending;
    const merged = this.spare;
    const newcomers = this.newcomers.sort(compare);
    let next = 0;
    merged.length = 0;
    for (let at = 0; at < old.length; at++) {
      if (old[at].matrix != matrix) continue;
      while (next < newcomers.length && compare(newcomers[next], old[at]) < 0) merged.push(newcomers[next++]);
      merged.push(old[at]);
    }
    while (next < newcomers.length) merged.push(newcomers[next++]);
    newcomers.length = 0;
    this.ascending = merged;
    this.spare = old;
  }
}
