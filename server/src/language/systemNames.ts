import { error, insertion, quote, replacement } from './diagnostics';
import type { Environment } from './environment';
import type { Reading } from './reading';
import type { Source, Statement } from './statements';
import type { Diagnostic } from './system';
import { NAME, startsOperand, type TokenRange } from './tokens';

/** Gives each system its name, and sees that no two share one. */
export class SystemNames {
  private readonly written = new Set<string>();
  /** For each system so far, whether it is named by its position. */
  private readonly unnamed: boolean[] = [];

  constructor(private readonly reading: Reading) {}

  next(statement: Statement): string {
    const { reading, written, unnamed } = this;
    const token = reading.source.nameToken(statement);
    const position = unnamed.push(token === undefined);
    if (token === undefined) {
      const name = `I${position}`;
      if (written.size > 0 && written.has(name)) {
        const message = `This system is ${quote(name)} by its position, but an earlier one has that name. Name one of them differently.`;
        reading.fault('duplicate-system', message, statement.from);
      }
      return name;
    }
    const name = reading.source.word(token);
    const isPositional = /^I[1-9]\d*$/.test(name) && unnamed[Number(name.slice(1)) - 1];
    if (isPositional || written.has(name)) {
      const how = isPositional ? ', by its position' : '';
      reading.fault(
        'duplicate-system',
        `An earlier system is called ${quote(name)}${how}. Each needs its own name.`,
        token,
      );
    }
    written.add(name);
    return name;
  }
}

/** `ideal x = 1` could name the system, or be the equation x = 1. `first` is the first item. */
export function nameOrEquation(
  source: Source,
  environment: Environment,
  token: number,
  first: TokenRange,
  freeName: string,
): Diagnostic | undefined {
  const name = source.word(token);
  if (!environment.knows(name, token) || source.kinds.slice(first.from, first.to).includes('='))
    return undefined;
  const equation = quote(source.source(token, first.to));
  return error(
    'ambiguous-system-name',
    `This could mean a system named ${quote(name)} or the equation ${equation}. Give the system a name that is not in use.`,
    source.span(token),
    insertion(source.start(token), `${freeName} = `, `Read ${equation} as an equation`),
    replacement(source.span(token), freeName, `Name the system ${freeName}`),
  );
}

/** Reports `ideal I: ...` and `ideal I x^2`. Returns where the list starts. */
export function skipNameWithoutEquals(
  reading: Reading,
  environment: Environment,
  statement: Statement,
): number {
  const { source } = reading;
  const { keyword, body, to } = statement;
  const start = source.listStart(statement);
  if (start > body || body + 1 >= to || source.kinds[body] !== NAME) return start;
  const hasColon = source.kinds[body + 1] === ':';
  const standsApart = startsOperand(source.kinds[body + 1]) && !source.touchesPrevious(body + 1);
  if (
    !hasColon &&
    !(standsApart && (keyword === 'points' || looksLikeName(source.word(body), environment, body)))
  )
    return start;
  const list = body + (hasColon ? (source.kinds[body + 2] === '=' ? 3 : 2) : 1);
  const fix = replacement({ start: source.end(body), end: source.end(list - 1) }, ' =', "Write '='");
  reading.fault('missing-equals', "The name of a system is followed by '='.", body, list, fix);
  return list;
}

function looksLikeName(word: string, environment: Environment, token: number): boolean {
  return (word.length > 2 || /^\p{Lu}/u.test(word)) && environment.lacks(word, token);
}
