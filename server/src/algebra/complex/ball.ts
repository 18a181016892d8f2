import { bitLength } from '../integers';

/**
 * Lengths that only bound errors are kept as their logarithms to base 2, called sizes, so that they
 * neither overflow nor underflow. The size of 0 is -Infinity.
 */
export type Size = number;

/** The exact complex number (real + imaginary i) 2^exponent. */
export interface Dyadic {
  readonly real: bigint;
  readonly imaginary: bigint;
  readonly exponent: number;
}

/** A disc that is known to contain a value. */
export interface Ball extends Dyadic {
  readonly radius: Size;
}

/** Far more than the rounding error of any size, which is a double below 2^31. */
const SLACK = 2 ** -12;

export const ZERO: Ball = { real: 0n, imaginary: 0n, exponent: 0, radius: -Infinity };

/** A complex number as doubles of a length near 1, or both 0, and a power of 2. */
export type Rough = readonly [real: number, imaginary: number, exponent: number];

export function toRough({ real, imaginary, exponent }: Dyadic): Rough {
  const x = Number(real);
  const y = Number(imaginary);
  const larger = Math.max(Math.abs(x), Math.abs(y));
  if (larger === 0) return [0, 0, 0];
  if (larger < Infinity) {
    const bits = Math.floor(Math.log2(larger));
    const scale = 2 ** -bits;
    return [x * scale, y * scale, exponent + bits];
  }
  const excess = Math.max(bitLength(real), bitLength(imaginary)) - 64;
  const shift = BigInt(excess);
  return toRough({ real: real >> shift, imaginary: imaginary >> shift, exponent: exponent + excess });
}

/** For finite doubles of any length. */
export function fromRough([real, imaginary, exponent]: Rough): Dyadic {
  const larger = Math.max(Math.abs(real), Math.abs(imaginary));
  if (larger < 2 ** -900) return ZERO;
  const bits = 56 - Math.floor(Math.log2(larger));
  const scaled = (part: number) => BigInt(Math.round(part * 2 ** bits));
  return { real: scaled(real), imaginary: scaled(imaginary), exponent: exponent - bits };
}

export function roughSize(value: Rough): Size {
  return Math.log2(value[0] * value[0] + value[1] * value[1]) / 2 + value[2];
}

/** Right to well within the slack. */
export function sizeOf(value: Dyadic): Size {
  const x = Number(value.real);
  const y = Number(value.imaginary);
  const norm = x * x + y * y;
  return norm < Infinity ? Math.log2(norm) / 2 + value.exponent : roughSize(toRough(value));
}

export function integerSize(value: bigint): Size {
  return sizeOf({ real: value, imaginary: 0n, exponent: 0 });
}

/** An upper bound for the size of a sum. */
export function addSizes(left: Size, right: Size): Size {
  const larger = Math.max(left, right);
  if (!Number.isFinite(larger)) return larger;
  return larger + Math.log2(1 + 2 ** (Math.min(left, right) - larger)) + SLACK;
}

/** An upper bound for the size of every value in the ball. */
export function upperSize(ball: Ball): Size {
  return addSizes(sizeOf(ball), ball.radius);
}

/** How many leading bits of the centre are right. Above 1, the ball does not contain 0. */
export function accuracyOf(ball: Ball): number {
  return ball.radius === -Infinity ? Infinity : sizeOf(ball) - ball.radius;
}

/** Rounds both parts down to multiples of 2^exponent. */
export function withExponent(value: Dyadic, exponent: number): Dyadic {
  const shift = BigInt(exponent - value.exponent);
  return { real: value.real >> shift, imaginary: value.imaginary >> shift, exponent };
}

export function subtract(left: Dyadic, right: Dyadic): Dyadic {
  if (left.exponent > right.exponent) left = withExponent(left, right.exponent);
  else if (left.exponent < right.exponent) right = withExponent(right, left.exponent);
  return {
    real: left.real - right.real,
    imaginary: left.imaginary - right.imaginary,
    exponent: left.exponent,
  };
}

export function negate<Value extends Dyadic>(value: Value): Value {
  return { ...value, real: -value.real, imaginary: -value.imaginary };
}

export function exactBall(value: bigint): Ball {
  return { real: value, imaginary: 0n, exponent: 0, radius: -Infinity };
}

export function addBalls(left: Ball, right: Ball): Ball {
  return { ...subtract(left, negate(right)), radius: addSizes(left.radius, right.radius) };
}

/** The centre keeps no more bits than the radius warrants. */
export function multiplyBalls(left: Ball, right: Ball): Ball {
  const centre = {
    real: left.real * right.real - left.imaginary * right.imaginary,
    imaginary: left.real * right.imaginary + left.imaginary * right.real,
    exponent: left.exponent + right.exponent,
  };
  const error = addSizes(upperSize(left) + right.radius, upperSize(right) + left.radius);
  if (error === -Infinity) return { ...centre, radius: error };
  return { ...withExponent(centre, Math.floor(error) - 2), radius: error + 1 };
}

export function conjugate(ball: Ball): Ball {
  return { ...ball, imaginary: -ball.imaginary };
}

/** True only if the balls have no common point. */
export function areDisjoint(left: Ball, right: Ball): boolean {
  return sizeOf(subtract(left, right)) > addSizes(left.radius, right.radius) + SLACK;
}

/** Undefined where the divisor is too near 0. The rounding costs no more than the balls' own errors. */
export function divide(dividend: Ball, divisor: Ball): Ball | undefined {
  const divisorSize = sizeOf(divisor);
  if (!(divisorSize > divisor.radius + 2)) return undefined;
  // |a'/b' - a/b| <= (|a' - a| + |a/b| |b' - b|) / |b'|, and |b'| >= |b| / 2.
  const size = sizeOf(dividend) - divisorSize;
  const error = addSizes(dividend.radius, size + divisor.radius) - divisorSize + 1;
  if (size === -Infinity) return { ...ZERO, radius: error };
  const exponent = Math.floor(error) - 2;
  const shift = BigInt(dividend.exponent - divisor.exponent - exponent);
  const norm = divisor.real ** 2n + divisor.imaginary ** 2n;
  return {
    real: ((dividend.real * divisor.real + dividend.imaginary * divisor.imaginary) << shift) / norm,
    imaginary: ((dividend.imaginary * divisor.real - dividend.real * divisor.imaginary) << shift) / norm,
    exponent,
    radius: error + 1,
  };
}
