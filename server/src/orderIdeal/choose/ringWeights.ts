import { withCorners, type OrderIdeal } from '../../algebra/orderIdeal';
import type { Ring } from '../../algebra/ring';

/** `weights · difference` must be at least `least`. */
interface Step {
  /** Its non-zero entries. */
  readonly difference: readonly { variable: number; exponent: number }[];
  /** How it grows with the weight that is to settle it. */
  readonly slope: number;
  readonly least: bigint;
}

/**
 * Positive weights under which each corner outweighs every monomial of the order ideal that lies below
 * it in the ring's term ordering. For the ring's own order ideal those include all of the corner's
 * normal form, so no coefficient is needed. It is enough that the weights never fall along the
 * ascending list of both, and rise from the order ideal to a corner.
 */
export function ringWeights(ring: Ring, orderIdeal: OrderIdeal): bigint[] {
  const reverse = ring.ordering === 'degrevlex';
  const decidedBy = ring.variables.map((): Step[] => []);
  const acrossDegrees: Step[] = [];
  let previous;
  for (const current of withCorners(ring, orderIdeal)) {
    const before = previous;
    previous = current;
    if (!before) continue;
    const [smaller, larger] = [before.monomial, current.monomial];
    const difference = [];
    for (let variable = 0; variable < larger.length; variable++) {
      const exponent = larger[variable] - smaller[variable];
      if (exponent !== 0) difference.push({ variable, exponent });
    }
    const least = !before.isCorner && current.isCorner ? 1n : 0n;
    const rise = difference.reduce((sum, { exponent }) => sum + exponent, 0);
    const { variable, exponent } = difference[reverse ? difference.length - 1 : 0];
    if (rise > 0) acrossDegrees.push({ difference, least, slope: rise });
    else decidedBy[variable].push({ difference, least, slope: Math.abs(exponent) });
  }

  // Within a degree one variable decides each step, and the others in that step are weighed before it.
  const offsets = ring.variables.map(() => 0n);
  const leastShift = (steps: Step[], start: bigint) =>
    steps.reduce((shift, { difference, least, slope }) => {
      const weight = difference.reduce(
        (sum, { variable, exponent }) => sum + BigInt(exponent) * offsets[variable],
        0n,
      );
      const needed = (least - weight + BigInt(slope) - 1n) / BigInt(slope);
      return needed > shift ? needed : shift;
    }, start);
  const variables = [...ring.variables.keys()];
  for (const variable of reverse ? variables : variables.toReversed()) {
    const shift = leastShift(decidedBy[variable], 0n);
    offsets[variable] = reverse ? -shift : shift;
  }
  const lowest = offsets.reduce((least, offset) => (offset < least ? offset : least), 0n);
  const base = leastShift(acrossDegrees, 1n - lowest);
  return offsets.map((offset) => base + offset);
}

export function weigh(weights: readonly bigint[], exponents: readonly number[]): bigint {
  return exponents.reduce(
    (sum, exponent, variable) => (exponent === 0 ? sum : sum + BigInt(exponent) * weights[variable]),
    0n,
  );
}
