import fc from 'fast-check';
import { expect, it } from 'vitest';
import { degree, divides } from '../../server/src/algebra/monomial';
import { borderOf, cornersOf, divisorClosure, nextLayer } from '../../server/src/algebra/orderIdeal';
import { compute } from '../../server/src/api';
import { monomialsUpTo, rings } from '../support/randomSystems';

it('finds corners and next layers as their definitions do', () => {
  const orderIdeals = rings({ maximumVariables: 4 }).chain((ring) =>
    fc
      .subarray(monomialsUpTo(ring, 3))
      .map((monomials) => ({ ring, orderIdeal: divisorClosure(ring, monomials, Infinity) })),
  );
  fc.assert(
    fc.property(orderIdeals, ({ ring, orderIdeal }) => {
      const border = borderOf(ring, orderIdeal);
      const minimal = border.filter(
        (monomial) => !border.some((other) => other !== monomial && divides(other, monomial)),
      );
      expect(cornersOf(ring, orderIdeal)).toEqual(minimal);
      const ofDegree = (monomials, total) => monomials.filter((monomial) => degree(monomial) === total);
      expect(nextLayer(ring, ofDegree(orderIdeal, 2))).toEqual(
        ofDegree([...orderIdeal, ...minimal], 3).sort(ring.compare),
      );
    }),
  );
});

it('chooses among 256 variables without listing the layer above the top one', async () => {
  const chain = Array.from({ length: 255 }, (_, index) => `x${index + 1} - x${index + 2}`);
  const { systems } = await compute(`ring GF(7)[x1..x256]\nideal ${chain}, x256^3 - 2\nprefer x1`);
  expect(systems[0]).toMatchObject({ orderIdeal: ['1', 'x1', 'x1^2'], optimal: true });
});
