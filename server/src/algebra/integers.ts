import { checkPrimeSync, randomInt } from 'node:crypto';

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The number of binary digits of the absolute value; 0 for 0. */
export function bitLength(value: bigint): number {
  const size = absolute(value);
  if (size <= 0xffff_ffffn) return 32 - Math.clz32(Number(size));
  const digits = size.toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

/** Rounded down, for a value that is not negative. Newton's iteration descends to it. */
export function integerSquareRoot(value: bigint): bigint {
  if (value === 0n) return 0n;
  let root = 1n << BigInt(Math.ceil(bitLength(value) / 2));
  for (let next; (next = (root + value / root) >> 1n) < root;) root = next;
  return root;
}

/** Undefined unless the value is a square. */
export function exactSquareRoot(value: bigint): bigint | undefined {
  const root = value < 0n ? undefined : integerSquareRoot(value);
  return root !== undefined && root * root === value ? root : undefined;
}

/** The distinct ones, by trial division. */
export function primeFactors(value: number): number[] {
  const factors: number[] = [];
  for (let prime = 2, rest = value; rest > 1; prime++) {
    if (prime * prime > rest) prime = rest;
    if (rest % prime === 0) factors.push(prime);
    while (rest % prime === 0) rest /= prime;
  }
  return factors;
}

export function binomial(total: number, chosen: number): bigint {
  if (chosen < 0 || chosen > total) return 0n;
  let result = 1n;
  for (let step = 1; step <= Math.min(chosen, total - chosen); step++) {
    result = (result * BigInt(total - step + 1)) / BigInt(step);
  }
  return result;
}

/** The representative from 0 to modulus - 1. */
export function residue(value: bigint, modulus: bigint): bigint {
  const remainder = value % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

export function inverseModulo(value: bigint, modulus: bigint): bigint {
  let [remainder, nextRemainder, cofactor, nextCofactor] = [modulus, residue(value, modulus), 0n, 1n];
  while (nextRemainder !== 0n) {
    const quotient = remainder / nextRemainder;
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [cofactor, nextCofactor] = [nextCofactor, cofactor - quotient * nextCofactor];
  }
  if (remainder !== 1n) throw new RangeError('Division by zero.');
  return residue(cofactor, modulus);
}

/** For residues modulo a prime below 2^31. */
export function smallInverseModulo(value: number, prime: number): number {
  if (value === 0) throw new RangeError('Division by zero.');
  let remainder = prime;
  let nextRemainder = value;
  let cofactor = 0;
  let nextCofactor = 1;
  while (nextRemainder !== 0) {
    const quotient = Math.floor(remainder / nextRemainder);
    const newRemainder = remainder - quotient * nextRemainder;
    const newCofactor = cofactor - quotient * nextCofactor;
    remainder = nextRemainder;
    cofactor = nextCofactor;
    nextRemainder = newRemainder;
    nextCofactor = newCofactor;
  }
  return cofactor < 0 ? cofactor + prime : cofactor;
}

/**
 * For residues modulo a prime below 2^31. The rounded quotient is off by less than 1, so the true
 * remainder lies between -prime and prime, where its low 32 bits determine it.
 */
export function multiplyModulo(left: number, right: number, prime: number): number {
  const quotient = ((left * right) / prime + 0.5) | 0;
  const remainder = (Math.imul(left, right) - Math.imul(quotient, prime)) | 0;
  return remainder < 0 ? remainder + prime : remainder;
}

/** Miller-Rabin with random bases: a composite passes with probability below 2^-128. */
export function isPrime(value: bigint): boolean {
  return value < 2n ** 31n ? isSmallPrime(Number(value)) : checkPrimeSync(value, { checks: 64 });
}

/** Exact below 2^31: no composite there is a strong pseudoprime to the bases 2, 7 and 61. */
export function isSmallPrime(value: number): boolean {
  if (value < 2 || value % 2 === 0) return value === 2;
  return [2, 7, 61].every((base) => base % value === 0 || isStrongProbablePrime(value, base % value));
}

function isStrongProbablePrime(value: number, base: number): boolean {
  const twos = 31 - Math.clz32((value - 1) & (1 - value));
  let power = 1;
  for (let square = base, rest = (value - 1) >>> twos; rest > 0; rest >>>= 1) {
    if (rest & 1) power = multiplyModulo(power, square, value);
    square = multiplyModulo(square, square, value);
  }
  if (power === 1) return true;
  for (let step = 0; step < twos; step++, power = multiplyModulo(power, power, value)) {
    if (power === value - 1) return true;
  }
  return false;
}

/** A uniformly random prime of `bits` binary digits, at most 31. No input can be built to hit it. */
export function randomPrime(bits: number): number {
  while (true) {
    const candidate = randomInt(2 ** (bits - 1), 2 ** bits) | 1;
    if (isSmallPrime(candidate)) return candidate;
  }
}
