// The Fourier transform modulo a prime, and the work on its values. Lengths are multiples of 8.
// Products are Montgomery's: they come out divided by 2^32.

import { inverseOf } from '../remainders/division';
import { bytes, inverse, prime, reducedOnce, residueAt, upperProducts, write } from './lists';

/** `left` may have 32 bits. */
function products(left: v128, right: v128, primes: v128, inverses: v128): v128 {
  const quotients = i32x4.mul(i32x4.mul(left, right), inverses);
  const difference = i32x4.sub(upperProducts(left, right), upperProducts(quotients, primes));
  return i32x4.min_u(difference, i32x4.add(difference, primes));
}

export function multiplyEach(target: i32, left: i32, right: i32, length: i32): void {
  const primes = i32x4.splat(<i32>prime);
  const inverses = i32x4.splat(inverseOf(<u32>prime));
  for (let at: usize = 0; at < bytes(length); at += 16) {
    const factors = v128.load(bytes(right) + at);
    v128.store(
      bytes(target) + at,
      inline.always(products(v128.load(bytes(left) + at), factors, primes, inverses)),
    );
  }
}

/** The plain inverses, from a single inversion. False if a value is 0. */
export function invertEach(target: i32, source: i32, length: i32): bool {
  let product: u64 = 1;
  for (let index = 0; index < length; index++) {
    write(target, index, product);
    product = (product * residueAt(source, index)) % prime;
  }
  if (product == 0) return false;
  product = inverse(product);
  for (let index = length - 1; index >= 0; index--) {
    write(target, index, (product * residueAt(target, index)) % prime);
    product = (product * residueAt(source, index)) % prime;
  }
  return true;
}

/** The plain geometric sequence. */
export function writePowers(target: i32, length: i32, first: u32, ratio: u32): void {
  for (let index = 0, power = <u64>first; index < length; index++, power = (power * ratio) % prime)
    write(target, index, power);
}

/**
 * A polynomial's values at the powers of a root of unity, by Stockham's passes. The length is a power of 2
 * and the root's order. `roots` holds the first half of those powers, times 2^32. The source is kept.
 */
export function transform(target: i32, source: i32, length: i32, roots: i32, spare: i32): void {
  const primes = i32x4.splat(<i32>prime);
  const inverses = i32x4.splat(inverseOf(<u32>prime));
  const half = bytes(length >> 1);
  let from = bytes(source);
  for (let stride: usize = 4, passes = ctz(length); passes > 0; stride <<= 1, passes--) {
    const to = bytes(passes & 1 ? target : spare);
    for (let at: usize = 0; at < half; at += 16) {
      const block = at & ~(stride - 1);
      const first = v128.load(from + at);
      const second = v128.load(from + at + half);
      let factors = v128.load(bytes(roots) + block);
      if (stride == 8) factors = v128.shuffle<u32>(factors, factors, 0, 0, 2, 2);
      else if (stride > 8) factors = v128.shuffle<u32>(factors, factors, 0, 0, 0, 0);
      const sums = reducedOnce(i32x4.add(first, second), primes);
      const turned = inline.always(
        products(i32x4.sub(i32x4.add(first, primes), second), factors, primes, inverses),
      );
      const place = to + at + block;
      if (stride == 4) {
        v128.store(place, v128.shuffle<u32>(sums, turned, 0, 4, 1, 5));
        v128.store(place, v128.shuffle<u32>(sums, turned, 2, 6, 3, 7), 16);
      } else if (stride == 8) {
        v128.store(place, v128.shuffle<u32>(sums, turned, 0, 1, 4, 5));
        v128.store(place, v128.shuffle<u32>(sums, turned, 2, 3, 6, 7), 16);
      } else {
        v128.store(place, sums);
        v128.store(place + stride, turned);
      }
    }
    from = to;
  }
}
