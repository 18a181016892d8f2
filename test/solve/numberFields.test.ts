import { describe, expect, test } from 'vitest';
import { integralForm } from '../../server/src/algebra/fields/integral';
import { integralBasis } from '../../server/src/algebra/fields/integralBasis';
import { SmallPrimeField } from '../../server/src/algebra/fields/primeFields';
import { fastQuotient } from '../../server/src/quotient/f4/fastQuotient';
import { principalPrimes } from '../../server/src/solve/numberField/principalPrime';
import { ScalarRestriction } from '../../server/src/solve/numberField/scalarRestriction';
import { Representation } from '../../server/src/solve/rational/representation';
import { homogenized, Substitution } from '../../server/src/solve/rational/substitution';
import { solveSystem } from '../../server/src/solve/solve';
import { NUMBER_FIELDS } from '../support/extensions';
import { systemOf } from '../support/parse';
import { unlimited } from '../support/randomSystems';
import { lines, quotientOf, solve } from './support';

const exactOf = ({ solutions }) => solutions.map(({ exact }) => exact?.join(', '));

describe('the embedding', () => {
  test.each([
    ['Q(i)', 'i', '(0 + 1i)'],
    ['Q(sqrt(2))', 'sqrt(2)', '(1.41421)'],
    ['Q(sqrt(-3/5))', 'sqrt(-3/5)', '(0 + 0.774597i)'],
    ['Q(sqrt(-2), sqrt(-3))', 'sqrt(6)', '(2.44949)'],
    ['Q(a: a^3 - 3*a + 1)', 'a', '(1.53209)'],
    ['Q(a: a^3 + 2)', 'a', '(-1.25992)'],
    ['Q(a: a^4 + 1)', 'a', '(0.707107 + 0.707107i)'],
    ['Q(a: 3*a^2 - a + 1)', 'a', '(0.166667 + 0.552771i)'],
    ['Q(a: 2*a - 3, i)', 'a + i', '(1.5 + 1i)'],
    ['Q(a: a^10 - a - 1)', 'a', '(1.07577)'],
  ])('in %s, %s is %s', (field, element, expected) => {
    expect(lines(solve(`${field}[x]`, `x = ${element}`, 6))).toEqual([expected]);
    const { presentation } = systemOf(`ring ${field}[x]\npoints P = (${element})`);
    const quotient = quotientOf(`ring ${field}[x]\npoints P = (${element})`);
    expect(lines(solveSystem(quotient, 6, unlimited, presentation))).toEqual([expected]);
  });

  test('decides between conjugates that agree in sixty digits', () => {
    const ring = 'Q(a: (a - 1)^2 - 2/10^60)[x]';
    expect(lines(solve(ring, 'x^2 = 10^30*(a - 1)', 6))).toEqual(['(-1.18921)', '(1.18921)']);
  });
});

test.each([
  ['Q(i)[x]', 'x^2 - 2', 2, ['(-1.41421)', '(1.41421)']],
  ['Q(i)[x]', 'x - i', 0, ['(0 + 1i)']],
  ['Q(i)[x]', '(x^2 - i)^2*x', 1, ['(0)', '(-0.707107 - 0.707107i) x2', '(0.707107 + 0.707107i) x2']],
  ['Q(i)[x]', '(x - i)^2 + 2', 0, ['(0 - 0.414214i)', '(0 + 2.41421i)']],
  ['Q(i)[x]', '(x - i/10^99)^2 - 2', 0, ['(-1.41421 + 1e-99i)', '(1.41421 + 1e-99i)']],
  ['Q(i)[x]', 'x - 1 - i/10^99', 0, ['(1 + 1e-99i)']],
  ['Q(i)[x]', 'x - 0.1234565*(1 - i)', 0, ['(0.123457 - 0.123457i)']],
  ['Q(i)[x, y]', 'x^2 - 3, y - i*x', 0, ['(-1.73205, 0 - 1.73205i)', '(1.73205, 0 + 1.73205i)']],
  ['Q(sqrt(2))[x]', 'x^2 - sqrt(2)', 2, ['(-1.18921)', '(1.18921)']],
  ['Q(sqrt(2))[x]', 'x^2 + sqrt(2)', 0, ['(0 - 1.18921i)', '(0 + 1.18921i)']],
  ['Q(a: a^4 + 1)[x]', 'x^2 = a - a^3', 2, ['(-1.18921)', '(1.18921)']],
  [
    'Q(a: a^10 - a - 1)[x, y]',
    'x^2 - a, (y - a*x)^2',
    2,
    ['(-1.03719, -1.11578) x2', '(1.03719, 1.11578) x2'],
  ],
  ['Q(i)[x]', 'x, x - i', 0, []],
])('in %s, %s has %i real solutions', (ring, generators, real, expected) => {
  const view = solve(ring, generators, 6);
  expect(lines(view)).toEqual(expected);
  expect(view).toMatchObject({ real, distinct: expected.length });
});

test.each([
  ['Q(i)[x]', 'x^2 - 2*i', ['-1 - i', '1 + i']],
  // 1/2 + sqrt(5)/2 is an algebraic integer whose coordinates are no integers.
  ['Q(sqrt(5))[x]', 'x^2 - x - 1', ['1/2 - 1/2*sqrt(5)', '1/2 + 1/2*sqrt(5)']],
  ['Q(a: a^3 - 2)[x]', 'x^3 - 4', ['a^2', undefined, undefined]],
  ['Q(a: a^2 + a + 2)[x]', 'x^2 + 7', ['-2*a - 1', '2*a + 1']],
  ['Q(sqrt(2), sqrt(3))[x]', 'x^2 - 5 - 2*sqrt(6)', ['-sqrt(2) - sqrt(3)', 'sqrt(2) + sqrt(3)']],
  ['Q(i)[x, y]', 'x - i, y^2 - 2', [undefined, undefined]],
  // There is a root modulo every prime, and none in the field.
  ['Q(i)[x]', '(x^2 - 2)*(x^2 - 3)*(x^2 - 6)', Array(6).fill(undefined)],
  ['Q(i)[x]', '(x - i)*((x - i)^2 - 2/10^80)', [undefined, 'i', undefined]],
  [
    'Q(a: a^10 - a - 1)[x]',
    '(x^2 - a^2/10^40)*(x^2 - a)',
    [undefined, `-1/${10n ** 20n}*a`, `1/${10n ** 20n}*a`, undefined],
  ],
])('in %s, the solutions of %s that lie in the field are exact', (ring, generators, expected) => {
  expect(exactOf(solve(ring, generators))).toEqual(expected);
});

test('the limit on the dimension shrinks with the degree of the field', () => {
  const quotient = quotientOf('ring Q(a: a^3 - 2)[x]\nideal I = x');
  expect(() => solveSystem({ ...quotient, orderIdeal: Array(1667) }, 15, unlimited)).toThrow(
    'Solving over Q(a: a^3 - 2) is limited to 1666.',
  );
});

test('a prime that divides a denominator gives no image', () => {
  const quotient = quotientOf('ring Q(i)[x, y]\nideal I = x^2 - i/7, y^2 - 1');
  const algebra = new ScalarRestriction(quotient, quotient.ring.field, unlimited);
  expect(algebra.reduce(new SmallPrimeField(7))).toBeUndefined();
  expect(algebra.reduce(new SmallPrimeField(11)).algebra.dimension).toBe(8);
});

test('substitution checks the minimal polynomials too', () => {
  const algebraOver = (field) => {
    const { ring, presentation } = systemOf(`ring ${field}[x]\nideal I = x^2 - a`);
    const algebra = new ScalarRestriction(fastQuotient(ring, presentation, unlimited), ring.field, unlimited);
    return { algebra, equations: algebra.equations(presentation.generators).map(homogenized) };
  };
  const [own, other] = ['Q(a: a^3 - 2)', 'Q(a: a^3 - 3)'].map(algebraOver);
  const [component] = new Representation(own.algebra, unlimited).components;
  expect(new Substitution(component, own.equations).vanishes(unlimited)).toBe(true);
  expect(new Substitution(component, other.equations).vanishes(unlimited)).toBe(false);
});

test.each(NUMBER_FIELDS.map((field) => [field.name, field]))(
  'in %s, small elements come back from their residues modulo a principal prime',
  (_, field) => {
    const ideal = principalPrimes(field, unlimited).next().value;
    const { modulus, coordinatesOf } = ideal.recovery(1);
    expect(modulus).toBe(ideal.prime);
    for (const element of integralBasis(field).elements) {
      const coordinates = coordinatesOf(ideal.residueField.indexOf(ideal.reduce(element)));
      expect(coordinates).toEqual(integralForm(field, [element]).numerators);
    }
  },
);
