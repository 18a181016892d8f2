import type { SolutionView } from '../../../server/src/protocol';
import { withMinusSign } from '../notation';

export interface RealPoint {
  /** In the list of all solutions. */
  readonly position: number;
  readonly coordinates: readonly number[];
}

export type Interval = readonly [low: number, high: number];

function isZero(decimal: string): boolean {
  return /^-?0*\.?0*(e.*)?$/i.test(decimal);
}

/** A residue, a fraction, or a complex number in the digits that the solver gave. */
export function coordinateText({ point, exact }: SolutionView, variable: number): string {
  const value = exact?.[variable] ?? point[variable];
  if (typeof value === 'string') return withMinusSign(value);
  const [real, imaginary] = value;
  if (isZero(imaginary)) return withMinusSign(real);
  if (isZero(real)) return withMinusSign(`${imaginary}i`);
  return withMinusSign(`${real} ${imaginary.startsWith('-') ? '-' : '+'} ${imaginary.replace(/^-/, '')}i`);
}

/** The real solutions that floating point can hold. */
export function realPoints(solutions: readonly SolutionView[]): RealPoint[] {
  return solutions.flatMap(({ point, real }, position) => {
    const coordinates = point.map((value) => Number(value[0]));
    return real && coordinates.every((value) => Math.abs(value) < 1e300) ? [{ position, coordinates }] : [];
  });
}

/** A range around the points along one axis, wide enough for floating point to tell its ends apart. */
export function rangeAround(points: readonly RealPoint[], axis: number): Interval {
  if (points.length === 0) return [-3, 3];
  const values = points.map(({ coordinates }) => coordinates[axis]).sort((left, right) => left - right);
  const [low, high] = [values[0], values[values.length - 1]];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > 1e-6 * size ? 0.3 * (high - low) : Math.max(1, size / 2);
  return [low - margin, high + margin];
}
