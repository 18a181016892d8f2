import type { Located } from '../../language/spans';
import { among, isGreekName } from '../names';
import { controlFlow, radicandIn, translate, type ExpressionRules } from './expression';
import { primeField, withSquareRoots, type ImportedField } from './importedField';
import { checkVariableCount, type Expression, type ImportedFile } from './importedFile';
import { withIndexedNames } from './indexedNames';
import { withoutLabels } from './listLabels';
import { oneLine, Refusal, WHOLE_FILE } from './refusal';
import { findToken, runsIn, spanOf, split, tokenize, type Token, type Tokens } from './tokens';

const LEXICON = {
  comment: /(?:#|^\/\/|(?<=[\n\r,;][ \t]{0,40})\/\/).*/,
  name: /\p{L}[\p{L}\d₀-₉]*(?:_[\p{L}\d]+)*/u,
};
/** Keeps the last name of an item apart from a bracket that starts the next. */
const SEPARATOR = { kind: 'symbol', text: ',', children: [] } as const;
const isFunction = among('sqrt sin cos tan exp log ln abs Sqrt Sin Cos Tan Exp Log Abs ideal Ideal');

/** Polynomials or equations, between commas or semicolons, or else one a line. */
export function readList(source: string, file: ImportedFile): void {
  const written = withIndexedNames(withoutFrame(tokenize(source, LEXICON)));
  if (written.length === 0) throw new Refusal('no-system', 'There is nothing to import.', WHOLE_FILE);
  const isSeparated = written.slice(0, -1).some(({ text }) => text === ',' || text === ';');
  const runs = split(written, ',', ';');
  const items = withoutLabels(isSeparated ? runs : lines(runs[0], source), file);
  const tokens = items.flatMap((item) => [...item, { ...item[item.length - 1], ...SEPARATOR }]);
  const span = spanOf(tokens);
  const { variables, products } = inferVariables(tokens, file);
  const ring = file.declareRing({ field: inferField(tokens), variables, span });
  const rules: ExpressionRules = {
    juxtaposition: true,
    operandAt(run, index) {
      const token = run[index];
      if (token.kind !== 'name') return undefined;
      const radicand = radicandIn(run, index);
      if (radicand) return { pieces: [{ text: `sqrt(${radicand})`, span: token }], length: 2 };
      const factors = products.get(token.text) ?? [token.text];
      return {
        pieces: [{ text: factors.map((name) => ring.names.get(name)).join('*'), span: token }],
        length: 1,
      };
    },
  };
  const generators = items.map((item) => equation(item, rules));
  ring.systems.set('I', { span, presentation: { kind: 'ideal', generators } });
}

/** The contents of `[...]`, `{...}` or `F = [...];` where that is the whole file. */
function withoutFrame(tokens: Tokens): Tokens {
  const body = /^[;.:]$/.test(tokens.at(-1)?.text ?? '') ? tokens.slice(0, -1) : tokens;
  const isNamed = body.length === 3 && /^:?=$/.test(body[1].text);
  const frame = body.at(-1);
  if (frame?.kind !== 'group' || !(body.length === 1 || isNamed)) return body;
  return frame.text !== '(' || frame.children.some(({ text }) => text === ',') ? frame.children : body;
}

/** Q with the square roots that occur. */
function inferField(tokens: Tokens): ImportedField {
  const radicands = runsIn(tokens).flatMap((run) => run.flatMap((_, index) => radicandIn(run, index) ?? []));
  const span = spanOf(tokens);
  return radicands.length > 0 ? withSquareRoots(radicands, span) : primeField(0n, span);
}

/** The names in natural order. With no declaration to go by, each doubtful one is refused or reported. */
function inferVariables(tokens: Tokens, file: ImportedFile) {
  const names = new Map<string, Token>();
  for (const run of runsIn(tokens)) {
    for (const [index, token] of run.entries()) {
      if (token.kind !== 'name' || radicandIn(run, index)) continue;
      const next = run.at(index + 1);
      const control = controlFlow(token.text, token);
      if (control) throw control;
      if (
        isFunction(token.text) ||
        (next?.kind === 'group' && next.start === token.end && looksLikeCall(token, next))
      ) {
        const message = `${oneLine(token.text, 40)} reads as a function. For a product, write *.`;
        throw new Refusal('function', message, token);
      }
      if (!names.has(token.text)) names.set(token.text, token);
    }
  }
  const products = new Map<string, string[]>();
  const variables: Located<string>[] = [];
  for (const [name, token] of names) {
    checkDoubtfulName(token, names, file);
    const factors = name.match(/\p{L}(?:_?\d+)?|./gu) ?? [];
    const isWord =
      factors.length > 1 && !isGreekName(name.replace(/_?\d{1,9}$/, '') || name) && !/[_[]/.test(name);
    const shown = oneLine(name, 40);
    if (factors.length > 1 && factors.every((factor) => names.has(factor))) {
      products.set(name, factors);
      const message = `${shown} is read as the product ${oneLine(factors.join('*'), 80)}.`;
      file.warn('inferred-product', message, token);
    } else {
      if (isWord)
        file.warn('inferred-variable', `${shown} is read as one variable, not as a product.`, token);
      variables.push({ value: name, span: token });
      checkVariableCount(variables.length, token);
    }
  }
  const exponent = names.has('e') || names.has('E') ? findToken(tokens, isENotation) : undefined;
  if (exponent) {
    const message = `${oneLine(exponent.text, 40)} could be a number, or hold the variable e. Write it without e notation, or with *.`;
    throw new Refusal('ambiguous-number', message, exponent);
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return { variables: variables.sort((left, right) => compare(left.value, right.value)), products };
}

const isENotation = ({ kind, text, terms = '' }: Token) =>
  kind === 'number' ? /e/i.test(text) : /\dE[-+]/.test(terms);

/** `x(y + 1)` is a product, but `x(1)`, `f(x)` and `foo(x + 1)` may not be. */
function looksLikeCall(name: Token, { children }: Token): boolean {
  return /^\p{L}{3}/u.test(name.text) || !children.some(({ text }) => text === '+' || text === '-');
}

function checkDoubtfulName(token: Token, names: ReadonlyMap<string, Token>, file: ImportedFile): void {
  const name = token.text;
  if (name === 'I' || (name === 'i' && !names.has('h'))) {
    const message = `${name} could be the imaginary unit, or a variable. Write sqrt(-1) for the unit, or rename the variable.`;
    throw new Refusal('complex-coefficient', message, token);
  }
  if (/^(pi|Pi|π)$/.test(name)) throw new Refusal('coefficients', `${name} is not a rational number.`, token);
  if (name === 'i' || ((name === 'e' || name === 'E') && !names.has('d') && !names.has('D'))) {
    file.warn('inferred-variable', `${name} is read as a variable, not as a constant.`, token);
  }
  const [, letter, digits] = /^(\p{L})([2-9]|[1-9]\d+)$/u.exec(name) ?? [];
  if (letter && names.has(letter) && !names.has(`${letter}1`)) {
    const message = `${oneLine(name, 40)} could be a variable, or ${letter}^${oneLine(digits, 40)}. Write the power with ^, or rename the variable.`;
    throw new Refusal('ambiguous-name', message, token);
  }
}

/** A line goes on where it ends with an operator, or the next starts with one. */
function lines(tokens: Tokens, source: string): Tokens[] {
  const items: Token[][] = [];
  for (const [index, token] of tokens.entries()) {
    const mayStart = index === 0 || (token.startsLine && tokens[index - 1].kind !== 'symbol');
    if (index > 0 && mayStart && token.text === '-' && /\s/.test(source.charAt(token.end))) {
      const message =
        'This line could continue the one above, or be a new polynomial. Put commas between the polynomials.';
      throw new Refusal('ambiguous-line', message, token);
    }
    if (index === 0 || (mayStart && (token.kind !== 'symbol' || token.text === '-'))) items.push([]);
    items[items.length - 1].push(token);
  }
  return items;
}

function equation(tokens: Tokens, rules: ExpressionRules): Expression {
  const sides = split(tokens, '=', '==');
  const last = tokens[tokens.length - 1];
  if (sides.length > 2 || /^==?$/.test(last.text))
    throw new Refusal('syntax', 'An equation has two sides.', spanOf(tokens));
  const [left, ...right] = sides.map((side) => translate(side, rules));
  return right.length === 0 ? left : [...left, { text: ' = ', span: last }, ...right[0]];
}
