import type Fraction from 'fraction.js';
import { sameOrderIdeal, type OrderIdeal } from '../../../algebra/orderIdeal';
import type { SparseVector } from '../../../algebra/vector';
import type { Control } from '../../../control';
import type { Tuning } from '../tuning';
import { ImageList } from './imageList';
import { ImageSolver, type Image, type PrimeState, type Request } from './imageSolver';
import type { Model } from './model';
import { PrimePool } from './primePool';
import type { Primes } from './primes';
import { Reconstruction } from './reconstruction';

/** Each failed reconstruction asks for this many times the primes. */
const GROWTH = 1.1;
/** Unlucky primes are so rare that this many in a row mean the request itself cannot be met. */
const MAXIMUM_UNLUCKY = 40;
/** The coefficients kept from one request to the next, over all primes. */
const MAXIMUM_KEPT = 2 ** 25;

/** Lifts vectors to Q from as many primes as their size needs. */
export class Lifter {
  private readonly solver: ImageSolver;
  /** Lucky primes, with their Gröbner bases and their exchanges for `basis`. */
  private readonly states = new Map<number, PrimeState>();
  private basis: OrderIdeal = [];

  constructor(
    model: Model,
    private readonly primes: Primes,
    private readonly tuning: Tuning,
  ) {
    this.solver = new ImageSolver(model);
  }

  /** @param accepts is an exact check, if there is one. A vector that fails it gets more primes. */
  *lift(
    request: Request,
    control: Control,
    accepts: (vector: SparseVector<Fraction>, position: number) => boolean = () => true,
  ): Generator<SparseVector<Fraction>> {
    const count =
      request.kind === 'tails' ? this.solver.model.shape.corners.length : request.polynomials.length;
    const basis = request.kind === 'tails' ? undefined : request.basis;
    const reconstruction = new Reconstruction(this.primes.confirmations);
    const images = new ImageList();
    const source = this.images(request, basis, control);
    try {
      for (let position = 0, wanted = this.primes.confirmations + 2; position < count;) {
        control.report(
          `${images.primes.length} primes, ${position} of ${count} polynomials`,
          position / count,
        );
        if (images.primes.length < wanted) {
          images.add(source.next().value);
          continue;
        }
        const { indices, residues } = images.vectorAt(position);
        const values = reconstruction.recover(images.primes, residues, control);
        if (values && accepts({ indices, values }, position)) {
          if (++position === count) source.return(undefined as never);
          yield { indices, values };
        } else wanted = Math.ceil(GROWTH * images.primes.length);
      }
    } finally {
      source.return(undefined as never);
    }
  }

  /** Images modulo distinct lucky primes, without end. Threads join in once it has taken a while. */
  private *images(
    request: Request,
    basis: OrderIdeal | undefined,
    control: Control,
  ): Generator<Image, never> {
    const known = [...this.states.values()].reverse();
    const hasExchanges = basis !== undefined && sameOrderIdeal(basis, this.basis);
    const nextPrime = (): PrimeState => {
      const state = known.pop() ?? { prime: this.primes.draw() };
      return hasExchanges ? state : { prime: state.prime, tails: state.tails };
    };
    let pool: PrimePool | undefined;
    let [spent, solved, unlucky] = [0, 0, 0];
    try {
      while (true) {
        if (!pool && control.threads > 1 && spent >= this.tuning.millisecondsAlone) {
          pool = new PrimePool(control.threads - 1, this.solver.model, request);
        }
        const arrived = pool?.collect() ?? [];
        pool?.supply(nextPrime, Math.min(solved, (10 * solved) / (1 + spent)));
        if (arrived.length === 0) {
          const start = performance.now();
          arrived.push(this.solver.solve(request, nextPrime(), control));
          spent += performance.now() - start;
          solved++;
        }
        for (const image of arrived) {
          unlucky = image ? 0 : unlucky + 1;
          if (unlucky > MAXIMUM_UNLUCKY)
            throw new Error('No prime fits: the monomials are no basis of the quotient.');
          if (!image) continue;
          this.remember(image.state, basis);
          yield image;
        }
      }
    } finally {
      pool?.close();
    }
  }

  private remember(state: PrimeState, basis: OrderIdeal | undefined): void {
    if (basis && !sameOrderIdeal(basis, this.basis)) {
      for (const { prime, tails } of this.states.values()) this.states.set(prime, { prime, tails });
      this.basis = basis;
    }
    const lists = [
      ...(state.tails ?? []),
      ...(state.exchange ?? []).flatMap(({ indices, values }) => [indices, values]),
    ];
    const size = lists.reduce((sum, list) => sum + list.length + 64, 0);
    if (this.states.has(state.prime) ? basis : this.states.size * size < MAXIMUM_KEPT)
      this.states.set(state.prime, state);
  }
}
