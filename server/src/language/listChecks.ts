// Checks on the items of a list that need no ring.
import { quote, replacement, warning } from './diagnostics';
import type { Rule } from './grammar';
import type { Keyword } from './keywords';
import type { Reading } from './reading';
import { parseItem, parseTerm, termBounds } from './syntax';
import { isSign, NUMBER, type TokenRange } from './tokens';

const RULES: Partial<Record<Keyword, Rule>> = {
  let: 'Sum',
  ideal: 'Generator',
  reduce: 'Generator',
  points: 'Point',
  prefer: 'Preference',
};

/** The sums in an item of a statement's list; none after a fault. */
export function sumsOf(
  { source, report }: Reading,
  keyword: Keyword | undefined,
  item: TokenRange,
): TokenRange[] {
  return parseItem(source, (keyword && RULES[keyword]) ?? 'Monomial', item, report) ?? [];
}

/** Reports the faults of syntax in an item that has no valid ring to be evaluated in. */
export function checkItem(reading: Reading, keyword: Keyword | undefined, item: TokenRange): void {
  const { source, report } = reading;
  if (report.overflow) return;
  const pending = sumsOf(reading, keyword, item);
  for (const { from, to } of pending) {
    const bounds = termBounds(source, from, to);
    for (let term = 1; term < bounds.length; term++) {
      for (const { base, exponent } of parseTerm(source, bounds[term - 1], bounds[term], report) ?? []) {
        for (const token of exponent === undefined ? [base] : [base, exponent]) {
          if (source.closers[token] > token + 1) pending.push({ from: token + 1, to: source.closers[token] });
        }
      }
    }
  }
}

/** Warns where the comma before an item looks like that of `x - 0,5` or `x - 1,000`. */
export function decimalComma({ source, report }: Reading, { from, to }: TokenRange): void {
  const { kinds } = source;
  if (kinds[from] !== NUMBER || kinds[from - 2] !== NUMBER || kinds[from - 3] === '^') return;
  if (!source.touchesPrevious(from) || !source.touchesPrevious(from - 1)) return;
  const [before, after] = [source.word(from - 2), source.word(from)];
  const isOdd =
    to === from + 1 ||
    /^0\d/.test(after) ||
    (before === '0' && (isSign(kinds[from - 3]) || kinds[from - 3] === '*'));
  if (!isOdd || /\D/.test(before + after)) return;
  const [span, decimal] = [source.span(from - 2, from + 1), `${before}.${after}`];
  const message = `This comma separates two items. A decimal is written ${quote(decimal)}.`;
  report.add(warning('decimal-comma', message, span, replacement(span, decimal)));
}
