import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compute, count, info } from '../../server/src/api';
import { plainWorkspace } from '../../server/src/modular/workspace/choice';
import { Meter } from '../../server/src/modular/workspace/meter';
import { f4 } from '../../server/src/quotient/f4/groebner/f4';
import { basisPolynomials } from '../../server/src/quotient/f4/reducedBasis';
import { leadingDegree, withLowerDegrees } from '../../server/src/quotient/highDegrees/lowering';
import { anyIdeals, monomialsUpTo, polynomialsOn, rings, unlimited } from '../support/randomSystems';

const reducedBasis = (ring, generators) =>
  basisPolynomials(ring, f4(ring, generators, plainWorkspace(ring.field, new Meter(unlimited))));

it('keeps the ideal when it lowers degrees', () => {
  const systems = rings({ maximumVariables: 2 }).chain((ring) =>
    fc.tuple(
      fc.constant(ring),
      anyIdeals(ring, 2),
      fc.integer({ min: 0, max: 2 }),
      fc.array(polynomialsOn(ring, monomialsUpTo(ring, 9), 2), { minLength: 1, maxLength: 2 }),
    ),
  );
  const top = (generators) => Math.max(...generators.map(leadingDegree));
  let fallen = 0;
  fc.assert(
    fc.property(systems, ([ring, low, kept, high]) => {
      const generators = [...low.generators.slice(0, kept), ...high.filter(({ length }) => length > 0)];
      const lowered = withLowerDegrees(ring, generators, unlimited, 2);
      if (top(lowered) < top(generators)) fallen++;
      expect(reducedBasis(ring, lowered)).toEqual(reducedBasis(ring, generators));
    }),
    { numRuns: 300 },
  );
  expect(fallen).toBeGreaterThan(50);
});

const answerTo = async (text) => (await info(text, { timeout: 60 })).systems[0];

it.each([
  ['ring Q[x]; ideal x^100000000 - 1, x^2 - 1', 2],
  ['ring Q[x]; ideal x^100000001 - 1, x^2 - 1', 1],
  // The roots of unity of the exponents' greatest common divisor.
  ['ring GF(7)[x]; ideal x^(12*10^7) - 1, x^(12*6180339) - 1', 12],
  ['ring Q[x, y]; ideal x^(10^8)*y^(10^8) - 1, x^2 - 1, y^3 - 1', 2],
  ['ring GF(2^61 - 1)[x]; ideal x^2 - 2, x^(2*10^14) - 2^(10^14)', 2],
  // 2 is a square modulo this prime, and -1 is none.
  ['ring GF(2^31 - 1)[x]; ideal (x^2 - 2)*(x^2 + 1), x^(2^31 - 1) - x', 2],
  // The low generators alone are past the limit.
  ['ring Q[x, y]; ideal x^1000 - 1, y^101 - 1, x^4001 - 1', 101],
  ['ring Q[x, y]; ideal x^(10^8) - x^(10^8 - 2), x^3 - x, y - x, x != 0', 2],
  // Of x = -1, 0, 1, the exclusions leave two, one, and none.
  ['ring Q[x, y]; ideal x^3 - x, y^2 - x - 2, x != k for k in 1..1000', 4],
  ['ring GF(1009)[x, y]; ideal x^3 - x, y^2 - x - 2, x != k for k in 0..1000', 2],
  ['ring Q[x, y]; ideal x^3 - x, y^2 - x - 2, x != k for k in -1..300', 0],
  // Bézout's number is past the limit, but nearly all of those solutions lie at infinity.
  ['ring Q[x, y]; ideal x^(10^6) - y^(10^6) + x^3, y - x', 3],
])('%s has dimension %i', async (text, dimension) => {
  expect(await answerTo(text)).toMatchObject({ status: 'ok', dimension, proven: true });
});

it.each(['x^1000000, y - x', 'x^100000000 - 1, y - x - 1'])('refuses %s for its dimension', async (ideal) => {
  expect(await answerTo(`ring Q[x, y]; ideal ${ideal}`)).toMatchObject({
    status: 'limit',
    message: "The quotient's dimension is above the limit of 100000.",
  });
});

it('lowers the generators without parameters', async () => {
  const { systems } = await compute('ring Q(a)[x, y]; ideal x^100000001 - 1, x^2 - 1, y - a*x');
  expect(systems[0].basis.map(({ polynomial }) => polynomial)).toEqual(['y - a', 'x - 1']);
});

it('counts a large, thin quotient under scope all', async () => {
  // The powers of x repeat from x^70 on, and those of y likewise, so the box is the only order ideal.
  const { systems } = await count('ring Q[x, y]; ideal x^70 - 1, y^70 - 1; scope all');
  expect(systems[0]).toMatchObject({ count: '1', exact: true });
});
