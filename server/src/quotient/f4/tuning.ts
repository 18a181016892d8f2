import { randomPrime } from '../../algebra/integers';

/** Where one route gives way to another. Tests force each route on small inputs through these. */
export interface Tuning {
  /** The work up to which plain, exact arithmetic is used: no primes, threads or chance. */
  readonly plainWork: number;
  /** The multiplications from which a matrix is reduced by random combinations of its rows. */
  readonly chanceAbove: number;
  /** A proof over Q that takes less work than this is made unasked. */
  readonly provenWork: number;
  /** The work that a `moderate` proof may take. */
  readonly moderateWork: number;
  /** How long a lift runs before it starts threads. */
  readonly millisecondsAlone: number;
  readonly randomPrime: () => number;
}

export const DEFAULT_TUNING: Tuning = {
  plainWork: 40_000,
  chanceAbove: 200_000_000,
  provenWork: 1_500_000,
  moderateWork: 25_000_000,
  millisecondsAlone: 150,
  randomPrime: () => randomPrime(31),
};
