import { fromRough, type Dyadic, type Size } from './ball';

/** Keeps the points off the axes and unlike their mirror images, where an iteration could stay. */
const TURN = 0.7;

/** The Newton polygon of the coefficients' sizes: the powers at the corners of their upper hull. */
export function upperHull(sizes: readonly Size[]): number[] {
  const hull: number[] = [];
  for (let power = 0; power < sizes.length; power++) {
    if (sizes[power] === -Infinity) continue;
    while (hull.length > 1) {
      const last = hull[hull.length - 1];
      if (slope(sizes, hull[hull.length - 2], last) > slope(sizes, last, power)) break;
      hull.pop();
    }
    hull.push(power);
  }
  return hull;
}

function slope(sizes: readonly Size[], from: number, to: number): number {
  return (sizes[to] - sizes[from]) / (to - from);
}

/**
 * One point per root, on circles that the Newton polygon gives (Bini): each edge stands for as many
 * roots as it is wide. The end sizes are finite.
 */
export function startingPoints(sizes: readonly Size[]): Dyadic[] {
  const hull = upperHull(sizes);
  return hull.slice(1).flatMap((to, edge) => {
    const from = hull[edge];
    const radius = -slope(sizes, from, to);
    const exponent = Math.floor(radius);
    const length = 2 ** (radius - exponent);
    return Array.from({ length: to - from }, (_, index) => {
      const angle = (2 * Math.PI * index) / (to - from) + TURN + 2.4 * edge;
      return fromRough([length * Math.cos(angle), length * Math.sin(angle), exponent]);
    });
  });
}
