// Three variables: a block for each monomial of the order ideal, and a bead for each one around it.
import { greatest } from 'd3-array';
import type { PictureMonomial } from '../../../server/src/protocol';
import { projection, type Rotation } from './rotation';
import { boundsOf, flatCell, largestExponents, line, withinReach, type Cell, type Scene } from './scene';

const UNIT = 72;
const HALF_SIDE = 0.47;
const AXES = [0, 1, 2];
const BEADS = { border: 13, corner: 20, beyond: 11 };
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

function moved(point: readonly number[], axis: number, distance: number): number[] {
  return point.with(axis, point[axis] + distance);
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
    const faces = AXES.map(face);
    const labelled = greatest(exposed, (axis) => Math.abs(facing[axis]));
    const label = labelled === undefined ? undefined : project(middle(labelled));
    return {
      monomial,
      center: project(exponents),
      width: 0.7 * UNIT,
      height: 0.6 * UNIT,
      outline: faces.join(''),
      faces,
      label,
    };
  }

  const cells = monomials
    .map((monomial) => ({ monomial, center: project(monomial.exponents) }))
    .sort((left, right) => left.center.nearness - right.center.nearness)
    .map(({ monomial, center }) => {
      if (monomial.role === 'inside') return block(monomial);
      const side = BEADS[monomial.role];
      return { ...flatCell(monomial, center, { width: side, height: side }), label: undefined };
    });
  const origin = [-0.5, -0.5, -0.5];
  const reach = largestExponents(monomials);
  const tip = (axis: number, past: number) => project(moved(origin, axis, reach[axis] + past));
  const captions = AXES.map((axis) => ({ ...tip(axis, 1.25), content: moved([0, 0, 0], axis, 1) }));
  return {
    cells,
    guides: [{ kind: 'axis', path: AXES.map((axis) => line([project(origin), tip(axis, 1)])).join('') }],
    captions,
    bounds: boundsOf([project(origin), ...captions, ...cells.map(({ center }) => center)], 24),
  };
}
