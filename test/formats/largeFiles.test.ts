// A large file is read a stretch of terms at a time, which must change nothing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { imported } from './imported';

const FRAMES = {
  msolve: (sum) => `x,y,E\n7\n${sum}`,
  phcpack: (sum) => `1\n${sum};`,
  singular: (sum) => `ring r = 0, (x, y, x(1)), dp; int n = 2; poly f = ${sum}; ideal i = f, (${sum})^2;`,
  macaulay2: (sum) => `R = GF(9)[x, y, x_1]\nI = ideal(${sum})`,
  sage: (sum) => `R.<y,x> = QQ[]\nx, y = R.gens()\nn = x + 1\nI = R.ideal(${sum})`,
  julia: (sum) => `@var x y n\nsolve([1, ${sum}])`,
  mathematica: (sum) => `f = ${sum}; n = 2; Solve[f == 0]`,
  list: (sum) => sum,
};

const rarely = (usual, ...odd) =>
  fc.oneof({ weight: 30, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd));
const term = fc
  .tuple(
    rarely(['', '2*', '35*'], '3/7*', '1.50*', '2.5E+01*', '2', '2 '),
    fc.array(
      rarely(['x', 'y', 'x^2', 'y^3'], 'n', 'x**2', 'x(1)', 'x_1', 'x[1]', 'xy', 'x2', 'E', 'I', 'a', 'x y'),
      { minLength: 1, maxLength: 3 },
    ),
    rarely([' + ', ' - '], '-', ' +\n ', '\n + ', ' -'),
  )
  .map(([coefficient, powers, sign]) => coefficient + powers.join('*') + sign);

function expectSameWhenLarge(text, format) {
  const [small, large] = [text, text + ' '.repeat(50_000)].map((input) => imported(input, { format }));
  expect(large.text).toBe(small.text);
  expect(large.diagnostics.map(({ code }) => code)).toEqual(small.diagnostics.map(({ code }) => code));
}

test.each(Object.entries(FRAMES))('in %s', (format, frame) => {
  fc.assert(
    fc.property(fc.array(term, { minLength: 4, maxLength: 8 }), (terms) =>
      expectSameWhenLarge(frame(`${terms.join('')}1`), format),
    ),
    { numRuns: 60 },
  );
});

test.each(Object.entries(FRAMES))('in %s, with short generators', (format, frame) => {
  const generator = fc
    .tuple(
      fc.constantFrom('', '-'),
      fc.array(term, { minLength: 1, maxLength: 2 }),
      rarely(['1', '14', 'x', 'x*y'], '0', '07', '1.5', 'n', 'E', '2E', 'y^2'),
      rarely([', ', ',\n'], ',', ' ,'),
    )
    .map(([sign, terms, last, comma]) => sign + terms.join('') + last + comma);
  fc.assert(
    fc.property(fc.array(generator, { minLength: 2, maxLength: 3 }), (generators) =>
      expectSameWhenLarge(frame(`${generators.join('')}x`), format),
    ),
    { numRuns: 60 },
  );
});

test.each(['E*x + 1, 2.5E+01*x + 1, x', 'E + 2.5E+01*x + x*y + 1'])(
  'in %s, whose E has two readings',
  (text) => expectSameWhenLarge(text, 'list'),
);

test.each([
  ['distinct points', '0.50,-3'],
  ['a repeated point', '1100.0,2.5'],
  ['a fraction', '1/2,1'],
])('in a table with %s', (_, last) => {
  const rows = Array.from({ length: 1200 }, (_, index) => `${index},2.5`);
  expectSameWhenLarge(['x,y', ...rows, last, ''].join('\n'), 'csv');
});
