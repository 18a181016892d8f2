import { shortFractions } from '../algebra/euclid';
import { lowestTerms, type ScaledVector } from '../algebra/scaledVector';
import type { Control } from '../control';
import type { Run } from './packedFractions';
import { GarnerRemaindering, MAXIMUM_GARNER_PRIMES } from './remaindering/garner';
import { TreeRemaindering } from './remaindering/productTree';
import type { Remaindering } from './remaindering/remaindering';

/**
 * Recovers rational vectors from their residues. Entries share most of their denominators, so the
 * residues are scaled by the denominator found so far, and few need a rational reconstruction.
 * Each entry must agree with `confirmations` primes that took no part in finding it.
 */
export class Reconstruction {
  /** A common denominator of the latest vectors. */
  private scale = 1n;
  private readonly garner: GarnerRemaindering;
  private tree: TreeRemaindering | undefined;

  constructor(private readonly confirmations: number) {
    this.garner = new GarnerRemaindering(confirmations);
  }

  /** From the last entry downwards. Undefined if more primes are needed. Later calls may only add primes to the list. */
  recover(primes: readonly number[], residues: readonly Int32Array[], control: Control): Run[] | undefined {
    const remaindering = this.remainderingFor(primes, control);
    remaindering.load(residues);
    // Long common divisors are worth finding only once all entries are there.
    const runs: (Run | ScaledVector)[] = [];
    let { scale } = this;
    remaindering.scaleBy(scale);
    // The terms of highest degree come last, and tend to have the shortest denominators.
    for (let entry = residues[0].length - 1; entry >= 0;) {
      control.checkpoint();
      const run = remaindering.fractionsFrom(entry);
      entry -= run.length;
      if (run.length > 0) {
        runs.push(run);
        continue;
      }
      const found = this.confirmedFraction(remaindering, primes, residues, entry, scale, control);
      if (found) {
        scale *= found.denominator;
        // Taken here: the primes that found this factor must not be the ones to confirm it.
        runs.push({ numerators: [found.numerator], denominator: scale });
        entry--;
      } else if (scale !== 1n) scale = 1n;
      else return undefined;
      remaindering.scaleBy(scale);
    }
    this.scale = scale;
    return runs.map((run) => ('numerators' in run ? lowestTerms(run, control) : run));
  }

  /**
   * The entries from this one downwards, while the primes suffice. Nothing is cancelled, which saves a gcd
   * each: every denominator is a multiple of the one before, and the first of the scale.
   */
  *uncancelled(
    primes: readonly number[],
    residues: readonly Int32Array[],
    { entry, scale }: { entry: number; scale: bigint },
    control: Control,
  ): Generator<{ numerator: bigint; denominator: bigint }> {
    const remaindering = this.remainderingFor(primes, control);
    remaindering.load(residues);
    remaindering.scaleBy(scale);
    let isConfirmed = this.confirmation(primes, residues, scale);
    for (; entry >= 0; entry--) {
      control.checkpoint();
      const { modulus } = remaindering;
      const residue = remaindering.residueAt(entry);
      let numerator = residue > modulus - residue ? residue - modulus : residue;
      if (!isConfirmed(entry, numerator, 1n)) {
        const found = this.confirmedFraction(remaindering, primes, residues, entry, scale, control);
        if (!found) return;
        numerator = found.numerator;
        remaindering.scaleBy((scale *= found.denominator));
        isConfirmed = this.confirmation(primes, residues, scale);
      }
      yield { numerator, denominator: scale };
    }
  }

  /** Tells whether a fraction is the scaled entry modulo the last primes. */
  private confirmation(primes: readonly number[], residues: readonly Int32Array[], scale: bigint) {
    const fresh = primes.slice(-this.confirmations).map(BigInt);
    const scales = fresh.map((prime) => scale % prime);
    const lists = residues.slice(-this.confirmations);
    return (entry: number, numerator: bigint, denominator: bigint) =>
      fresh.every(
        (prime, index) =>
          (denominator * scales[index] * BigInt(lists[index][entry]) - numerator) % prime === 0n,
      );
  }

  /** The scaled entry as a fraction, found without the last primes and confirmed by them. */
  private confirmedFraction(
    remaindering: Remaindering,
    primes: readonly number[],
    residues: readonly Int32Array[],
    entry: number,
    scale: bigint,
    control: Control,
  ) {
    const isConfirmed = this.confirmation(primes, residues, scale);
    for (const fraction of shortFractions(remaindering.residueAt(entry), remaindering.modulus, control))
      if (isConfirmed(entry, fraction.numerator, fraction.denominator)) return fraction;
    return undefined;
  }

  private remainderingFor(primes: readonly number[], control: Control): Remaindering {
    if (primes.length <= MAXIMUM_GARNER_PRIMES) return this.garner.usePrimes(primes);
    if (this.tree?.primes.length !== primes.length)
      this.tree = new TreeRemaindering([...primes], this.confirmations, control);
    return this.tree;
  }
}
