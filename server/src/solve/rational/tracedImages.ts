// The representation modulo primes, straight from a recorded run of F4, on several threads.
import type { NumberField } from '../../algebra/fields/field';
import { numberFieldOf } from '../../algebra/fields/fieldOf';
import { timesVariable } from '../../algebra/monomial';
import type { OrderIdeal } from '../../algebra/orderIdeal';
import type { Control } from '../../control';
import type { Image } from '../../modular/imageList';
import type { Primes } from '../../modular/primes';
import { ImageSolver, type Request } from '../../quotient/f4/lifting/imageSolver';
import type { Model } from '../../quotient/f4/lifting/model';
import type { PrimeSolver } from '../../quotient/f4/lifting/primePool';
import { SharedWork } from '../../quotient/f4/lifting/sharedWork';
import { sparseRepresentation, type ModularRepresentation } from './modularRepresentation';

/** Plain data, for threads. The model is over Q, and the form generates its quotient. */
export interface TracedForm {
  readonly model: Model<unknown>;
  readonly orderIdeal: OrderIdeal;
  readonly form: readonly bigint[];
}

/** A representation takes more primes than coordinates do, so threads pay sooner. */
const MILLISECONDS_ALONE = 50;
/** From this many solutions on, threads pay from the first prime. */
const THREADED_DIMENSION = 200;

/** A quotient over Q modulo primes, as forms see it. What it records for one form also serves the next. */
export class TracedAlgebra {
  private readonly field: NumberField<unknown>;
  private readonly solver: ImageSolver<unknown>;
  private last?: { form: readonly bigint[]; request: Request<unknown> };

  constructor(private readonly setup: Omit<TracedForm, 'form'>) {
    this.field = numberFieldOf(setup.model.field);
    this.solver = new ImageSolver(this.field, setup.model);
  }

  /** Those that `sparseRepresentation` takes. Undefined for an unlucky prime. */
  vectors(form: readonly bigint[], prime: number, control: Control): Image | undefined {
    if (this.last?.form !== form) this.last = { form, request: this.requestFor(form) };
    const vectors = this.solver.solve(this.last.request, { prime, known: [] }, control);
    return vectors && form.some(isNegative) ? lessLast(vectors, this.setup.orderIdeal.length) : vectors;
  }

  solverFor(form: readonly bigint[]): PrimeSolver<number, ModularRepresentation> {
    return (prime, control) => {
      const vectors = this.vectors(form, prime, control);
      return vectors && sparseRepresentation(vectors, this.setup.orderIdeal.length, control);
    };
  }

  /** @param meanwhile Other work, during which the threads start on theirs. */
  *images(
    form: readonly bigint[],
    primes: Primes,
    control: Control,
    meanwhile?: () => void,
  ): Generator<ModularRepresentation> {
    const work = new SharedWork(
      {
        nextPrime: () => primes.draw().modulus,
        solve: this.solverFor(form),
        task: { script: 'solveWorker.js', setup: { ...this.setup, form } },
        millisecondsAlone: MILLISECONDS_ALONE,
      },
      control,
    );
    try {
      const dimension = this.setup.orderIdeal.length;
      if (dimension >= THREADED_DIMENSION) work.startAhead(Math.ceil(dimension / control.threads));
      meanwhile?.();
      while (true) {
        const image = work.next();
        if (image) yield image;
      }
    } finally {
      work.close();
    }
  }

  /** The solver repeats its steps from prime to prime only for positive coefficients, so the others go last. */
  private requestFor(form: readonly bigint[]): Request<unknown> {
    const { field } = this;
    const { orderIdeal } = this.setup;
    const productsWith = (coefficients: readonly bigint[]) =>
      orderIdeal.map((monomial) =>
        coefficients.flatMap((value, variable) =>
          value > 0n
            ? { coefficient: field.fromInteger(value), monomial: timesVariable(monomial, variable) }
            : [],
        ),
      );
    const variables = form.map((_, variable) => [
      { coefficient: field.one, monomial: timesVariable(orderIdeal[0], variable) },
    ]);
    const subtracted = form.some(isNegative) ? productsWith(form.map((value) => -value)) : [];
    return {
      kind: 'coordinates',
      orderIdeal,
      polynomials: [...productsWith(form), ...variables, ...subtracted],
    };
  }
}

const isNegative = (value: bigint) => value < 0n;

/** Takes the last `dimension` vectors off, and subtracts them from the first. */
function lessLast({ prime, ends, indices, values }: Image, dimension: number): Image {
  const count = ends.length - dimension;
  const difference = {
    prime,
    ends: new Int32Array(count),
    indices: new Int32Array(indices.length),
    values: new Int32Array(indices.length),
  };
  let length = 0;
  for (let vector = 0, left = 0, right = ends[count - 1]; vector < count; vector++) {
    const rightEnd = vector < dimension ? ends[count + vector] : right;
    for (; left < ends[vector] || right < rightEnd; length++) {
      const leftIndex = left < ends[vector] ? indices[left] : dimension;
      const rightIndex = right < rightEnd ? indices[right] : dimension;
      const value =
        (leftIndex <= rightIndex ? values[left++] : 0) - (rightIndex <= leftIndex ? values[right++] : 0);
      difference.indices[length] = Math.min(leftIndex, rightIndex);
      difference.values[length] = value < 0 ? value + prime : value;
    }
    difference.ends[vector] = length;
  }
  return {
    ...difference,
    indices: difference.indices.subarray(0, length),
    values: difference.values.subarray(0, length),
  };
}
