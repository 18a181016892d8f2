// Reads the statements in order, keeping track of the ring, the ordering and the system in force.
import type { TermOrdering } from '../algebra/monomial';
import { error, insertion, quote, replacement, warning, type Report } from './diagnostics';
import { Draft } from './draft';
import { Environment } from './environment';
import { Evaluator } from './evaluator';
import { Items } from './items';
import { opensSystem, ORDERINGS, SCOPES } from './keywords';
import { missingRing } from './missingRing';
import { declarationFault } from './nameFaults';
import type { Reading } from './reading';
import { readRing, withoutTrailingComma } from './ringStatement';
import type { Source, Statement } from './statements';
import { checkItem, decimalComma } from './listChecks';
import { parseWords } from './syntax';
import { unknownCharacter } from './syntaxFaults';
import type { Diagnostic, SystemEntry } from './system';
import { UNKNOWN, type TokenRange } from './tokens';

/** What is in force at a statement, and what came of it. */
export interface Context {
  readonly statement: Statement;
  readonly environment: Environment;
  readonly ordering: TermOrdering;
  /** The position of the system that the statement opens, or else of the one above it in its ring. */
  readonly system: number | undefined;
  readonly fault: Diagnostic | undefined;
}

export class FileReader {
  readonly contexts: Context[] = [];
  private readonly source: Source;
  private readonly report: Report;
  private readonly drafts: Draft[] = [];
  private readonly names = new Set<string>();
  private environment = new Environment(undefined, undefined, '');
  private ordering: TermOrdering = 'degrevlex';
  private items: Items | undefined;
  private ringFault: Diagnostic | undefined;
  private orderingFault: Diagnostic | undefined;
  /** An `ordering` that no system has followed yet. */
  private idleOrdering: Statement | undefined;
  private draft: Draft | undefined;

  constructor(private readonly reading: Reading) {
    ({ source: this.source, report: this.report } = reading);
  }

  read(): SystemEntry[] {
    for (const statement of this.source.statements) {
      if (statement.fault) this.report.add(statement.fault);
      this.readStatement(statement);
      this.report.inherit(this.report.overflow);
      const fault = this.report.takeFault();
      const { keyword } = statement;
      const { draft, environment } = this;
      if (keyword === 'ring') this.ringFault = fault;
      else if (keyword === 'ordering') this.orderingFault = fault;
      else if (keyword !== 'let' && draft) {
        draft.fault ??= fault;
        draft.end = this.source.end(statement.to - 1);
      }
      const system = draft && this.drafts.length - 1;
      this.contexts.push({ statement, environment, ordering: this.ordering, system, fault });
    }
    this.warnOfIdleOrdering();
    return this.drafts.map((draft) => draft.finish());
  }

  private readStatement(statement: Statement): void {
    const { keyword } = statement;
    if (opensSystem(keyword)) this.readSystem(statement);
    else if (this.report.overflow) return;
    else if (keyword === undefined) this.reportStrayText(statement);
    else if (keyword === 'ring') this.readRing(statement);
    else if (keyword === 'ordering') this.readOrdering(statement);
    else if (keyword === 'let') this.readLet(statement);
    else this.readClause(statement);
  }

  private reportStrayText({ from }: Statement): void {
    const { source } = this;
    const advice = this.draft ? " Items of a list are separated by ',', not ';'." : '';
    const afterSemicolon = from > 0 && source.kinds[from - 1] === ';' ? advice : '';
    const message = `A statement starts with a keyword such as 'ring', 'let' or 'ideal', not with ${quote(source.source(from))}.${afterSemicolon}`;
    this.report.add(
      source.kinds[from] === UNKNOWN
        ? unknownCharacter(source, from)
        : error('unknown-statement', message, source.span(from)),
    );
  }

  private readRing(statement: Statement): void {
    this.warnOfIdleOrdering();
    this.environment = readRing(this.reading, statement);
    this.ordering = 'degrevlex';
    this.items = this.draft = this.orderingFault = undefined;
  }

  /** Undefined where no valid ring is in force. */
  private itemsInForce(statement: Statement): Items | undefined {
    if (!this.environment.statement && !this.ringFault) {
      this.report.add((this.ringFault = missingRing(this.source, statement)));
    }
    this.report.inherit(this.ringFault);
    if (!this.environment.variables) return undefined;
    return (this.items ??= new Items(new Evaluator(this.reading, this.environment, this.ordering)));
  }

  private readChoice<Choice extends string>(
    statement: Statement,
    rule: 'Ordering' | 'Scope',
    choices: readonly Choice[],
  ): Choice | undefined {
    const { source } = this;
    if (!parseWords(source, rule, withoutTrailingComma(source, statement), this.report)) return undefined;
    const word = source.word(statement.body);
    const choice = choices.find((known) => known === word.toLowerCase());
    if (choice) return choice;
    const span = source.span(statement.body);
    const reason =
      rule === 'Ordering'
        ? ' A border basis is computed by degree, so the ordering must compare degrees first.'
        : '';
    const message = `The ${rule.toLowerCase()} is ${choices.map(quote).join(' or ')}, not ${quote(word)}.${word.toLowerCase() === 'lex' ? reason : ''}`;
    this.report.add(
      error(
        `unknown-${rule.toLowerCase()}`,
        message,
        span,
        ...choices.map((known) => replacement(span, known)),
      ),
    );
    return undefined;
  }

  private readOrdering(statement: Statement): void {
    const ordering = this.readChoice(statement, 'Ordering', ORDERINGS);
    if (!ordering) return;
    if (ordering !== this.ordering) this.items = undefined;
    this.ordering = ordering;
    this.idleOrdering = statement;
  }

  private warnOfIdleOrdering(): void {
    const statement = this.idleOrdering;
    this.idleOrdering = undefined;
    // In a ring that has no system yet, the user is still typing.
    if (!statement || (!this.draft && this.environment.statement)) return;
    const message = "This has no effect. 'ordering' holds for the systems below it, up to the next 'ring'.";
    this.report.add(warning('unused-ordering', message, this.source.span(statement.from, statement.to)));
  }

  private readLet(statement: Statement): void {
    const { source, report } = this;
    const items = this.itemsInForce(statement);
    const { from: body, to } = withoutTrailingComma(source, statement);
    const isOpened = parseWords(source, 'LetOpening', { from: body, to: Math.min(to, body + 2) }, report);
    if (body === to || source.kinds[body] !== 'x') return;
    const name = source.word(body);
    const isVariable = this.environment.variables?.indexOf(name) !== undefined;
    const nameFault = isVariable
      ? error(
          'shadowed-variable',
          `${quote(name)} is a variable of the ring, so 'let' cannot define it.`,
          source.span(body),
        )
      : declarationFault(source, body);
    if (nameFault) report.add(nameFault);

    const item = { from: body + 2, to };
    const hasValue = isOpened && this.isFilled(statement, item.from < to);
    if (hasValue && !items) checkItem(this.reading, 'let', item);
    const value = hasValue ? items?.value(item) : undefined;
    const fault = report.takeFault();
    report.inherit(fault);
    if (!nameFault)
      this.environment.define(name, {
        statement,
        ordering: this.ordering,
        value: fault ? undefined : value,
        fault,
      });
  }

  private readSystem(statement: Statement): void {
    const { source, report } = this;
    const items = this.itemsInForce(statement);
    report.inherit(this.orderingFault);
    this.idleOrdering = undefined;
    const token = source.nameToken(statement);
    const name = token === undefined ? `I${this.drafts.length + 1}` : source.word(token);
    const header = source.span(statement.from, token === undefined ? statement.body : token + 1);
    if (this.names.has(name)) {
      const reason =
        token === undefined
          ? `This system has no name, so it is ${quote(name)} by its position, but`
          : 'Each system needs its own name, and';
      report.add(
        error(
          'duplicate-system',
          `${reason} an earlier one is called ${quote(name)}.`,
          token === undefined ? header : source.span(token),
        ),
      );
    }
    this.names.add(name);
    this.drafts.push((this.draft = new Draft(this.reading, name, header, items)));
    if (report.overflow) return;

    const opening = { from: statement.body, to: source.listStart(statement) };
    parseWords(source, statement.keyword === 'ideal' ? 'IdealOpening' : 'PointsOpening', opening, report);
    const list = this.readList(statement);
    if (token !== undefined && statement.keyword === 'ideal' && list.length > 0)
      this.checkNameIsNoSide(token, list[0]);
  }

  /** `ideal x = 1` could name the system, or be the equation x = 1. */
  private checkNameIsNoSide(token: number, first: TokenRange): void {
    const { source, environment } = this;
    const name = source.word(token);
    const isValue = environment.definitionAt(name, token) ?? environment.variables?.splits(name).length === 1;
    if (!isValue || source.kinds.slice(first.from, first.to).includes('=')) return;
    const equation = quote(source.source(token, first.to));
    const message = `This could mean a system named ${quote(name)} or the equation ${equation}. Put a name that is not in use before the list.`;
    const fix = insertion(
      source.start(token),
      `I${this.drafts.length} = `,
      `Read ${equation} as an equation`,
    );
    const rename = replacement(
      source.span(token),
      `I${this.drafts.length}`,
      `Name the system I${this.drafts.length}`,
    );
    this.report.add(error('ambiguous-system-name', message, source.span(token), fix, rename));
  }

  private readClause(statement: Statement): void {
    const { source, draft } = this;
    if (!draft) {
      const where = this.drafts.length > 0 ? " since the last 'ring'" : '';
      const message = `${quote(statement.keyword ?? '')} belongs to the system above it, but there is no 'ideal' or 'points'${where}.`;
      this.report.add(error('clause-without-system', message, source.span(statement.from, statement.body)));
    } else if (statement.keyword === 'scope') {
      const scope = this.readChoice(statement, 'Scope', SCOPES);
      if (scope) draft.setScope(scope, source.span(statement.from, statement.to));
    } else this.readList(statement);
  }

  private readList(statement: Statement): TokenRange[] {
    const { source, report, draft } = this;
    const list = source.itemsOf(statement, (fault) => report.add(fault));
    this.isFilled(statement, source.listStart(statement) < statement.to);
    if (statement.keyword !== 'points') {
      for (let index = 1; index < list.length; index++) decimalComma(this.reading, list[index]);
    }
    if (draft?.items) draft.readList(statement, list, draft.items);
    else for (const item of list) checkItem(this.reading, statement.keyword, item);
    return list;
  }

  private isFilled({ keyword, from, to }: Statement, hasContent: boolean): boolean {
    if (hasContent) return true;
    const needs = {
      let: 'a value',
      ideal: 'at least one generator',
      points: 'at least one point',
      reduce: 'at least one polynomial',
    };
    const needed = (needs as Partial<Record<string, string>>)[keyword ?? ''] ?? 'at least one monomial';
    this.report.add(
      error('empty-list', `${quote(keyword ?? '')} needs ${needed}.`, this.source.span(from, to)),
    );
    return false;
  }
}
