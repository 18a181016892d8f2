import type Fraction from 'fraction.js';
import type { Control } from '../../control';
import {
  areDisjoint,
  conjugate,
  integerSize,
  negate,
  roughSize,
  toRough,
  ZERO,
  type Ball,
} from '../../algebra/complex/ball';
import { connectedGroups } from '../../algebra/complex/groups';
import { IrrationalSolution, type RationalSolution } from './solution';

/** Balls of 64 right bits cannot meet, even up to sign, if their keys differ by this much. */
const KEY_GAP = 2 ** -16;

interface Value {
  readonly ball: Ball;
  readonly pair?: IrrationalSolution;
}

/** A smooth function of the square's size and direction, which seldom agrees for different squares. */
function keyOf(ball: Ball): number {
  const rough = toRough(ball);
  const size = roughSize(rough);
  return size === -Infinity ? -Number.MAX_VALUE : size + Math.sin(2 * Math.atan2(rough[1], rough[0]) + 1);
}

/** The values whose balls are connected, up to sign. */
function groupsOf(values: readonly Value[], control: Control): Value[][] {
  const sorted = values
    .map((value) => ({ value, key: keyOf(value.ball) }))
    .sort((left, right) => left.key - right.key);
  const runs: Value[][] = [];
  sorted.forEach(({ value, key }, index) => {
    if (index === 0 || key - sorted[index - 1].key > KEY_GAP) runs.push([]);
    runs[runs.length - 1].push(value);
  });
  const meet = (left: Value, right: Value) =>
    !areDisjoint(left.ball, right.ball) || !areDisjoint(left.ball, negate(right.ball));
  return runs.flatMap((run) => connectedGroups(run, meet, control));
}

function encloseRational({ s, n, d }: Fraction, bits: number): Ball {
  if (n === 0n) return ZERO;
  const exponent = Math.min(0, Math.floor(integerSize(n) - integerSize(d)) - bits);
  return { real: ((s * n) << BigInt(-exponent)) / d, imaginary: 0n, exponent, radius: exponent };
}

/**
 * The non-real solutions in which a coordinate is real or purely imaginary: those where its square
 * equals that in the conjugate solution. Equal squares have overlapping balls, up to sign. So once
 * the balls fall into as many groups as there are distinct squares, each group is one square.
 */
export function solutionsOnAxes(
  solutions: readonly (RationalSolution | IrrationalSolution)[],
  variable: number,
  squareCount: number,
  control: Control,
): Set<IrrationalSolution> {
  for (let bits = 64; ; bits *= 2) {
    const values = solutions.flatMap((solution): Value[] => {
      if (!(solution instanceof IrrationalSolution))
        return [{ ball: encloseRational(solution.coordinates[variable], bits) }];
      const ball = solution.enclose(variable, bits, control);
      return solution.isReal ? [{ ball }] : [ball, conjugate(ball)].map((ball) => ({ ball, pair: solution }));
    });
    const groups = groupsOf(values, control);
    if (groups.length > squareCount)
      throw new Error('A coordinate takes more values than its polynomial has roots.');
    if (groups.length < squareCount) continue;
    return new Set(
      groups.flatMap((group) => {
        const pairs = group.flatMap(({ pair }) => pair ?? []);
        return pairs.filter((pair, index) => pairs.indexOf(pair) < index);
      }),
    );
  }
}
