import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Notation } from '../../client/webview/notation';
import { contains, fitted, visibleBox, zoomed } from '../../client/webview/picture/camera';
import { cellNear, patchesOf } from '../../client/webview/picture/crowd';
import { layOut, layoutsFor } from '../../client/webview/picture/layouts';
import { FIRST_ROTATION } from '../../client/webview/picture/rotation';
import { cellToward } from '../../client/webview/picture/scene';
import { monomialsOfDegree } from '../../server/src/algebra/monomial';

/** The monomials up to a degree, and those of the next degree as their corners. */
function simplex(variableCount, top) {
  return Array.from({ length: top + 2 }, (_, degree) =>
    [...monomialsOfDegree(variableCount, degree)].map((exponents) => ({
      exponents,
      role: degree > top ? 'corner' : 'inside',
    })),
  ).flat();
}

function sceneOf(layout, monomials, rotation = FIRST_ROTATION) {
  const notation = new Notation(monomials[0].exponents.map((_, index) => `x${index}`));
  return layOut(layout, monomials, { notation, rotation, aspect: 1.5 });
}

const cellOf = (scene, ...exponents) =>
  scene.cells.find(({ monomial }) => monomial.exponents.join() === exponents.join());

describe.each([
  [1, 3000],
  [2, 70],
  [3, 20],
  [6, 5],
  [256, 0],
])('%i variables up to degree %i', (variableCount, top) => {
  test.each(layoutsFor(variableCount))('%s gives each monomial its own place within the bounds', (layout) => {
    const monomials = simplex(variableCount, top);
    const { cells, bounds } = sceneOf(layout, monomials);
    expect(new Set(cells.map(({ center }) => `${center.x} ${center.y}`)).size).toBe(monomials.length);
    expect(cells.filter(({ center }) => !contains(bounds, center, 0))).toEqual([]);
  });
});

test('the roles differ in shape', () => {
  const roles = ['inside', 'border', 'corner'];
  const { cells } = sceneOf(
    'staircase',
    roles.map((role, exponent) => ({ role, exponents: [exponent] })),
  );
  expect(new Set(cells.map(({ outline }) => outline.replace(/[^a-z]/gi, ''))).size).toBe(3);
});

test('a far monomial is left off the lattice, but not out of the diagram by degree', () => {
  const monomials = [...simplex(2, 1), { exponents: [1e9, 0], role: 'beyond', weight: '1' }];
  expect(cellOf(sceneOf('staircase', monomials), 1e9, 0)).toBeUndefined();
  expect(sceneOf('degrees', monomials).cells).toHaveLength(monomials.length);
});

test('the arrow keys multiply and divide on the staircase', () => {
  const scene = sceneOf('staircase', simplex(2, 2));
  const from = cellOf(scene, 1, 1).center;
  expect(cellToward(scene.cells, from, { x: 1, y: 0 })).toBe(cellOf(scene, 2, 1));
  expect(cellToward(scene.cells, from, { x: 0, y: 1 })).toBe(cellOf(scene, 1, 0));
  expect(cellToward(scene.cells, cellOf(scene, 0, 0).center, { x: -1, y: 0 })).toBeUndefined();
});

test('the block at the origin is covered from the front, and on top from behind', () => {
  const front = sceneOf('blocks', simplex(3, 1));
  expect(front.cells[0]).toBe(cellOf(front, 0, 0, 0));
  expect(front.cells[0].label).toBeUndefined();
  const back = sceneOf('blocks', simplex(3, 1), { azimuth: Math.PI + 0.6, elevation: -0.4 });
  expect(back.cells.at(-1)).toBe(cellOf(back, 0, 0, 0));
  expect(back.cells.at(-1).label).toBeDefined();
});

test('a crowd keeps every outline, in patches of one look', () => {
  const { cells } = sceneOf('degrees', simplex(6, 5));
  const patches = patchesOf(cells, ({ monomial }) => monomial.role);
  for (const role of ['inside', 'corner']) {
    const outlines = (items) => items.map(({ outline }) => outline).join('');
    expect(outlines(patches.filter(({ like }) => like.monomial.role === role))).toBe(
      outlines(cells.filter(({ monomial }) => monomial.role === role)),
    );
  }
});

test.each(['staircase', 'degrees'])('a point in a cell of the %s finds that cell', (layout) => {
  const { cells, bounds } = sceneOf(layout, simplex(2, 12));
  const share = fc.double({ min: -0.49, max: 0.49, noNaN: true });
  fc.assert(
    fc.property(fc.nat(cells.length - 1), share, share, (index, across, down) => {
      const { center, width, height } = cells[index];
      expect(cellNear(cells, { x: center.x + across * width, y: center.y + down * height })).toBe(
        cells[index],
      );
    }),
  );
  expect(cellNear(cells, { x: bounds.x - 200, y: bounds.y })).toBeUndefined();
});

test('zooming keeps the point under the pointer', () => {
  const [bounds, window] = [
    { x: -50, y: -900, width: 2000, height: 1000 },
    { width: 600, height: 300 },
  ];
  const offset = fc.integer({ min: -150, max: 150 });
  fc.assert(
    fc.property(offset, offset, fc.double({ min: 0.01, max: 100, noNaN: true }), (x, y, factor) => {
      const before = fitted(bounds, window);
      const after = zoomed(before, factor, { x, y }, bounds, window);
      expect(after.x + x / after.scale).toBeCloseTo(before.x + x / before.scale);
      expect(after.y + y / after.scale).toBeCloseTo(before.y + y / before.scale);
    }),
  );
});

test('a long thin staircase opens at its origin', () => {
  const window = { width: 600, height: 300 };
  const box = visibleBox(fitted({ x: -50, y: -100, width: 1e6, height: 150 }, window), window);
  expect(contains(box, { x: 0, y: 0 }, 0)).toBe(true);
  expect(box.width).toBeLessThan(1e5);
});
