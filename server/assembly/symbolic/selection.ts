import { CriticalPairs } from './criticalPairs';
import { charge } from './host';
import { Matrix, MatrixBuilder } from './matrixBuilder';
import { compare, divides, Monomial } from './monomials';
import { Outline, refill } from './outlines';

/** One half of a critical pair: the multiple of a polynomial that has this lead. */
class Half {
  constructor(
    public lead: Monomial,
    public outline: Outline,
  ) {}
}

/** Chooses the rows of each matrix: the pairs and the generators of the lowest degree. */
export class Selection {
  outlines: Outline[] = [];
  pairs: CriticalPairs;
  private builder: MatrixBuilder = new MatrixBuilder();
  /** The generators that no matrix has held yet, the lowest last. */
  private waiting: Outline[] = [];
  private earlier: Outline[] = [];
  private halves: Half[] = [];

  constructor() {
    const outlines: Outline[] = [];
    this.pairs = new CriticalPairs(outlines);
    this.outlines = outlines;
  }

  /** Takes the polynomials so far as the generators. */
  queueGenerators(): void {
    this.waiting = this.outlines.slice().sort((left, right) => {
      const higher = <i32>(right.lead.degree - left.lead.degree);
      return higher != 0 ? higher : compare(right.lead, left.lead);
    });
  }

  /** Of the next matrix; -1 once the basis is complete. */
  nextDegree(): i32 {
    const minimal = this.pairs.minimal;
    for (let at = 0; at < minimal.length; at++) if (minimal[at].lead.degree == 0) return -1;
    return min(this.pairs.lowestDegree(), this.waitingDegree());
  }

  matrixOfDegree(degree: u32): Matrix {
    this.admitGenerators(degree);
    this.pairs.takeOfDegree(degree);
    this.listHalves();
    const halves = this.halves;
    // Of the polynomials that meet at a monomial, the shortest reduces the others.
    for (let at = 0; at < halves.length; at++) {
      const half = halves[at];
      if (half.outline.latestMultiple == changetype<usize>(half.lead)) continue;
      half.outline.latestMultiple = changetype<usize>(half.lead);
      if (at == 0 || halves[at - 1].lead != half.lead) this.builder.addReducer(half.outline, half.lead);
      else this.builder.addRow(half.outline, half.lead);
    }
    return this.builder.finish(this.pairs.minimal);
  }

  /** Its rows are the minimal basis, by ascending lead. */
  interreduction(): Matrix {
    const ascending = this.pairs.minimal.slice().sort((left, right) => compare(left.lead, right.lead));
    for (let at = 0; at < ascending.length; at++) {
      this.builder.addRow(ascending[at], ascending[at].lead);
      this.builder.addReducer(ascending[at], ascending[at].lead);
    }
    return this.builder.finish(this.pairs.minimal);
  }

  private waitingDegree(): u32 {
    return this.waiting.length > 0 ? this.waiting[this.waiting.length - 1].lead.degree : u32.MAX_VALUE;
  }

  /** Each becomes a row, but for a monomial that no lead divides: that joins the basis as it is. */
  private admitGenerators(degree: u32): void {
    if (this.waitingDegree() != degree) return;
    const earlier = refill(this.earlier, this.pairs.minimal);
    // Equal leads wait side by side.
    let joined: Outline | null = null;
    while (this.waitingDegree() == degree) {
      const generator = this.waiting.pop();
      if (generator.length > 0 || isReducible(generator.lead, earlier))
        this.builder.addRow(generator, generator.lead);
      else if (!joined || joined.lead != generator.lead) {
        joined = generator;
        this.pairs.add(generator);
      }
    }
  }

  /** By lead and then by length. Some are there twice. */
  private listHalves(): void {
    const halves = this.halves;
    halves.length = 0;
    for (let at = 0; at < this.pairs.taken.length; at++) {
      const pair = this.pairs.taken[at];
      halves.push(new Half(pair.multiple, this.outlines[pair.first]));
      halves.push(new Half(pair.multiple, this.outlines[pair.second]));
    }
    for (let at = 0; at < halves.length; at++) halves[at].outline.latestMultiple = 0;
    halves.sort((left, right) =>
      left.lead == right.lead ? left.outline.length - right.outline.length : compare(left.lead, right.lead),
    );
  }
}

function isReducible(monomial: Monomial, basis: Outline[]): bool {
  charge(basis.length >> 5);
  for (let at = 0; at < basis.length; at++) if (divides(basis[at].lead, monomial)) return true;
  return false;
}
