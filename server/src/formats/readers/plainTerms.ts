// A large file is mostly terms such as `12*x^2*y`. A stretch of them is kept as one token and one piece,
// and the parser is spared it. Wherever that could matter, the import starts again without stretches.

/** Thrown where a stretch would have to be looked into. */
export class NeedsEachTerm extends Error {}

/** The text of a stretch's token. */
export const STRETCH = '…';

let isKeepingStretches = false;

export const keepsStretches = () => isKeepingStretches;

export function withStretches<Result>(action: () => Result): Result {
  isKeepingStretches = true;
  try {
    return action();
  } finally {
    isKeepingStretches = false;
  }
}

const TERMS_PER_STRETCH = 200;
const VARIABLE = String.raw`[A-Za-z][A-Za-z\d]{0,40}(?:_\d{1,9}|\(\d{1,9}\)|\[\d{1,9}\])?`;
const POWER = String.raw`${VARIABLE}(?:(?:\^|\*\*)\d{1,6})?`;
/** A line may break after a sign, in every language, but not before one. */
const SIGN = String.raw`(?:[-+]| [-+] | ?[-+] ?\r?\n[ \t]{0,40})`;
/** The E of a decimal is no variable. */
const VARIABLES = new RegExp(String.raw`(?!E[-+]\d\d\*)${VARIABLE}`, 'g');

/** How a language may leave out a `*`: after a whole number as in `3x`, or by a space as in `3 x y`. */
export type Joint = 'number' | 'space';

export interface StretchPatterns {
  /** Several terms that a sign and another term follow. */
  readonly inSum: RegExp;
  /** A whole sum up to a comma. It starts with a product or a power, and may go on with lone names and numbers. */
  readonly item: RegExp;
}

export function stretchPatterns(hasExponentNotation: boolean, joint?: Joint): StretchPatterns {
  const decimals = String.raw`\.\d{1,30}${hasExponentNotation ? String.raw`(?:E[-+]\d\d)?` : ''}`;
  const times = joint === 'space' ? '[* ]' : String.raw`\*`;
  const whole = String.raw`(?:[1-9]\d{0,99}|0)`;
  const touching = joint === 'number' ? String.raw`|[1-9]\d{0,99}(?![eEf])` : '';
  const coefficient = String.raw`(?:${whole}(?:/[1-9]\d{0,99}|${decimals})?${times}${touching})`;
  const term = String.raw`(?:${coefficient}${POWER}|${POWER}(?=${times}[A-Za-z])|${VARIABLE}\^\d{1,6})(?:${times}${POWER}){0,99}`;
  const sum = (next: string, end: string) =>
    new RegExp(`${term}(?:${SIGN}${next}){1,${TERMS_PER_STRETCH}}(?=${end})`, 'y');
  return { inSum: sum(term, String.raw`${SIGN}[\w(]`), item: sum(`(?:${term}|${VARIABLE}|${whole})`, ',') };
}

/** In the order of their first appearance. */
export function variablesIn(terms: string): string[] {
  // Here the E could be a variable too.
  if (/(?<!\.\d{1,30})E[-+]\d\d\*/.test(terms)) throw new NeedsEachTerm();
  return [...new Set(terms.match(VARIABLES))];
}

const UNTIDY = new RegExp(
  String.raw`(${VARIABLE})|(\d+\.\d+(?:E[-+]\d\d)?)|\s*([-+])\s*|\*\*| |\d+(?=[A-Za-z])`,
  'g',
);

/** The stretch as .bb text, given the text of each variable that changes, and of a decimal. */
export function respelled(
  terms: string,
  renamed: ReadonlyMap<string, string>,
  plainNumber: (written: string) => string,
): string {
  if (renamed.size === 0 && !/\S[-+]|[\r\n.]|\*\*|\w \w|(?:^| )\d+[A-Za-z]/.test(terms)) return terms;
  return terms.replace(UNTIDY, (part, variable?: string, decimal?: string, sign?: string) => {
    if (variable) return renamed.get(variable) ?? variable;
    if (decimal) return plainNumber(decimal);
    return sign ? ` ${sign} ` : part === '**' ? '^' : `${part.trim()}*`;
  });
}
