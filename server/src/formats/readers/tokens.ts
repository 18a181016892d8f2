import { MAXIMUM_FILE_BYTES, MAXIMUM_NESTING } from '../../language/limits';
import type { Span } from '../../language/spans';
import { resultTooLarge } from './importedFile';
import {
  keepsStretches,
  STRETCH,
  stretchPatterns,
  variablesIn,
  type Joint,
  type StretchPatterns,
} from './plainTerms';
import { quote, Refusal } from './refusal';

/** A bracket and all it encloses is one token, a group, whose text is the opening bracket. */
export interface Token extends Span {
  readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'group';
  readonly text: string;
  readonly startsLine: boolean;
  readonly children: Tokens;
  /** The source of a stretch of plain terms, which is a group of the product of its variables. */
  readonly terms?: string;
}

export type Tokens = readonly Token[];

/** What differs between the languages. The patterns have no capturing groups. */
export interface Lexicon {
  readonly comment?: RegExp;
  readonly string?: RegExp;
  readonly name?: RegExp;
  readonly number?: RegExp;
  /** Operators of several characters that only this language has. */
  readonly symbol?: RegExp;
  readonly joint?: Joint;
}

const NEVER = /(?!)/;
const NAME = /[\p{L}_][\p{L}\d_₀-₉]*/u;
/** The dots of a range, as in `1..3`, belong to neither number. */
const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?/;
const SYMBOL = /::=|=[!=]=|[-+*/^:=<>!]=|\*\*|\/\/|\+\+|\.\.|[-=]>|<-|[^]/;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const CLOSING: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const NO_CHILDREN: Tokens = [];

const patterns = new WeakMap<Lexicon, { token: RegExp; stretches: StretchPatterns }>();

function patternsOf(lexicon: Lexicon) {
  const { comment = NEVER, string = NEVER, name = NAME, number = NUMBER, symbol = NEVER } = lexicon;
  const parts = [/\s+/, comment, string, name, number, /[⁰¹²³⁴-⁹]+/, symbol, SYMBOL];
  const known = patterns.get(lexicon) ?? {
    token: new RegExp(parts.map((part) => `(${part.source})`).join('|'), 'uy'),
    stretches: stretchPatterns(number === NUMBER, lexicon.joint),
  };
  patterns.set(lexicon, known);
  return known;
}

/** @param offset Where `text` starts in the file. */
export function tokenize(text: string, lexicon: Lexicon, offset = 0): Tokens {
  const { token: pattern, stretches } = patternsOf(lexicon);
  const open: { bracket: Token; siblings: Token[] }[] = [];
  let tokens: Token[] = [];
  let startsLine = true;
  let sizeAsBb = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [written, space, comment, string, name, number, superscript] = match;
    if (space || comment) {
      startsLine ||= Boolean(space) && /[\n\r]/.test(space);
      continue;
    }
    const start = offset + match.index;
    const stretch = keepsStretches() && (name || number) ? stretchAfter(tokens, stretches) : undefined;
    if (stretch) stretch.lastIndex = match.index;
    const terms = stretch?.exec(text)?.[0];
    if (terms) {
      tokens.push(stretchOf(terms, start, startsLine, lexicon));
      pattern.lastIndex = match.index + terms.length;
      startsLine = false;
      continue;
    }
    const end = start + written.length;
    // A sign gains two spaces. Counting them here refuses a result that is too large before it is built.
    sizeAsBb += written === '+' || written === '-' ? 3 : written.length;
    if (sizeAsBb > MAXIMUM_FILE_BYTES) throw resultTooLarge({ start, end });
    const token = (kind: Token['kind'], text: string): Token => {
      return { kind, text, start, end, startsLine, children: NO_CHILDREN };
    };
    if (string && (string.length < 2 || !string.endsWith(string[0])))
      throw new Refusal('syntax', 'This string is never closed.', { start, end });
    if (string) tokens.push(token('string', string));
    else if (name)
      tokens.push(
        token(
          'name',
          name.replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC')),
        ),
      );
    else if (number) tokens.push(token('number', number));
    else if (superscript) {
      const digits = superscript.replace(/./g, (digit) => String(SUPERSCRIPTS.indexOf(digit)));
      tokens.push(token('symbol', '^'), token('number', digits));
    } else if (CLOSING[written]) {
      if (open.length >= MAXIMUM_NESTING) {
        const message = `Brackets are nested more than ${MAXIMUM_NESTING} deep.`;
        throw new Refusal('limit-nesting', message, { start, end });
      }
      open.push({ bracket: token('group', written), siblings: tokens });
      tokens = [];
    } else if (')]}'.includes(written)) {
      const last = open.pop();
      if (!last || CLOSING[last.bracket.text] !== written) {
        throw new Refusal('syntax', `This ${quote(written)} closes no bracket of its kind.`, { start, end });
      }
      last.siblings.push({ ...last.bracket, end, children: tokens });
      tokens = last.siblings;
    } else tokens.push(token('symbol', written));
    startsLine = false;
  }
  const unclosed = open.pop()?.bracket;
  if (unclosed) throw new Refusal('syntax', `This ${quote(unclosed.text)} is never closed.`, unclosed);
  return tokens;
}

function stretchAfter(tokens: Tokens, { inSum, item }: StretchPatterns): RegExp | undefined {
  const last = tokens.at(-1)?.text;
  const before = tokens.at(-2);
  if (last === ',' || (last === '-' && before?.text === ',')) return item;
  return (last === '+' || last === '-') && (before?.kind ?? 'symbol') !== 'symbol' ? inSum : undefined;
}

function stretchOf(terms: string, start: number, startsLine: boolean, lexicon: Lexicon): Token {
  const children = tokenize(variablesIn(terms).join('*'), lexicon, start);
  return { kind: 'group', text: STRETCH, start, end: start + terms.length, startsLine, children, terms };
}

/** The runs between separators. A last, empty run is dropped; any other is a fault. */
export function split(tokens: Tokens, ...separators: string[]): Tokens[] {
  const runs: Tokens[] = [];
  let start = 0;
  for (const [index, token] of tokens.entries()) {
    if (!separators.includes(token.text)) continue;
    if (index === start)
      throw new Refusal('syntax', `Something is missing before this ${quote(token.text)}.`, token);
    runs.push(tokens.slice(start, index));
    start = index + 1;
  }
  if (start < tokens.length) runs.push(start === 0 ? tokens : tokens.slice(start));
  return runs;
}

/** The span of a run that is not empty. */
export function spanOf(tokens: Tokens): Span {
  return { start: tokens[0].start, end: tokens[tokens.length - 1].end };
}

/**
 * A short run as text to match against, such as `R . ideal (` for `R.ideal(x, y)`. A string is `"`.
 * A long run is cut off with `…`.
 */
export function shapeOf(tokens: Tokens): string {
  const texts = tokens.slice(0, 12).map(({ kind, text }) => (kind === 'string' ? '"' : text));
  return texts.join(' ') + (tokens.length > texts.length ? ' …' : '');
}

/** The run itself, and the contents of each group inside it at any depth. */
export function runsIn(tokens: Tokens): Tokens[] {
  const runs = [tokens];
  for (const run of runs) for (const token of run) if (token.kind === 'group') runs.push(token.children);
  return runs;
}

export function findToken(tokens: Tokens, test: (token: Token) => boolean): Token | undefined {
  for (const token of tokens) {
    const found = test(token) ? token : findToken(token.children, test);
    if (found) return found;
  }
  return undefined;
}

/** Drops round brackets around the whole run. */
export function unbracket(tokens: Tokens): Tokens {
  const isBracketed = tokens.length === 1 && tokens[0].text === '(' && tokens[0].children.length > 0;
  return isBracketed ? unbracket(tokens[0].children) : tokens;
}

/** A symbol that the input does not spell, at the place of `token`. */
export function symbolAt(token: Token, text: string): Token {
  return { ...token, kind: 'symbol', text, startsLine: false, children: NO_CHILDREN };
}

/** A run that is not empty, in brackets that the input does not spell. */
export function grouped(children: Tokens, text = '('): Token {
  const { start, end } = spanOf(children);
  return { kind: 'group', text, start, end, startsLine: children[0].startsLine, children };
}

/** Where the first of these texts stands in the run itself, or -1. */
export function indexOf(tokens: Tokens, ...texts: string[]): number {
  return tokens.findIndex(({ text }) => texts.includes(text));
}

/** Rewrites the contents of each group, innermost first, and then the run itself. */
export function rewritten(
  tokens: Tokens,
  rewrite: (run: Tokens, group?: Token) => Tokens,
  group?: Token,
): Tokens {
  const inner = tokens.map((token) =>
    token.kind === 'group' ? { ...token, children: rewritten(token.children, rewrite, token) } : token,
  );
  return rewrite(inner, group);
}
