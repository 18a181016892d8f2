// Three variables: a block for each monomial of the order ideal, and a bead for each one around it.
import { greatest, sort } from 'd3-array';
import type { PictureMonomial } from '../../../server/src/protocol';
import { projection, type Rotation } from './rotation';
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

const UNIT = 68;
const HALF_SIDE = 0.5;
const BLOCK_REACH = 0.7 * UNIT;
/** Covered faces show through dimmed blocks. In a larger picture they are not worth their cost. */
const MOST_WITH_COVERED_FACES = 300;
const AXES = [0, 1, 2];
const BEAD = 14;
const CORNER_BEAD = 20;
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

function moved(point: readonly number[], axis: number, distance: number): number[] {
  return point.with(axis, point[axis] + distance);
}

function lowered({ x, y }: Point, distance: number): Point {
  return { x, y: y + distance };
}

export function blocksScene(all: readonly PictureMonomial[], rotation: Rotation): Scene {
  const monomials = withinReach(all);
  const project = projection(rotation, UNIT);
  const inside = new Set(
    monomials.filter(({ role }) => role === 'inside').map(({ exponents }) => exponents.join()),
  );
  const facing = AXES.map((axis) => project(moved([0, 0, 0], axis, 1)).nearness);
  const front = facing.map((amount) => (amount < 0 ? -1 : 1));

  function block(monomial: PictureMonomial): Cell {
    const { exponents } = monomial;
    const middle = (axis: number): number[] => moved(exponents, axis, HALF_SIDE * front[axis]);
    const exposed = AXES.filter((axis) => !inside.has(moved(exponents, axis, front[axis]).join()));
    const face = (axis: number): string => {
      const corners = SQUARE.map(([along, across]) =>
        project(
          moved(moved(middle(axis), (axis + 1) % 3, HALF_SIDE * along), (axis + 2) % 3, HALF_SIDE * across),
        ),
      );
      return `${line(corners)}z`;
    };
    const faces = AXES.map((axis) =>
      monomials.length <= MOST_WITH_COVERED_FACES || exposed.includes(axis) ? face(axis) : '',
    );
    const labelled = greatest(exposed, (axis) => Math.abs(facing[axis]));
    // Off the middle of the face, where a bead's stalk ends.
    const label =
      labelled === undefined ? undefined : lowered(project(middle(labelled)), labelled === 2 ? 5 : -12);
    return {
      monomial,
      center: project(exponents),
      width: 0.7 * UNIT,
      height: 0.45 * UNIT,
      outline: faces.join(''),
      faces,
      label,
    };
  }

  /** Its stalks stand on the blocks that it is a multiple of, and so show where it is in space. */
  function bead(monomial: PictureMonomial): Cell {
    const { exponents, role } = monomial;
    const center = project(exponents);
    const stalks = AXES.filter((axis) => inside.has(moved(exponents, axis, -1).join())).map((axis) =>
      line([center, project(moved(exponents, axis, -HALF_SIDE))]),
    );
    const side = role === 'corner' ? CORNER_BEAD : BEAD;
    return {
      ...flatCell(monomial, center, { width: side, height: side }),
      label: undefined,
      stalks: stalks.join(''),
    };
  }

  const cells = sort(monomials, ({ exponents }) => project(exponents).nearness).map((monomial) =>
    monomial.role === 'inside' ? block(monomial) : bead(monomial),
  );
  const origin = [-0.5, -0.5, -0.5];
  const reach = largestExponents(monomials);
  const tip = (axis: number, past: number) => project(moved(origin, axis, reach[axis] + past));
  const captions = AXES.map((axis) => {
    const direction = moved([0, 0, 0], axis, 1);
    return { ...tip(axis, 1.2), content: direction, outward: projection(rotation, 12)(direction) };
  });
  const extremes = cells.flatMap(({ center: { x, y }, faces }) =>
    faces
      ? [
          { x: x - BLOCK_REACH, y: y - BLOCK_REACH },
          { x: x + BLOCK_REACH, y: y + BLOCK_REACH },
        ]
      : { x, y },
  );
  return {
    cells,
    guides: [{ kind: 'axis', path: AXES.map((axis) => line([project(origin), tip(axis, 1)])).join('') }],
    captions,
    bounds: boundsOf([project(origin), ...captions, ...extremes], 16),
  };
}
