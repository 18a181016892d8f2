import { absolute } from '../../algebra/integers';
import { compareIntegers } from '../order';
import { integerSize, sizeOf, withExponent, type Ball } from '../../algebra/complex/ball';

/** mantissa * 10^exponent. A mantissa other than 0 has exactly the digits asked for. */
export interface Decimal {
  readonly mantissa: bigint;
  readonly exponent: number;
}

export const DECIMAL_ZERO: Decimal = { mantissa: 0n, exponent: 0 };

/** A value this many bits beyond its last digit from a tie is rounded as the tie is. */
const TIE_BITS = 340;

export function bitsForDigits(digits: number): number {
  return Math.ceil(digits * Math.log2(10));
}

const POWERS_OF_TEN = Array.from({ length: 64 }, (_, exponent) => 10n ** BigInt(exponent));

function powerOfTen(exponent: number): bigint {
  return POWERS_OF_TEN.at(exponent) ?? 10n ** BigInt(exponent);
}

/** To the nearest, and away from 0 on a tie. The denominator is positive. */
export function roundRational(numerator: bigint, denominator: bigint, digits: number): Decimal {
  if (numerator === 0n) return DECIMAL_ZERO;
  const limit = powerOfTen(digits);
  const size = integerSize(numerator) - integerSize(denominator);
  for (let exponent = Math.floor(size * Math.log10(2) - 0.01) - digits + 1; ; exponent++) {
    const scale = powerOfTen(Math.abs(exponent));
    const top = exponent < 0 ? absolute(numerator) * scale : absolute(numerator);
    const bottom = exponent < 0 ? denominator : denominator * scale;
    const mantissa = (2n * top + bottom) / (2n * bottom);
    if (mantissa < limit) return { mantissa: numerator < 0n ? -mantissa : mantissa, exponent };
  }
}

/** The bits that the ball gives of one part of its value. Above 1, that part is not 0. */
export function partAccuracy(ball: Ball, part: 'real' | 'imaginary'): number {
  return sizeOf({ real: ball[part], imaginary: 0n, exponent: ball.exponent }) - ball.radius;
}

/** One part of the value in the ball, or undefined where the ball is too wide to tell. */
export function roundPart(ball: Ball, part: 'real' | 'imaginary', digits: number): Decimal | undefined {
  const accuracy = partAccuracy(ball, part);
  if (accuracy < bitsForDigits(digits)) return undefined;
  // In units of at least the radius, the value is within 2 of the truncated centre.
  const exponent = Math.ceil(ball.radius);
  const centre = withExponent(ball, exponent)[part];
  const unit = 1n << BigInt(Math.max(0, exponent));
  const denominator = 1n << BigInt(Math.max(0, -exponent));
  const lower = roundRational((centre - 2n) * unit, denominator, digits);
  const upper = roundRational((centre + 2n) * unit, denominator, digits);
  if (compareDecimals(lower, upper) === 0) return lower;
  if (accuracy < bitsForDigits(digits) + TIE_BITS) return undefined;
  return centre < 0n ? lower : upper;
}

export function negateDecimal({ mantissa, exponent }: Decimal): Decimal {
  return { mantissa: -mantissa, exponent };
}

/** For decimals of equally many digits. */
export function compareDecimals(left: Decimal, right: Decimal): number {
  const sign = compareIntegers(left.mantissa, 0n);
  return (
    sign - compareIntegers(right.mantissa, 0n) ||
    sign * (left.exponent - right.exponent) ||
    compareIntegers(left.mantissa, right.mantissa)
  );
}

/** As `Number.prototype.toPrecision` writes it, without zeros at the end of the fraction. */
export function formatDecimal({ mantissa, exponent }: Decimal): string {
  if (mantissa === 0n) return '0';
  const sign = mantissa < 0n ? '-' : '';
  const digits = String(absolute(mantissa));
  const withPoint = (text: string, position: number) => {
    let end = text.length;
    while (end > position && text[end - 1] === '0') end--;
    return sign + text.slice(0, position) + (end > position ? `.${text.slice(position, end)}` : '');
  };
  const leading = exponent + digits.length - 1;
  if (exponent > 0 || leading < -6) return `${withPoint(digits, 1)}e${leading < 0 ? '' : '+'}${leading}`;
  return leading < 0 ? withPoint('0'.repeat(-leading) + digits, 1) : withPoint(digits, leading + 1);
}
