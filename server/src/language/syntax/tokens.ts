import type { Span } from '../spans';
import { onTheLine, plainText } from './characters';

/** The tokens from `from` up to, but without, `to`. */
export interface TokenRange {
  readonly from: number;
  readonly to: number;
}

// A token's kind is one character. Punctuation stands for itself, and `**` is `^`.
export const NAME = 'x';
export const NUMBER = '1';
export const SUPERSCRIPT = '²';
export const RADICAL = 'r';
export const DOTS = '.';
export const UNKNOWN = '?';
export const UNEQUAL = '!';
// These kinds depend on the context, and words.ts gives them. `RELATION` compares in a condition.
export const FOR = 'f';
export const IN = 'n';
export const IF = 'i';
export const ELSE = 'e';
export const AND = 'a';
export const OR = 'o';
export const NOT = 't';
export const MOD = 'm';
export const RELATION = '<';

export const endsOperand = (kind: string): boolean =>
  kind === NAME || kind === NUMBER || kind === ')' || kind === SUPERSCRIPT || kind === '}' || kind === ']';
export const startsOperand = (kind: string): boolean =>
  kind === NAME || kind === NUMBER || kind === '(' || kind === RADICAL;
export const isSign = (kind: string): boolean => kind === '+' || kind === '-';

/** The last index below `count` that passes a test which holds up to some index, or -1. */
export function lastWhere(count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

const PUNCTUATION = '+-*/^()[]{},;=:';
const COMMENT = /[^\n\r\v\f]*/y;
const NUMERAL = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
// An ordinary digit after a subscript is no part of the name: it may be an exponent that fell down.
// Classes of Unicode take a millisecond to build, which a text in ASCII is spared.
const wordPattern = () =>
  /[\p{Lu}\p{Ll}\p{Lt}\p{Lo}](?:_\{\w+\}|[\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{M}_₀-₉]|(?<![₀-₉])\d){0,5000}/uy;
const RAISED = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const INEQUALITY = /!=|≠/y;
const AT_MOST_OR_LEAST = /[<>]=/y;
const SEVERAL_DOTS = /\.\.+/y;

const isDigit = (code: number) => code >= 48 && code <= 57;
const isLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;

/** A text's tokens in flat arrays, so that a megabyte is scanned anew on each keystroke. */
export class Tokens {
  kinds: string;
  readonly comments: Span[] = [];
  private readonly plain: string;
  private readonly origins: Int32Array | undefined;
  /** Whether nothing in the text is raised or lowered. */
  private readonly isOnTheLine: boolean;
  /** Offsets into the plain text. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly lineStarts: Uint8Array;

  constructor(readonly text: string) {
    ({ text: this.plain, origins: this.origins } = plainText(text));
    this.isOnTheLine = !this.origins && !text.includes('_{');
    this.starts = new Int32Array(this.plain.length + 1);
    this.ends = new Int32Array(this.plain.length + 1);
    this.lineStarts = new Uint8Array(this.plain.length + 1);
    this.kinds = this.scan();
  }

  get count(): number {
    return this.kinds.length;
  }

  startsLine(token: number): boolean {
    return this.lineStarts[token] === 1;
  }

  /** Whether only a line end separates two operands, the second of which begins with this token. */
  followsBreak(token: number): boolean {
    if (!this.startsLine(token)) return false;
    const kind = this.kinds[token];
    return (startsOperand(kind) || kind === '[') && endsOperand(this.kinds[token - 1]);
  }

  touchesPrevious(token: number): boolean {
    return token < this.count && this.starts[token] === this.ends[token - 1];
  }

  start(token: number): number {
    return this.origin(this.starts[token]);
  }

  end(token: number): number {
    return this.origin(this.ends[token]);
  }

  span(from: number, to = from + 1): Span {
    return { start: this.start(from), end: this.end(to - 1) };
  }

  spanOf({ from, to }: TokenRange): Span {
    return this.span(from, to);
  }

  /** The span of some characters of a token's `word`. */
  spanWithin(token: number, offset: number, length: number): Span {
    const [start, end] = [this.starts[token], this.ends[token]];
    const isAsWritten = this.word(token).length === end - start;
    const lengthUpTo = (count: number) => onTheLine(this.plain.slice(start, start + count)).length;
    const place = (index: number) =>
      this.origin(
        start + (isAsWritten ? index : lastWhere(end - start + 1, (count) => lengthUpTo(count) <= index)),
      );
    return { start: place(offset), end: place(offset + length) };
  }

  /** As the user wrote it. */
  source(from: number, to = from + 1): string {
    return this.text.slice(this.start(from), this.end(to - 1));
  }

  /** A token in plain characters: the name `x1` for `𝑥₁`, the number `-2` for `⁻²`. */
  word(token: number): string {
    const word = this.plain.slice(this.starts[token], this.ends[token]);
    return this.isOnTheLine ? word : onTheLine(word);
  }

  wordLength(token: number): number {
    return this.ends[token] - this.starts[token];
  }

  /** The last token that starts at or before an offset, or -1. */
  atOrBefore(offset: number): number {
    return lastWhere(this.count, (token) => this.start(token) <= offset);
  }

  isInComment(offset: number): boolean {
    const index = lastWhere(this.comments.length, (comment) => this.comments[comment].start < offset);
    return index >= 0 && offset <= this.comments[index].end;
  }

  /** The name that a cursor is in or next to. */
  nameAt(offset: number): number | undefined {
    const token = this.atOrBefore(offset);
    return [token, token - 1].find((near) => this.kinds[near] === NAME && offset <= this.end(near));
  }

  private origin(offset: number): number {
    return this.origins ? this.origins[offset] : offset;
  }

  private scan(): string {
    const { plain } = this;
    const kinds = Buffer.allocUnsafe(plain.length);
    let count = 0;
    this.lineStarts[0] = 1;
    for (let offset = 0; offset < plain.length;) {
      const code = plain.charCodeAt(offset);
      // Old DOS programs end a file with Ctrl-Z.
      if (code === 32 || code === 9 || code === 26) offset++;
      else if (code >= 10 && code <= 13) {
        this.lineStarts[count] = 1;
        offset++;
      } else if (code === 35 || (code === 47 && plain[offset + 1] === '/')) {
        const end = this.endOf(COMMENT, offset);
        this.comments.push({ start: this.origin(offset), end: this.origin(end) });
        offset = end;
      } else {
        this.starts[count] = offset;
        kinds[count] = this.read(count, offset).charCodeAt(0);
        offset = this.ends[count++];
      }
    }
    return kinds.toString('latin1', 0, count);
  }

  /** Finds where the token at an offset ends, and returns its kind. */
  private read(token: number, offset: number): string {
    const { plain, ends } = this;
    const code = plain.charCodeAt(offset);
    let end = offset + 1;
    // Plain names and integers, which are nearly all, do without the regular expressions.
    if (isLetter(code)) {
      let next = plain.charCodeAt(end);
      while (isLetter(next) || isDigit(next) || next === 95) next = plain.charCodeAt(++end);
      ends[token] = next >= 123 ? Math.max(end, this.endOf(wordPattern(), offset)) : end;
      return NAME;
    }
    if (isDigit(code)) {
      let next = plain.charCodeAt(end);
      while (isDigit(next)) next = plain.charCodeAt(++end);
      ends[token] = next === 46 || (next | 32) === 101 ? this.endOf(NUMERAL, offset) : end;
      return NUMBER;
    }
    const character = plain[offset];
    if (PUNCTUATION.includes(character)) {
      const isPower = character === '*' && plain[end] === '*';
      ends[token] = isPower ? end + 1 : end;
      return isPower ? '^' : character;
    }
    if ((ends[token] = this.endOf(SEVERAL_DOTS, offset))) return ends[token] === offset + 2 ? DOTS : UNKNOWN;
    if ((ends[token] = this.endOf(INEQUALITY, offset))) return UNEQUAL;
    if ((ends[token] = this.endOf(AT_MOST_OR_LEAST, offset))) return UNKNOWN;
    if ((ends[token] = this.endOf(NUMERAL, offset))) return NUMBER;
    if ((ends[token] = this.endOf(RAISED, offset))) return SUPERSCRIPT;
    if ((ends[token] = this.endOf(wordPattern(), offset))) return NAME;
    ends[token] = offset + String.fromCodePoint(plain.codePointAt(offset) ?? 0).length;
    return character === '√' ? RADICAL : UNKNOWN;
  }

  /** 0 where the pattern does not match. */
  private endOf(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.plain) ? pattern.lastIndex : 0;
  }
}
