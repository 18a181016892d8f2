// `let`: names for values, and functions.
import { parametersOf } from '../../algebra/fields/parameters';
import type { TermOrdering } from '../../algebra/monomial';
import { quote } from '../diagnostics';
import { parseWords } from '../syntax/pieces';
import type { Statement } from '../syntax/statements';
import { NAME, type TokenRange } from '../syntax/tokens';
import { localsOf } from '../syntax/locals';
import { BUILTINS } from './builtins';
import type { Environment, UserFunction } from './environment';
import type { ItemReader } from './itemReader';
import { checkedList, checkItem, isFilled } from './listChecks';
import { declarationFault, reservedRoot } from './nameFaults';
import type { ParseState } from './parseState';
import { checkLocalNames, checkUnevaluated } from './unevaluated';
import { ROOT_NAME } from './variables';

/** Reports a name that `let` cannot define. True where the ring has given it a meaning. */
export function isShadowing(state: ParseState, { variables }: Environment, token: number): boolean {
  const name = state.source.word(token);
  if (state.source.kinds[token] !== NAME || !variables?.declares(name)) return false;
  const what = variables.field.constants.has(name)
    ? `${parametersOf(variables.field).includes(name) ? 'parameter' : 'generator'} of the field`
    : variables.families.has(name)
      ? 'family of the ring'
      : 'variable of the ring';
  state.fault('shadowed-variable', `${quote(name)} is a ${what}, so 'let' cannot define it.`, token);
  return true;
}

/** `items` is undefined where no valid ring is in force. */
export function readLet(
  state: ParseState,
  statement: Statement,
  environment: Environment,
  ordering: TermOrdering,
  items: ItemReader | undefined,
): void {
  const { source, report } = state;
  const { from, to } = source.bodyOf(statement);
  const bracket = source.parameterList(statement);
  const start = bracket === undefined ? from + 2 : source.skip(bracket) + 1;
  const isOpened = parseWords(source, 'Naming', { from, to: Math.min(to, start) }, report);
  if (from === to || source.kinds[from] !== NAME) return;
  const name = source.word(from);
  const isRoot = name === ROOT_NAME && environment.variables?.reservesRoot;
  const nameFault = isRoot ? reservedRoot(source, from) : declarationFault(source, from);
  if (nameFault) report.add(nameFault);

  const list =
    isOpened && isFilled(state, statement, start)
      ? checkedList(state, environment, start, statement.to, 'let')
      : [];
  const item = list.at(0);
  if (item && !items) checkItem(state, statement, item);
  const value =
    item &&
    items &&
    (bracket === undefined ? items.value(item) : readFunction(state, environment, bracket, item));
  const fault = report.takeFault();
  const definition = {
    statement,
    ordering,
    isFunction: bracket !== undefined,
    value: fault ? undefined : value,
    divisors: state.divisors.take(),
    fault,
  };
  if (!environment.variables?.declares(name) && !isRoot) environment.define(name, definition);
  // In `let f = x, g = y`, the one fault also stands for each use of `g`.
  for (const extra of list.slice(1)) {
    if (source.kinds.startsWith(`${NAME}=`, extra.from))
      environment.define(source.word(extra.from), definition);
  }
}

function readFunction(
  state: ParseState,
  environment: Environment,
  bracket: number,
  body: TokenRange,
): UserFunction | undefined {
  const { source } = state;
  const range = { from: bracket, to: source.skip(bracket) };
  if (!/^\(x(,x)*\)$/.test(source.kinds.slice(range.from, range.to))) {
    state.fault('syntax', "The parameters of a function are names, as in 'let f(s, t) = s*t'.", range);
    return undefined;
  }
  const tokens = source.items(bracket + 1, range.to - 1).map(({ from }) => from);
  if (!checkLocalNames(state, tokens)) return undefined;
  checkUnevaluated(state, environment, 'Expression', body, [bracket - 1, ...tokens]);
  return { kind: 'function', parameters: tokens.map((token) => source.word(token)), body };
}

/** Whether a `let` above the first ring uses only such names as it can have there. */
export function needsNoRing({ source }: ParseState, statement: Statement, environment: Environment): boolean {
  const locals = localsOf(source, statement);
  const own = source.parameterList(statement) === undefined ? undefined : source.word(statement.body);
  for (let token = source.listStart(statement); token < statement.to; token++) {
    if (source.kinds[token] !== NAME || token === statement.body || locals.has(token)) continue;
    const word = source.word(token);
    const isCall =
      source.kinds[token + 1] === '(' && (BUILTINS.has(word) || word === ROOT_NAME || word === own);
    if (!isCall && !environment.definitionAt(word, token)) return false;
  }
  return true;
}
