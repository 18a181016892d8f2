// Matrices, polynomials and recurrences modulo a prime, on the lists of residues/lists.ts.

import {
  addMultiple,
  addProducts,
  bytes,
  dot,
  inverse,
  prime,
  residueAt,
  takeSum,
  write,
} from './residues/lists';

export { addMultiple, configure, dot } from './residues/lists';
export { invertEach, multiplyEach, transform, writePowers } from './residues/transform';

/**
 * Each row is a number of runs, and then three words for each run: its values, its first column and
 * its length. A row of -1 runs is a unit vector, and one word follows: its column.
 */
export function applyRows(rows: i32, count: i32, vector: i32, target: i32): void {
  for (let index = 0, at = bytes(rows); index < count; index++, at += 4) {
    let runs = load<i32>(at);
    if (runs < 0) {
      write(target, index, residueAt(vector, load<i32>((at += 4))));
      continue;
    }
    for (; runs > 0; runs--, at += 12)
      addProducts(load<i32>(at, 4), vector + load<i32>(at, 8), load<i32>(at, 12));
    write(target, index, takeSum());
  }
}

/**
 * Berlekamp and Massey's algorithm for several sequences, after Schmidt and Sidorenko. Leaves the
 * shortest common recurrence at `target`, from its leading 1 down, and returns its degree.
 *
 * Each sequence has five words: its terms, reversed; and of the recurrence that last failed on it and had to
 * grow, the coefficients, the degree, the number of terms up to the failure, and the inverse of the error.
 */
export function recurrence(sequences: i32, count: i32, length: i32, target: i32, spare: i32): i32 {
  let degree = 0;
  write(target, 0, 1);
  for (let seen = 1; seen <= length; seen++) {
    for (let at = bytes(sequences), end = at + bytes(5 * count); at < end && seen > degree; at += 20) {
      const error = <u64>dot(target, load<i32>(at) + length - seen, degree + 1);
      if (error == 0) continue;
      const failed = load<i32>(at, 4);
      const failedDegree = load<i32>(at, 8);
      const shift = seen - load<i32>(at, 12);
      const grows = shift + failedDegree > degree;
      if (grows) memory.copy(bytes(spare), bytes(target), bytes(degree + 1));
      addMultiple(
        target + shift,
        failed,
        failedDegree + 1,
        <u32>(((prime - error) * load<u32>(at, 16)) % prime),
      );
      if (!grows) continue;
      store<i32>(at, spare, 4);
      store<i32>(at, degree, 8);
      store<i32>(at, seen, 12);
      store<u32>(at, <u32>inverse(error), 16);
      spare = failed;
      degree = shift + failedDegree;
    }
  }
  return degree;
}

/** The product's coefficients of the powers from `first` to before `end`. The second factor is reversed. */
export function multiply(
  left: i32,
  leftLength: i32,
  reversed: i32,
  rightLength: i32,
  first: i32,
  end: i32,
  target: i32,
): void {
  for (let power = first; power < end; power++) {
    const start = max(0, power - rightLength + 1);
    const length = min(leftLength, power + 1) - start;
    write(target, power - first, dot(left + start, reversed + rightLength - 1 - power + start, length));
  }
}

/** The quotient by a reversed divisor of this degree. It has `length` coefficients. */
export function divide(dividend: i32, reversed: i32, degree: i32, length: i32, target: i32): void {
  const factor = inverse(residueAt(reversed, 0));
  for (let power = length - 1; power >= 0; power--) {
    const known = <u64>dot(target + power + 1, reversed + 1, min(degree, length - power - 1));
    write(target, power, ((residueAt(dividend, power + degree) + prime - known) * factor) % prime);
  }
}

/**
 * Euclid's algorithm on two rows, until the second's remainder has at most `stop` coefficients. A row is
 * four words: a remainder, its length, its cofactor and that one's length. The rows change places.
 */
export function euclid(first: i32, second: i32, stop: i32): void {
  const upper = bytes(first);
  const lower = bytes(second);
  while (load<i32>(lower, 4) > stop) {
    const dividend = load<i32>(upper);
    const divisor = load<i32>(lower);
    const divisorLength = load<i32>(lower, 4);
    const cofactorLength = load<i32>(lower, 12);
    const negativeInverse = prime - inverse(residueAt(divisor, divisorLength - 1));
    let length = load<i32>(upper, 4);
    while (length >= divisorLength) {
      const shift = length - divisorLength;
      const factor = <u32>((residueAt(dividend, length - 1) * negativeInverse) % prime);
      addMultiple(dividend + shift, divisor, divisorLength, factor);
      addMultiple(load<i32>(upper, 8) + shift, load<i32>(lower, 8), cofactorLength, factor);
      if (cofactorLength > 0) store<i32>(upper, max(load<i32>(upper, 12), cofactorLength + shift), 12);
      while (length > 0 && residueAt(dividend, length - 1) == 0) length--;
    }
    store<i32>(upper, length, 4);
    const reduced = v128.load(upper);
    v128.store(upper, v128.load(lower));
    v128.store(lower, reduced);
  }
}
