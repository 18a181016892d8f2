import type { Span } from '../../language/spans';
import { among } from '../names';
import { flattened } from './bbNames';
import type { Expression, ImportedRing, Piece } from './importedFile';
import { NeedsEachTerm, respelled, variablesIn } from './plainTerms';
import { oneLine, quote, Refusal } from './refusal';
import { shapeOf, split, type Token, type Tokens } from './tokens';

/** A factor that binds tighter than any operator, and how many tokens spell it. */
export interface Operand {
  readonly pieces: Expression;
  readonly length: number;
}

export interface ExpressionRules {
  /** Reads what starts at a name, number or group. Undefined leaves the last two their plain meaning. */
  operandAt(tokens: Tokens, index: number): Operand | undefined;
  /** Whether factors side by side on one line multiply. */
  readonly juxtaposition?: boolean;
  /** Whether `**` means something other than a power. */
  readonly caretOnly?: boolean;
}

const isImaginaryUnit = among('i I ii');
const isLoopWord = among('for For foreach Foreach while While apply scan');
const isConditionWord = among('if If when');

/**
 * Respells an expression for the .bb parser, token by token. Whatever the two languages could
 * read differently is made explicit or refused.
 */
export function translate(tokens: Tokens, rules: ExpressionRules): Expression {
  const pieces: Piece[] = [];
  append(tokens, rules, pieces);
  return pieces;
}

function append(tokens: Tokens, rules: ExpressionRules, pieces: Piece[]): void {
  let expectsOperand = true;
  let inExponent = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const write = (text: string) => pieces.push({ text, span: token });
    if (token.terms !== undefined) {
      for (const piece of stretchOf(token, token.terms, rules)) pieces.push(piece);
      expectsOperand = false;
      continue;
    }
    if (token.kind !== 'symbol') {
      const operand = token.kind === 'string' ? undefined : rules.operandAt(tokens, index);
      if (!expectsOperand) {
        if (!rules.juxtaposition || token.startsLine || token.kind === 'number') throw missingOperator(token);
        write('*');
        inExponent = false;
      }
      if (operand) for (const piece of operand.pieces) pieces.push(piece);
      else if (token.kind === 'number') write(plainNumber(token.text));
      else if (token.text === '(' && token.children.length > 0) {
        write('(');
        append(token.children, rules, pieces);
        pieces.push({ text: ')', span: { start: token.end - 1, end: token.end } });
      } else throw unexpected(token);
      index += (operand?.length ?? 1) - 1;
      expectsOperand = false;
      continue;
    }
    const isSign = token.text === '+' || token.text === '-';
    const isPower = token.text === '^' || (token.text === '**' && !rules.caretOnly);
    if (expectsOperand) {
      if (!isSign) throw unexpected(token);
      if (token.text === '-') write('-');
      continue;
    }
    if (!isSign && !isPower && token.text !== '*' && token.text !== '/') throw unexpected(token);
    if (isPower && inExponent) {
      const message = 'Programs disagree on a^b^c. Write (a^b)^c or a^(b^c).';
      throw new Refusal('ambiguous-power', message, token);
    }
    write(isSign ? ` ${token.text} ` : isPower ? '^' : token.text);
    [expectsOperand, inExponent] = [true, isPower];
  }
  const last = tokens[tokens.length - 1];
  if (expectsOperand) throw new Refusal('syntax', `Something is missing after ${quote(last.text)}.`, last);
}

/** A silent piece for each name in the stretch, which ties it to its ring, and one for its text. */
function stretchOf(token: Token, terms: string, rules: ExpressionRules): Piece[] {
  if (rules.caretOnly && terms.includes('**')) throw new NeedsEachTerm();
  const renamed = new Map<string, string>();
  const written = variablesIn(terms);
  const runs = split(token.children, '*');
  if (runs.length !== written.length) throw new NeedsEachTerm();
  const names = runs.map((run, index) => {
    const operand = rules.operandAt(run, 0);
    const piece =
      operand?.length === run.length && operand.pieces.length === 1 ? operand.pieces[0] : undefined;
    if (!piece || piece.definition || !/^\p{L}[\p{L}\w]*(\[\d+\])?$/u.test(piece.text))
      throw new NeedsEachTerm();
    // A symbol gets its name only with its ring, which then checks this guess.
    const text = flattened(piece.text);
    if (text !== written[index]) renamed.set(written[index], text);
    // A spread with a further key would give each piece a hidden class of its own.
    return Object.assign({}, piece, { text, isSilent: true });
  });
  return [...names, { text: respelled(terms, renamed, plainNumber), span: token, isStretch: true }];
}

export function bracketed(pieces: Expression, span: Span): Expression {
  return [{ text: '(', span }, ...pieces, { text: ')', span }];
}

/** In brackets, unless it is one name or number. */
export function asFactor(pieces: Expression, span: Span): Expression {
  return pieces.length === 1 && !/[-*/^]/.test(pieces[0].text) ? pieces : bracketed(pieces, span);
}

/** A decimal without e notation, which .bb refuses in a ring with a variable e. */
export function plainNumber(written: string): string {
  if (!/[.eE]/.test(written) || /^(0|[1-9]\d*)\.\d*[1-9]$/.test(written)) return written;
  const [mantissa, exponent = '0'] = written.split(/[eE]/);
  const [whole, decimals = ''] = mantissa.split('.');
  if (Math.abs(Number(exponent)) > 30) {
    return `(${plainNumber(mantissa)}${exponent.startsWith('-') ? '/' : '*'}10^${exponent.replace(/^[-+]/, '')})`;
  }
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + decimals).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  let end = digits.length;
  while (end > point && digits[end - 1] === '0') end--;
  const after = digits.slice(Math.max(0, point), end);
  return after ? `${before}.${after}` : before;
}

/** The rational number in `sqrt(2)` or `sqrt(-1/3)`, if that starts at `index`. */
export function radicandIn(tokens: Tokens, index: number): string | undefined {
  const argument = tokens.at(index + 1);
  if (tokens[index].text !== 'sqrt' || argument?.text !== '(') return undefined;
  const shape = shapeOf(argument.children);
  return /^(- )?\d+( \/ \d+)?$/.test(shape) ? shape.replaceAll(' ', '') : undefined;
}

/** The rules of a format whose names are all variables of one ring. */
export function variablesOf(ring: ImportedRing): ExpressionRules {
  return {
    operandAt(tokens, index) {
      const token = tokens[index];
      if (token.kind !== 'name') return undefined;
      const text = ring.names.get(token.text);
      if (text === undefined) throw unknownName(token.text, token, tokens.at(index + 1));
      return { pieces: [{ text, span: token }], length: 1 };
    },
  };
}

export function unknownName(name: string, span: Span, next?: Token): Refusal {
  const shown = oneLine(name, 40);
  if (isImaginaryUnit(name)) {
    const message = `${shown} is the imaginary unit here, and the ring is not over a field that is known to hold it.`;
    return new Refusal('complex-coefficient', message, span);
  }
  const control = controlFlow(name, span);
  if (control) return control;
  if (next && next.kind !== 'symbol' && !next.startsLine) {
    return new Refusal('function', `${shown} is a function here, and nothing imported is executed.`, span);
  }
  return parameter(name, span);
}

export function parameter(name: string, span: Span): Refusal {
  const message = `${oneLine(name, 40)} is neither a variable of the system nor a declared parameter.`;
  return new Refusal('parameter', message, span);
}

/** The refusal for a word that starts a loop or a conditional. */
export function controlFlow(word: string, span: Span): Refusal | undefined {
  const code = isLoopWord(word) ? 'loop' : isConditionWord(word) ? 'conditional' : undefined;
  const message = `The ${code ?? ''} "${word}" cannot be imported, since nothing is executed. Write out its result, or remove it.`;
  return code && new Refusal(code, message, span);
}

function missingOperator(token: Token): Refusal {
  const what = token.startsLine ? 'A separator or an operator' : 'An operator such as *';
  return new Refusal('syntax', `${what} is missing before ${quote(token.text)}.`, token);
}

function unexpected(token: Token): Refusal {
  return new Refusal('not-polynomial', `${quote(token.text)} cannot stand here in a polynomial.`, token);
}
