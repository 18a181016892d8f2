// The representation modulo primes, straight from a recorded run of F4, on several threads.
import { numberFieldOf } from '../../algebra/fields/fieldOf';
import { timesVariable } from '../../algebra/monomial';
import type { OrderIdeal } from '../../algebra/orderIdeal';
import type { Control } from '../../control';
import type { Image } from '../../modular/imageList';
import type { Primes } from '../../modular/primes';
import { ImageSolver } from '../../quotient/f4/lifting/imageSolver';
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

export function tracedSolver({
  model,
  orderIdeal,
  form,
}: TracedForm): PrimeSolver<number, ModularRepresentation> {
  const field = numberFieldOf(model.field);
  const solver = new ImageSolver(field, model);
  // The solver repeats its steps from prime to prime only for positive coefficients.
  const productsWith = (sign: bigint) =>
    orderIdeal.map((monomial) =>
      form.flatMap((value, variable) =>
        sign * value > 0n
          ? { coefficient: field.fromInteger(sign * value), monomial: timesVariable(monomial, variable) }
          : [],
      ),
    );
  const subtracted = form.some((value) => value < 0n) ? productsWith(-1n) : [];
  const variables = form.map((_, variable) => [
    { coefficient: field.one, monomial: timesVariable(orderIdeal[0], variable) },
  ]);
  const polynomials = [...productsWith(1n), ...variables, ...subtracted];
  const request = { kind: 'coordinates', orderIdeal, polynomials } as const;
  return (prime, control) => {
    const vectors = solver.solve(request, { prime, known: [] }, control);
    if (!vectors) return undefined;
    const { length } = orderIdeal;
    return sparseRepresentation(subtracted.length > 0 ? lessLast(vectors, length) : vectors, length, control);
  };
}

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

/** @param meanwhile Other work, during which the threads start on theirs. */
export function* tracedImages(
  setup: TracedForm,
  primes: Primes,
  control: Control,
  meanwhile?: () => void,
): Generator<ModularRepresentation> {
  const work = new SharedWork(
    {
      nextPrime: () => primes.draw().modulus,
      solve: tracedSolver(setup),
      task: { script: 'solveWorker.js', setup },
      millisecondsAlone: MILLISECONDS_ALONE,
    },
    control,
  );
  try {
    const dimension = setup.orderIdeal.length;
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
