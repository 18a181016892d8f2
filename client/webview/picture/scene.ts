// A picture as geometry, in pixels at natural size, with y pointing down.
import type { Exponents, PictureMonomial } from '../../../server/src/protocol';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Box = Point & Size;

export interface Cell extends Size {
  readonly monomial: PictureMonomial;
  readonly center: Point;
  readonly outline: string;
  /** A block's visible faces, by the axis that each is normal to. */
  readonly faces?: readonly string[];
  /** Lines that hold a bead in its place. */
  readonly stalks?: string;
  /** Absent where the cell is too small for its name. */
  readonly label?: Point;
}

export interface Caption extends Point {
  readonly content: string | Exponents;
  /** From its edge beside the picture to its middle: the way that it grows when it is magnified. */
  readonly outward: Point;
}

export interface Scene {
  /** From back to front. */
  readonly cells: readonly Cell[];
  readonly guides: readonly { readonly kind: 'grid' | 'axis' | 'edge' | 'step'; readonly path: string }[];
  readonly captions: readonly Caption[];
  readonly bounds: Box;
}

export function coordinates({ x, y }: Point): string {
  return `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;
}

export function line(points: readonly Point[]): string {
  return `M${points.map(coordinates).join('L')}`;
}

/** The role shows in the shape: square in the order ideal, round on the border, pointed at a corner. */
export function outlineOf(role: PictureMonomial['role'], { x, y }: Point, { width, height }: Size): string {
  const radius = height / 2;
  const straight = width - height;
  const start = coordinates({ x: x - straight / 2, y: y - radius });
  if (role === 'border') {
    return `M${start}h${straight}a${radius} ${radius} 0 0 1 0 ${height}h${-straight}a${radius} ${radius} 0 0 1 0 ${-height}z`;
  }
  if (role === 'corner') {
    return `M${start}h${straight}l${radius} ${radius}l${-radius} ${radius}h${-straight}l${-radius} ${-radius}z`;
  }
  return `M${coordinates({ x: x - width / 2, y: y - radius })}h${width}v${height}h${-width}z`;
}

export function flatCell(monomial: PictureMonomial, center: Point, size: Size): Cell {
  return { monomial, center, ...size, outline: outlineOf(monomial.role, center, size), label: center };
}

export function boundsOf(points: readonly Point[], margin: number): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return {
    x: left - margin,
    y: top - margin,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  };
}

export function largestExponents(monomials: readonly PictureMonomial[]): number[] {
  return monomials[0].exponents.map((_, variable) =>
    monomials.reduce((largest, { exponents }) => Math.max(largest, exponents[variable]), 0),
  );
}

const STEPS_PAST_THE_BORDER = 6;

/** Leaves out what would shrink a picture on the lattice to nothing, such as a weight on x^1000. */
export function withinReach(monomials: readonly PictureMonomial[]): PictureMonomial[] {
  const reach = largestExponents(monomials.filter(({ role }) => role !== 'beyond'));
  return monomials.filter(({ exponents }) =>
    exponents.every((exponent, variable) => exponent <= reach[variable] + STEPS_PAST_THE_BORDER),
  );
}

/** The nearest cell in a direction, where a step sideways counts double. */
export function cellToward(cells: readonly Cell[], from: Point, direction: Point): Cell | undefined {
  let nearest: Cell | undefined;
  let shortest = Infinity;
  for (const cell of cells) {
    const [x, y] = [cell.center.x - from.x, cell.center.y - from.y];
    const ahead = x * direction.x + y * direction.y;
    const distance = ahead + 2 * Math.abs(x * direction.y - y * direction.x);
    if (ahead > 1 && distance < shortest) [nearest, shortest] = [cell, distance];
  }
  return nearest;
}
