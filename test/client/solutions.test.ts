import { expect, test } from 'vitest';
import { coordinateText, rangeAround, realPoints } from '../../client/webview/solutions/coordinates';
import { traceCurve } from '../../client/webview/solutions/curves';

test.each([
  [{ point: [['-1.5', '0']] }, '−1.5'],
  [{ point: [['0', '-2.5']] }, '−2.5i'],
  [{ point: [['1', '-1e-30']] }, '1 − 1e−30i'],
  [{ point: [['0.5', '0']], exact: ['1/2'] }, '1/2'],
  [{ point: ['96'] }, '96'],
])('%j reads %s', (solution, text) => {
  expect(coordinateText(solution, 0)).toBe(text);
});

test('only solutions that the solver calls real are plotted', () => {
  const solutions = [
    { point: [['1', '1e-30']], real: false },
    { point: [['2', '0']], real: true },
    { point: [['1e400', '0']], real: true },
  ];
  expect(realPoints(solutions)).toEqual([{ position: 1, coordinates: [2] }]);
});

test.each([[[0]], [[1, 1 + 1e-15]], [[-1e60, 1e60]], [[1e60]]])(
  'the range around %j has room on both sides',
  (values) => {
    const [low, high] = rangeAround(
      values.map((value) => ({ coordinates: [value] })),
      0,
    );
    expect(low).toBeLessThan(values[0]);
    expect(high).toBeGreaterThan(values.at(-1));
  },
);

test.each(['', '0'.repeat(400)])(
  'the curve of an ellipse is that ellipse, whatever the scale of its coefficients',
  (zeros) => {
    const terms = [
      { coefficient: `1${zeros}/4`, exponents: [2, 0] },
      { coefficient: `1${zeros}`, exponents: [0, 2] },
      { coefficient: `-1${zeros}`, exponents: [0, 0] },
    ];
    const inView = traceCurve(terms, [
      [-3, 4],
      [-2, 2],
    ])
      .flat()
      .filter(({ x, y }) => x >= -3 && x <= 4 && Math.abs(y) <= 2);
    expect(inView.length).toBeGreaterThan(100);
    for (const { x, y } of inView) expect((x * x) / 4 + y * y).toBeCloseTo(1, 2);
  },
);
