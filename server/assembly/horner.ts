// Horner's rule in fixed point, on digits to the base 2^24 that doubles hold exactly. A complex digit is
// a pair of doubles. Exponents count digits, and exported functions count addresses in 32-bit words.

const DIGIT_BITS: f64 = 24;
const BASE: f64 = 16777216;

let point: usize = 0;
let pointLength: i32 = 0;
let pointExponent: i32 = 0;

function bytes(words: i32): usize {
  return (<usize>words) << 2;
}

/** Each digit a + bi of the point is four doubles: a, a, b, -b. Sums stay exact for up to 24 of them. */
export function setPoint(digits: i32, length: i32, exponent: i32): void {
  point = bytes(digits);
  pointLength = length;
  pointExponent = exponent;
}

/** The sum of the products of the point's digit m with the value's digit `column - m`. */
function columnOf(value: usize, length: i32, column: i32): v128 {
  const first = max(0, column - length + 1);
  let straight = f64x2.splat(0);
  let crossed = f64x2.splat(0);
  let digit = value + bytes(4 * (column - first));
  const end = point + bytes(8 * min(pointLength, max(0, column + 1)));
  for (let factor = point + bytes(8 * first); factor < end; factor += 32, digit -= 16) {
    const pair = v128.load(digit);
    straight = f64x2.add(straight, f64x2.mul(pair, v128.load(factor)));
    crossed = f64x2.add(crossed, f64x2.mul(pair, v128.load(factor, 16)));
  }
  return f64x2.add(straight, v128.shuffle<f64>(crossed, crossed, 1, 0));
}

/** Writes value * point + coefficient from the digit `exponent` up, in balanced digits. Returns their number. */
function step(value: usize, length: i32, shift: i32, record: usize, exponent: i32, target: usize): i32 {
  const coefficient = bytes(load<i32>(record));
  const count = abs(load<i32>(record, 4));
  const sign = f64x2.splat(load<i32>(record, 4) < 0 ? -1 : 1);
  const columns = max(length > 0 ? length + pointLength - 1 - shift : 0, count > 0 ? count - exponent : 0);
  let carry = f64x2.splat(0);
  let written = 0;
  for (; written < columns || v128.any_true(f64x2.ne(carry, f64x2.splat(0))); written++) {
    let sum = inline.always(columnOf(value, length, written + shift));
    if (<u32>(exponent + written) < <u32>count)
      sum = f64x2.add(
        sum,
        f64x2.mul(sign, f64x2.convert_low_i32x4_s(v128.load32_zero(coefficient + bytes(exponent + written)))),
      );
    sum = f64x2.add(sum, carry);
    carry = f64x2.nearest(f64x2.mul(sum, f64x2.splat(1 / BASE)));
    v128.store(target + bytes(4 * written), f64x2.sub(sum, f64x2.mul(carry, f64x2.splat(BASE))));
  }
  while (written > 0 && !v128.any_true(f64x2.ne(v128.load(target + bytes(4 * written - 4)), f64x2.splat(0))))
    written--;
  return written;
}

/**
 * The step for a power keeps the digits from the bit `unit - power * reach` up, and errs by less than
 * 2^30 times that bit. Leaves the value at `result`, and returns its number of digits.
 *
 * A coefficient is two words: the address of its 32-bit digits, and their number with its sign.
 */
export function evaluate(
  coefficients: i32,
  degree: i32,
  unit: f64,
  reach: f64,
  result: i32,
  spare: i32,
): i32 {
  let length = 0;
  let exponent = 0;
  for (let power = degree; power >= 0; power--) {
    const next = <i32>floor((unit - <f64>power * reach) / DIGIT_BITS);
    const value = bytes(power & 1 ? result : spare);
    length = step(
      value,
      length,
      next - exponent - pointExponent,
      bytes(coefficients + 2 * power),
      next,
      bytes(power & 1 ? spare : result),
    );
    exponent = next;
  }
  return length;
}
