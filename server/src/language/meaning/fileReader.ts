// Reads the statements in order, keeping track of the ring, the ordering and the system in force.
import type { TermOrdering } from '../../algebra/monomial';
import { quote, warning, type Diagnostic, type Report } from '../diagnostics';
import { opensSystem, ORDERINGS, type StatementForm } from '../syntax/keywords';
import type { Source, Statement } from '../syntax/statements';
import { strayText } from '../syntax/syntaxFaults';
import type { SystemEntry } from '../system';
import { isShadowing, needsNoRing, readLet } from './definitions';
import { Environment } from './environment';
import { Evaluator } from './evaluator';
import { ItemReader } from './itemReader';
import { checkedList, checkItem, isFilled } from './listChecks';
import { warnOfMisreadings } from './misreadings';
import { missingRing } from './missingRing';
import { readOption } from './options';
import type { ParseState } from './parseState';
import { readRing } from './ringStatement';
import { warnOfProducts } from './squareRoots';
import { StatementBody } from './statementBody';
import { SystemBuilder } from './systemBuilder';
import { settleNameOrEquation, skipNameWithoutEquals, SystemNames } from './systemNames';

/** What is in force at a statement. */
export interface StatementContext {
  readonly statement: Statement;
  readonly environment: Environment;
  /** The position of the system that the statement opens, or else of the one above it in its ring. */
  readonly system: number | undefined;
}

export class FileReader {
  readonly contexts: StatementContext[] = [];
  readonly entries: SystemEntry[] = [];
  private readonly source: Source;
  private readonly report: Report;
  private readonly names: SystemNames;
  private environment: Environment;
  private ordering: TermOrdering = 'degrevlex';
  private items: ItemReader | undefined;
  private ringFault: Diagnostic | undefined;
  private orderingFault: Diagnostic | undefined;
  /** An `ordering` that no system has followed yet. */
  private idleOrdering: Statement | undefined;
  /** The system that clauses belong to. It becomes the next entry. */
  private builder: SystemBuilder | undefined;

  constructor(private readonly state: ParseState) {
    ({ source: this.source, report: this.report } = state);
    this.environment = state.fileWide;
    this.names = new SystemNames(state);
  }

  read(): void {
    for (const statement of this.source.statements) {
      const { role } = statement;
      if (role === 'ring' || opensSystem(role)) this.finishSystem();
      if (statement.fault) this.report.add(statement.fault);
      // What no `let` and no system has taken may be of another field.
      this.state.divisors.take();
      this.readStatement(statement);
      if (statement.form?.list) warnOfProducts(this.state, this.environment, this.source.bodyOf(statement));
      if (statement.form?.list) warnOfMisreadings(this.state, this.environment, statement);
      this.report.inherit(this.report.overflow);
      const fault = this.report.takeFault();
      const { builder, environment } = this;
      if (role === 'ring') this.ringFault = fault;
      else if (role === 'ordering') this.orderingFault = fault;
      else if (role !== 'let') builder?.extend(this.source.end(statement.to - 1), fault);
      this.contexts.push({ statement, environment, system: builder && this.entries.length });
    }
    this.warnOfIdleOrdering(this.builder !== undefined);
    this.finishSystem();
  }

  private finishSystem(): void {
    if (this.builder) this.entries.push(this.builder.finish());
    this.builder = undefined;
  }

  private readStatement(statement: Statement): void {
    const { role } = statement;
    if (opensSystem(role)) this.readSystem(statement);
    else if (this.report.overflow) return;
    else if (!statement.form) this.report.add(strayText(this.source, statement.from));
    else if (role === 'ring') this.readRing(statement);
    else if (role === 'ordering') this.readOrdering(statement);
    else if (role === 'let') this.readLet(statement);
    else this.readClause(statement, statement.form);
  }

  private readRing(statement: Statement): void {
    this.warnOfIdleOrdering(true);
    this.environment = new Environment(statement, readRing(this.state, statement), this.state.fileWide);
    this.ordering = 'degrevlex';
    this.items = this.orderingFault = undefined;
  }

  /** Undefined where no valid ring is in force. */
  private itemsInForce(statement: Statement): ItemReader | undefined {
    if (!this.environment.statement && !this.ringFault && !this.report.overflow) {
      this.report.add((this.ringFault = missingRing(this.source, statement)));
    }
    this.report.inherit(this.ringFault);
    if (!this.environment.variables) return undefined;
    return (this.items ??= new ItemReader(new Evaluator(this.state, this.environment, this.ordering)));
  }

  private readOrdering(statement: Statement): void {
    const ordering = readOption(this.state, statement, ORDERINGS);
    if (!ordering) return;
    if (ordering !== this.ordering) this.items = undefined;
    this.ordering = ordering;
    this.idleOrdering = statement;
  }

  /** At the end of a ring that has no system yet, the user is still typing, and needs no warning. */
  private warnOfIdleOrdering(isMisplaced: boolean): void {
    const statement = this.idleOrdering;
    this.idleOrdering = undefined;
    if (!statement || !isMisplaced) return;
    const message = "This has no effect. 'ordering' holds for the systems below it, up to the next 'ring'.";
    this.report.add(warning('unused-ordering', message, this.source.spanOf(statement)));
  }

  private readLet(statement: Statement): void {
    const { state, environment, ordering } = this;
    const isFileWide = !environment.statement && needsNoRing(state, statement, environment);
    const items = isFileWide
      ? new ItemReader(new Evaluator(state, environment, ordering, true))
      : this.itemsInForce(statement);
    // No one can tell what the name means from here on.
    if (statement.body < statement.to && isShadowing(state, environment, statement.body))
      this.ringFault ??= this.report.takeFault();
    readLet(state, statement, environment, ordering, items);
  }

  private readSystem(statement: Statement): void {
    const { source, report } = this;
    const { from, body } = statement;
    settleNameOrEquation(this.state, this.environment, statement, this.entries.length + 1);
    const items = this.itemsInForce(statement);
    report.inherit(this.orderingFault);
    this.idleOrdering = undefined;
    const token = source.nameToken(statement);
    const header = source.span(from, token === undefined ? body : token + 1);
    this.builder = new SystemBuilder(this.names.next(statement), header, items);
    if (report.overflow) return;
    this.readList(this.builder, statement, skipNameWithoutEquals(this.state, this.environment, statement));
  }

  private readClause(statement: Statement, { keyword, list }: StatementForm): void {
    if (!this.builder) {
      const where = this.entries.length > 0 ? " since the last 'ring'" : '';
      const message = `${quote(keyword)} belongs to the system above it, but there is no 'ideal' or 'points'${where}.`;
      this.state.fault('clause-without-system', message, { from: statement.from, to: statement.body });
    } else if (list) this.readList(this.builder, statement, statement.body);
    else {
      const { items } = this.builder;
      this.builder.read(new StatementBody(this.state, statement, items && { items, ranges: [] }));
    }
  }

  private readList(builder: SystemBuilder, statement: Statement, start: number): void {
    const { items } = builder;
    this.report.inherit(this.ringFault);
    isFilled(this.state, statement, start);
    const ranges = checkedList(this.state, this.environment, start, statement.to);
    if (items) builder.read(new StatementBody(this.state, statement, { items, ranges }));
    else for (const item of ranges) checkItem(this.state, statement, item);
  }
}
