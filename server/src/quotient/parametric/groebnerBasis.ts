// Buchberger's algorithm over the rational functions, with all S-polynomials of one degree in one elimination.
// It divides by nothing but those eliminations' minors. So at values where none of them vanishes, every
// polynomial of the basis lies in the ideal of the generators at those values.
import type { Monomial } from '../../algebra/monomial';
import type { Meter } from '../../modular/workspace/meter';
import { SymbolicKernel } from '../f4/groebner/symbolicKernel';
import type { MonomialTable } from '../f4/monomialTable';
import { Elimination } from './elimination';
import type { Factor } from './factors';
import { Rewriting } from './rewriting';
import type { Row, Rows } from './rows';

/** For each row in turn, the lead that it gave, or undefined where it reduced to zero. */
export type Trace = readonly (number | undefined)[];

export interface GroebnerBasis<Coefficient> {
  readonly rewriting: Rewriting<Coefficient>;
  /** The minimal leading monomials. */
  readonly corners: readonly number[];
  /** The factors of the minors. */
  readonly divisors: readonly Factor<Coefficient>[];
  readonly trace: Trace;
}

export interface Setting<Coefficient> {
  readonly rows: Rows<Coefficient>;
  readonly table: MonomialTable;
  /** The monomial 1. */
  readonly unit: Monomial;
  readonly meter: Meter;
}

/**
 * @param known is the trace at random values. The rows that vanished there are left out, so the result is
 * a Gröbner basis only with high probability. It is undefined where the others do not give the same leads.
 */
export function groebnerBasis<Coefficient>(
  setting: Setting<Coefficient>,
  generators: readonly Row<Coefficient>[],
  known?: Trace,
): GroebnerBasis<Coefficient> | undefined {
  return SymbolicKernel.lend(setting.table.order, setting.meter, (pairs) =>
    reducePairs(setting, pairs, generators, known),
  );
}

function reducePairs<Coefficient>(
  { rows, table, unit, meter }: Setting<Coefficient>,
  pairs: SymbolicKernel,
  generators: readonly Row<Coefficient>[],
  known?: Trace,
): GroebnerBasis<Coefficient> | undefined {
  const leadOf = ({ entries }: Row<Coefficient>) =>
    [...entries.keys()].reduce((lead, column) => (table.compare(column, lead) > 0 ? column : lead));
  const rewriting = new Rewriting(rows, table, unit);
  const leads: number[] = [];
  // The criteria must see the leads alone, or two runs would not meet the same pairs.
  const anyTail = pairs.addSupport([pairs.insert(unit)], false);
  const multipleOf = (member: number, multiple: Monomial) => {
    const lead = leads[member];
    return rewriting.shift(rewriting.reduce(rows.unit(lead)), table.quotient(table.insert(multiple), lead));
  };
  const [divisors, trace]: [Factor<Coefficient>[], (number | undefined)[]] = [[], []];
  let waiting = generators.map((row) => ({ row, degree: table.degrees[leadOf(row)] }));
  while (rewriting.isStandard(table.insert(unit))) {
    const degree = Math.min(pairs.nextDegree, ...waiting.map((generator) => generator.degree));
    if (degree === Infinity) break;
    meter.report(`rational functions, degree ${degree}`);
    const equations = [
      ...waiting
        .filter((generator) => generator.degree === degree)
        .map(
          ({ row }) =>
            () =>
              row,
        ),
      ...pairs.takePairs(degree).map(
        ({ first, second, multiple }) =>
          () =>
            rows.subtract(multipleOf(first, multiple), multipleOf(second, multiple)),
      ),
    ];
    waiting = waiting.filter((generator) => generator.degree > degree);
    const elimination = new Elimination(rows, leadOf);
    for (const equation of equations) {
      const expected = known?.[trace.length];
      const lead =
        known && expected === undefined ? undefined : elimination.add(rewriting.reduce(equation()));
      if (known && lead !== expected) return undefined;
      trace.push(lead);
    }
    divisors.push(...elimination.factors);
    for (const [lead, value] of [...elimination.values].sort(([left], [right]) =>
      table.compare(right, left),
    )) {
      rewriting.addRule(lead, value);
      leads.push(lead);
      pairs.joinBasis(pairs.addPolynomial(pairs.insert(table.monomial(lead)), anyTail, 1));
    }
  }
  return { rewriting, corners: pairs.minimal.map((member) => leads[member]), divisors, trace };
}
