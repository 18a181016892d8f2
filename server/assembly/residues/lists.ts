// Lists of residues modulo a prime below 2^31. Each is followed by at least 8 zeros, so that loops may run
// past its end. Addresses count 32-bit words.

export let prime: u64 = 0;

export function configure(modulus: u32): void {
  prime = modulus;
}

export function bytes(words: i32): usize {
  return (<usize>words) << 2;
}

export function residueAt(list: i32, index: i32): u64 {
  return <u64>load<u32>(bytes(list + index));
}

export function write(list: i32, index: i32, value: u64): void {
  store<u32>(bytes(list + index), <u32>value);
}

export function inverse(value: u64): u64 {
  let remainder = <u32>prime;
  let cofactor: i32 = 0;
  let nextCofactor: i32 = 1;
  for (let next = <u32>value; next != 0;) {
    const quotient = remainder / next;
    const newRemainder = remainder - quotient * next;
    const newCofactor = cofactor - <i32>quotient * nextCofactor;
    remainder = next;
    next = newRemainder;
    cofactor = nextCofactor;
    nextCofactor = newCofactor;
  }
  return cofactor < 0 ? prime - <u64>-cofactor : <u64>cofactor;
}

function pairedProducts(left: v128, right: v128): v128 {
  return i64x2.add(i64x2.extmul_low_i32x4_u(left, right), i64x2.extmul_high_i32x4_u(left, right));
}

function laneSum(lanes: v128): u64 {
  return <u64>(i64x2.extract_lane(lanes, 0) + i64x2.extract_lane(lanes, 1));
}

/** A sum of products wraps around modulo 2^64, and the sum of their upper halves tells how often. */
let wrappedSum: u64 = 0;
let upperSum: u64 = 0;

/** One of the lists must end after `length` entries. */
export function addProducts(left: i32, right: i32, length: i32): void {
  let wrapped = i64x2.splat(0);
  let upper = i64x2.splat(0);
  for (
    let at = bytes(left), other = bytes(right), end = bytes(left + length);
    at < end;
    at += 32, other += 32
  ) {
    const eight = i64x2.add(
      pairedProducts(v128.load(at), v128.load(other)),
      pairedProducts(v128.load(at, 16), v128.load(other, 16)),
    );
    wrapped = i64x2.add(wrapped, eight);
    upper = i64x2.add(upper, i64x2.shr_u(eight, 32));
  }
  wrappedSum += laneSum(wrapped);
  upperSum += laneSum(upper);
}

/** The sum of the products added since the last call. */
export function takeSum(): u32 {
  const sum = (((upperSum % prime) << 32) + (wrappedSum - (upperSum << 32))) % prime;
  wrappedSum = upperSum = 0;
  return <u32>sum;
}

export function dot(left: i32, right: i32, length: i32): u32 {
  addProducts(left, right, length);
  return takeSum();
}

/** Unsigned subtraction wraps, so the minimum is the difference exactly when the sum reaches `bound`. */
export function reducedOnce(sum: v128, bound: v128): v128 {
  return i32x4.min_u(sum, i32x4.sub(sum, bound));
}

/** The upper 32 bits of each product. */
export function upperProducts(left: v128, right: v128): v128 {
  const low = i64x2.extmul_low_i32x4_u(left, right);
  return v128.shuffle<u32>(low, i64x2.extmul_high_i32x4_u(left, right), 1, 3, 5, 7);
}

/** By Shoup's method: the factor's ratio to the prime gives each quotient to within 1. */
export function addMultiple(target: i32, source: i32, length: i32, factor: u32): void {
  const primes = i32x4.splat(<i32>prime);
  const factors = i32x4.splat(factor);
  const ratios = i32x4.splat(<i32>(((<u64>factor) << 32) / prime));
  for (
    let at = bytes(source), sum = bytes(target), end = bytes(source + length);
    at < end;
    at += 16, sum += 16
  ) {
    const values = v128.load(at);
    const quotients = upperProducts(values, ratios);
    const products = reducedOnce(i32x4.sub(i32x4.mul(values, factors), i32x4.mul(quotients, primes)), primes);
    v128.store(sum, reducedOnce(i32x4.add(v128.load(sum), products), primes));
  }
}
