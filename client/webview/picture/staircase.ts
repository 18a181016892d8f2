// One or two variables: each monomial at its exponents.
import { range, ticks } from 'd3-array';
import type { PictureMonomial } from '../../../server/src/protocol';
import {
  boundsOf,
  flatCell,
  largestExponents,
  line,
  withinReach,
  type Cell,
  type Point,
  type Scene,
} from './scene';

const PITCH = 54;
const SIDES = { inside: 48, border: 44, corner: 52, beyond: 42 };

function at(column: number, row: number): Point {
  return { x: PITCH * column, y: -PITCH * row };
}

function cellAt(monomial: PictureMonomial, center: Point): Cell {
  return flatCell(monomial, center, { width: SIDES[monomial.role], height: SIDES[monomial.role] });
}

/** The powers of one variable run on like lines of text. */
export function stripScene(all: readonly PictureMonomial[]): Scene {
  const monomials = withinReach(all);
  const columns = 10 * Math.ceil(Math.sqrt(1.5 * monomials.length) / 10);
  const cells = monomials.map((monomial) => {
    const [exponent] = monomial.exponents;
    return cellAt(monomial, at(exponent % columns, -Math.floor(exponent / columns)));
  });
  return {
    cells,
    guides: [],
    captions: [],
    bounds: boundsOf(
      cells.map(({ center }) => center),
      0.75 * PITCH,
    ),
  };
}

/** The line between the order ideal and its border. */
function steps(monomials: readonly PictureMonomial[]): string {
  const heights: number[] = [];
  for (const { role, exponents } of monomials) {
    if (role === 'inside') heights[exponents[0]] = (heights.at(exponents[0]) ?? 0) + 1;
  }
  const treads = heights.flatMap((height, column) => [
    at(column - 0.5, height - 0.5),
    at(column + 0.5, height - 0.5),
  ]);
  return line([...treads, at(heights.length - 0.5, -0.5)]);
}

export function staircaseScene(all: readonly PictureMonomial[]): Scene {
  const monomials = withinReach(all);
  const [columns, rows] = largestExponents(monomials);
  const [right, top] = [columns + 0.65, rows + 0.65];
  const marks = (last: number): number[] => (last <= 30 ? range(last + 1) : ticks(0, last, 10));
  const grid = [
    ...range(columns + 1).map((column) => line([at(column + 0.5, -0.5), at(column + 0.5, rows + 0.5)])),
    ...range(rows + 1).map((row) => line([at(-0.5, row + 0.5), at(columns + 0.5, row + 0.5)])),
  ];
  const captions = [
    { ...at(right + 0.25, -0.5), content: [1, 0], outward: { x: 12, y: 0 } },
    { ...at(-0.5, top + 0.25), content: [0, 1], outward: { x: 0, y: -12 } },
    ...marks(columns).map((column) => ({
      ...at(column, -0.75),
      content: String(column),
      outward: { x: 0, y: 10 },
    })),
    ...marks(rows).map((row) => ({ ...at(-0.75, row), content: String(row), outward: { x: -14, y: 0 } })),
  ];
  return {
    cells: monomials.map((monomial) => cellAt(monomial, at(monomial.exponents[0], monomial.exponents[1]))),
    guides: [
      { kind: 'grid', path: grid.join('') },
      { kind: 'axis', path: line([at(-0.5, top), at(-0.5, -0.5), at(right, -0.5)]) },
      { kind: 'step', path: steps(monomials) },
    ],
    captions,
    bounds: boundsOf(captions, 18),
  };
}
