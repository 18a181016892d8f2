// Exact numbers as floating point, for drawing only.

function logarithmOfDigits(digits: string): number {
  const head = digits.slice(0, 17);
  return Math.log10(Number(head)) + digits.length - head.length;
}

/** The rationals divided by the largest of their sizes. They may lie far outside the range of a double. */
export function relativeValues(rationals: readonly string[]): number[] {
  const logarithms = rationals.map((rational) => {
    const [numerator, denominator = '1'] = rational.replace('-', '').split('/');
    return logarithmOfDigits(numerator) - logarithmOfDigits(denominator);
  });
  const largest = logarithms.reduce((left, right) => Math.max(left, right), -Infinity);
  return logarithms.map((logarithm, index) =>
    logarithm === -Infinity ? 0 : (rationals[index].startsWith('-') ? -1 : 1) * 10 ** (logarithm - largest),
  );
}

/** A positive share as a number and as text. It is never rounded to 0% or to 100%. */
export function shareOf(part: string, whole: string): { value: number; text: string } {
  const [value] = relativeValues([part, whole]);
  if (part === whole) return { value, text: '100%' };
  const percent = Math.round(100 * value);
  return { value, text: percent < 1 ? '<1%' : percent > 99 ? '>99%' : `${percent}%` };
}
