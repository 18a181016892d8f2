// The end of integerBases.ts: at rank 3, the vectors are points of a plane, and a basis is three that are not on a line.
import { ENTRY } from './residues';

/** Its square is below 2^23: products are exact, and unequal quotients round to unequal floats. */
export const LARGEST: f32 = 2896;
/** Added to an integer that is not zero, so much of another is lost in rounding. */
const TINY: f32 = 1.0 / <f32>(1 << 30) / <f32>(1 << 30);
const POINT: usize = 48;
const SLOPES = memory.data(68 * 16, 16);
/** Never read. Unless they are stored, V8 computes the forms anew within the innermost loop. */
const FORMS = memory.data(4 * 16, 16);

let excess = i32x4.splat(0);

export function resetExcess(): void {
  excess = i32x4.splat(0);
}

export function noteExcess(values: v128, limits: v128): void {
  excess = v128.or(excess, f32x4.gt(values, limits));
}

export function isExact(): bool {
  return !v128.any_true(excess);
}

/** From each point, it takes the slopes to those before it. Two with unequal slopes complete a basis. */
export function countTriples(points: usize, length: u32, divisor: v128): v128 {
  const zero = f32x4.splat(0);
  const none = f32x4.splat(NaN);
  let largest = zero;
  let twice = i32x4.splat(0);
  let equal = i32x4.splat(0);
  let end = SLOPES + ENTRY * (length - 1);
  v128.store(end, none, 16);
  v128.store(end, none, 32);
  for (let centre = points + POINT * (length - 1); centre > points + POINT; centre -= POINT, end -= ENTRY) {
    const x = v128.load(centre);
    const y = v128.load(centre, 16);
    const z = v128.load(centre, 32);
    // Two independent forms that vanish at the centre, whichever of its coordinates are zero.
    const lacksX = f32x4.eq(x, zero);
    const riseByX = f32x4.add(y, v128.and(z, v128.and(lacksX, f32x4.eq(y, zero))));
    const runByX = v128.andnot(z, lacksX);
    const runByY = v128.and(z, lacksX);
    const runByZ = f32x4.add(x, v128.and(y, lacksX));
    v128.store(FORMS, riseByX);
    v128.store(FORMS, runByX, 16);
    v128.store(FORMS, runByY, 32);
    v128.store(FORMS, runByZ, 48);
    let others = i32x4.splat(0);
    for (let point = points, at = SLOPES; point < centre; point += POINT, at += ENTRY) {
      const ownX = v128.load(point);
      const ownY = v128.load(point, 16);
      const rise = f32x4.sub(f32x4.mul(ownX, riseByX), f32x4.mul(ownY, x));
      const run = f32x4.sub(
        f32x4.add(f32x4.mul(ownX, runByX), f32x4.mul(ownY, runByY)),
        f32x4.mul(v128.load(point, 32), runByZ),
      );
      largest = f32x4.pmax(largest, f32x4.pmax(f32x4.abs(rise), f32x4.abs(run)));
      // Upright lines get one finite slope. The centre itself gets NaN, which equals nothing.
      const slope = f32x4.div(rise, f32x4.add(run, f32x4.mul(rise, f32x4.splat(TINY))));
      others = i32x4.sub(others, f32x4.eq(slope, slope));
      v128.store(at, slope);
    }
    v128.store(end, none);
    twice = i32x4.add(twice, i32x4.sub(i32x4.mul(others, others), others));
    equal = i32x4.add(equal, equalPairs(end));
  }
  // Rise and run are minors times the divisor.
  noteExcess(largest, f32x4.mul(f32x4.abs(divisor), f32x4.splat(LARGEST)));
  return i32x4.add(i32x4.shr_u(twice, 1), equal);
}

/** Minus the number of equal pairs among the slopes, which three NaNs follow. */
function equalPairs(end: usize): v128 {
  let sum = i32x4.splat(0);
  for (let block = SLOPES; block < end; block += 4 * ENTRY) {
    const a = v128.load(block);
    const b = v128.load(block, 16);
    const c = v128.load(block, 32);
    const d = v128.load(block, 48);
    sum = i32x4.add(sum, i32x4.add(i32x4.add(f32x4.eq(a, b), f32x4.eq(a, c)), f32x4.eq(a, d)));
    sum = i32x4.add(sum, i32x4.add(i32x4.add(f32x4.eq(b, c), f32x4.eq(b, d)), f32x4.eq(c, d)));
    for (let at = block + 4 * ENTRY; at < end; at += ENTRY) {
      const slope = v128.load(at);
      sum = i32x4.add(
        sum,
        i32x4.add(
          i32x4.add(f32x4.eq(a, slope), f32x4.eq(b, slope)),
          i32x4.add(f32x4.eq(c, slope), f32x4.eq(d, slope)),
        ),
      );
    }
  }
  return sum;
}
