import { formatPolynomial } from '../../algebra/print';
import type { Polynomial } from '../../algebra/ring';
import type { Presentation } from '../../quotient/quotient';
import type { ClauseReader } from '../clauses/clause';
import { CLAUSES, mapClauses, NO_CLAUSES } from '../clauses/table';
import { hint, warning, type Diagnostic } from '../diagnostics';
import type { Span } from '../spans';
import type { StatementForm } from '../syntax/keywords';
import type { SystemEntry } from '../system';
import { DivisorRecord } from './divisors';
import type { ItemReader } from './itemReader';
import { withValuesPutIn } from './parameterValues';
import { misplacedMeasurement, PointList } from './points';
import type { StatementBody } from './statementBody';

/** A system while its statement and clauses are being read. */
export class SystemBuilder {
  private fault: Diagnostic | undefined;
  private end: number;
  private readonly divisors = new DivisorRecord();
  private generators: Presentation | undefined;
  private points: PointList | undefined;
  private readers: Map<StatementForm, ClauseReader<unknown>> | undefined;

  constructor(
    private readonly name: string,
    private readonly header: Span,
    /** Undefined where no valid ring is in force. */
    readonly items: ItemReader | undefined,
  ) {
    this.end = header.end;
  }

  /** Takes in a statement that has been read. */
  extend(end: number, fault: Diagnostic | undefined): void {
    this.end = end;
    this.fault ??= fault;
  }

  /** Reads the system's own statement, or a clause. */
  read(body: StatementBody): void {
    const { role, form } = body.statement;
    const clause = CLAUSES.find((row) => row.clause === form)?.clause;
    if (clause) {
      const reader = this.readers?.get(clause) ?? clause.reader();
      (this.readers ??= new Map()).set(clause, reader);
      reader.read(body);
    } else if (role === 'points') this.points = new PointList(body);
    else this.generators = readGenerators(body);
    this.divisors.add(body.state.divisors.take());
  }

  finish(): SystemEntry {
    const { name, header, points, readers } = this;
    const ring = this.items?.evaluator.ring;
    const clauses = readers
      ? mapClauses((clause) => readers.get(clause)?.finish() ?? clause.absent)
      : NO_CLAUSES;
    const misplaced = this.fault ? undefined : misplacedMeasurement(clauses, !!points);
    const report = this.items?.evaluator.state.report;
    if (misplaced) report?.add(misplaced);
    const fault = this.fault ?? report?.takeFault();
    const presentation = points?.finish(!!clauses.tolerance, !fault) ?? this.generators;
    const system =
      ring && presentation && !fault ? { name, header, ring, presentation, ...clauses } : undefined;
    const entry = { name, header, extent: { start: header.start, end: this.end }, ring, system, fault };
    return this.items ? withValuesPutIn(this.items.evaluator.state, entry, this.divisors.take()) : entry;
  }
}

function readGenerators(body: StatementBody): Presentation {
  const { source, report, scopes } = body.state;
  const generators: Polynomial<unknown>[] = [];
  const excluded = new Map<string, Polynomial<unknown>>();
  body.forEachItem((items, item) => {
    const conditions = items.conditions(item);
    if (!conditions) return;
    for (const generator of conditions.generators) generators.push(generator);
    for (const polynomial of conditions.excluded)
      excluded.set(formatPolynomial(items.evaluator.ring, polynomial), polynomial);
    if (conditions.excluded.some(({ length }) => length === 0)) {
      const message = 'The two sides are equal, so the system has no solution.';
      report.add(warning('equal-sides', message, source.spanOf(item)));
    } else if (conditions.isZero && !scopes.current)
      report.add(hint('zero-generator', 'This generator is zero, so it is ignored.', source.spanOf(item)));
  });
  // Spare capacity adds up in a file of many small systems.
  return {
    kind: 'ideal',
    generators: generators.slice(),
    ...(excluded.size > 0 && { excluded: [...excluded.values()] }),
  };
}
