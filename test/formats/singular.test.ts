import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPolynomial } from '../../server/src/algebra/print';
import { singular } from '../../server/src/formats/writers/singular';
import { systemOf } from '../support/parse';
import { smallQuotients } from '../support/randomSystems';
import { basisOf, choiceOfNoTermOrdering, exported } from './exported';
import { imported } from './imported';
import { runSingular } from './runSingular';

const CONFIRMED = expect.stringMatching(/^Confirmed/);
const CIRCLE = 'ideal x^2 + y^2 - 1, x*y - 1/4';

test.each([
  ['Q', `ring Q[x, y]; ${CIRCLE}`],
  ['GF(p) with deglex', `ring GF(2147483647)[x, y]; ordering deglex; ${CIRCLE}`],
  ['points', 'ring Q[x, y]; points (0, 0), (1, 2), (-1/2, 3), (10^20, 1)'],
  ['one point', 'ring GF(2)[x]; points (1)'],
  ['the unit ideal', 'ring Q[x, y]; ideal x, x - 1'],
  ['a constant generator', 'ring Q[x]; ideal 3/4'],
  [
    'reserved names',
    'ring Q[var, α, alpha, R, theIdeal]; ideal std = var^2 - α, α^2 - R, alpha, R - 2, theIdeal',
  ],
  ["the script's own names", 'ring Q[O, B, varV, var]; ideal G = O^2 - 1, B - O, var, varV - 1'],
  ['a sum of many terms', 'ring GF(32003)[x]; ideal (x - 2)^450'],
])('Singular confirms the basis for %s', (_, text) => {
  expect(runSingular(exported('singular', systemOf(text)))).toEqual([CONFIRMED]);
});

test('the ring makes room for large exponents', () => {
  const text = 'ring GF(7)[a, b, c, d, e]; ideal a, b, c, d, e';
  const script = exported('singular', systemOf(`${text}, e^70000`), basisOf(systemOf(text)));
  expect(runSingular(script)).toEqual([CONFIRMED]);
});

test('Singular confirms a basis that no term ordering gives', () => {
  const { system, chosen } = choiceOfNoTermOrdering();
  expect(chosen).not.toEqual(basisOf(system).orderIdeal);
  expect(runSingular(exported('singular', system, basisOf(system, chosen)))).toEqual([CONFIRMED]);
});

test('Singular confirms the bases of random systems', () => {
  const systems = fc.sample(smallQuotients({ characteristics: [0n, 2n, 7n, 32003n] }), 30);
  const scripts = systems.map((system) => exported('singular', { ...system, name: 'I' }));
  const lines = runSingular(['option(noredefine);', ...scripts].join('\n'));
  expect(lines).toEqual(systems.map(() => CONFIRMED));
});

test.each([
  ['a coefficient', 'x*y - 1/4,', 'x*y - 1/5,', 'not contained in the ideal'],
  ['a term outside the order ideal', 'x*y - 1/4,', 'x*y - 1/4 + x^2 + y^2 - 1,', 'not a border prebasis'],
  ['a missing polynomial', '  x*y - 1/4,\n', '', 'not a border prebasis'],
  ['a missing border monomial', ', x*y^2)', ')', 'not the border'],
  ['a hole in the order ideal', 'poly(1), y, x', 'poly(1), x', 'not the order ideal'],
  ['a larger ideal', 'ideal I1 =', 'ideal I1 = x - 5,', 'not the dimension'],
])('Singular rejects a script with %s', (_, from, to, verdict) => {
  const script = exported('singular', systemOf(`ring Q[x, y]; ${CIRCLE}`));
  const output = runSingular(script.replace(from, to)).join('\n');
  expect(output).toContain(verdict);
  expect(output).not.toContain('Confirmed');
});

test('no word that Singular reserves is kept as a name', () => {
  const words = runSingular('string(reservedNameList()); string(names(Top));').join().split(',');
  expect(words.length).toBeGreaterThan(200);
  expect(words.filter((word) => singular.accepts(word))).toEqual([]);
});

test('an imported polynomial is the one that Singular reads', () => {
  const { sum } = fc.letrec((tie) => ({
    sum: fc
      .tuple(
        fc.constantFrom('', '-'),
        tie('factor'),
        fc.array(fc.tuple(fc.constantFrom('+', '-', '*', '*-', '/', ' / '), tie('factor')), { maxLength: 3 }),
      )
      .map((parts) => parts.flat(2).join('')),
    factor: fc
      .tuple(tie('base'), fc.constantFrom('', '', '', '^2', '**2', '^n'))
      .map((parts) => parts.join('')),
    base: fc.oneof(
      { maxDepth: 2 },
      {
        weight: 6,
        arbitrary: fc.constantFrom(
          'x',
          'y',
          'xy',
          'x2y',
          '2x',
          '3/2y2',
          '2',
          '3',
          '6',
          '1/2',
          'n',
          'a',
          '65536',
          'number(2/3)',
          'poly(x2)',
        ),
      },
      tie('sum').map((inner) => `(${inner})`),
    ),
  }));
  // Over Q, Singular 4.3 crashes on some powers of fractions.
  const opening = 'ring r = 32003, (x, y), dp; short = 0; int n = 3; number a = 2; ideal i;';
  const read = fc.sample(sum, 600).flatMap((expression) => {
    const { text } = imported(`${opening} i = ${expression};`);
    if (text === undefined) return [];
    const { ring, presentation } = systemOf(text);
    return [
      { expression, value: formatPolynomial(ring, presentation.generators[0] ?? []).replaceAll(' ', '') },
    ];
  });
  expect(read.length).toBeGreaterThan(200);
  const script = read.map(({ expression }) => `i = ${expression}; string(i);`).join('\n');
  const values = runSingular(`${opening}\n${script}`).filter((line) => !line.startsWith('//'));
  expect(read.find(({ value }, index) => value !== values[index])).toBeUndefined();
});
