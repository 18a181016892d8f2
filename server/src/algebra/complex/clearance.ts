import { sizeOf, subtract, toRough, type Dyadic, type Size } from './ball';

/** Doubles give a distance that is at least this share of the point's length to well within the slack. */
const LEAST_SHARE = 2 ** -24;
/** Squares of lengths must stay within the range of doubles. */
const LARGEST_EXPONENT = 400;

/** Gives the distance from one of the items' points, which may move, to 0 and to the others. */
export function clearanceFinder<Item extends { readonly point: Dyadic }>(
  items: readonly Item[],
): (item: Item) => Size {
  const seen = new Array<Dyadic | undefined>(items.length);
  const [xs, ys] = [new Float64Array(items.length), new Float64Array(items.length)];

  function update(index: number): void {
    const rough = toRough((seen[index] = items[index].point));
    const scale = Math.abs(rough[2]) < LARGEST_EXPONENT ? 2 ** rough[2] : NaN;
    xs[index] = rough[0] * scale;
    ys[index] = rough[1] * scale;
  }

  /** The least norm of a difference that doubles give. The others' indices go to the list. */
  function nearestNorm(own: number, tooNear: number[]): number {
    const x = xs[own];
    const y = ys[own];
    const leastNorm = LEAST_SHARE ** 2 * (x * x + y * y);
    let nearest = Infinity;
    for (let index = 0; index < items.length; index++) {
      if (seen[index] !== items[index].point) update(index);
      const norm = (x - xs[index]) * (x - xs[index]) + (y - ys[index]) * (y - ys[index]);
      if (!(norm > leastNorm)) tooNear.push(index);
      else if (norm < nearest) nearest = norm;
    }
    return nearest;
  }

  items.forEach((_, index) => update(index));
  return (item) => {
    const own = items.indexOf(item);
    update(own);
    const tooNear: number[] = [];
    let clearance = Math.min(sizeOf(item.point), Math.log2(nearestNorm(own, tooNear)) / 2);
    for (const index of tooNear)
      if (index !== own) clearance = Math.min(clearance, sizeOf(subtract(item.point, items[index].point)));
    return clearance;
  };
}
