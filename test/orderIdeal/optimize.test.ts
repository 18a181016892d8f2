import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { optimize } from '../../server/src/orderIdeal/choose/optimize';
import { buildSearchSpace } from '../../server/src/orderIdeal/searchSpace';
import { bruteForceOrderIdeals } from '../support/definition';
import { unlimited } from '../support/randomSystems';
import { bestScore, instances, scoreOf, wideWeights } from './instances';

async function expectBestOf(orderIdeals, space, weights) {
  const optimum = await optimize(space, weights, unlimited);
  expect(optimum?.score.toFraction()).toBe(bestScore(orderIdeals, weights)?.toFraction());
  if (!optimum) return;
  expect(orderIdeals).toContainEqual(optimum.orderIdeal);
  expect(scoreOf(optimum.orderIdeal, weights).equals(optimum.score)).toBe(true);
  expect(optimum.optimal).toBe(true);
  expect(optimum.upperBound.equals(optimum.score)).toBe(true);
}

describe('the optimum', () => {
  it.each([
    ['small weights', instances()],
    ['weights 300 orders of magnitude apart', instances({ weight: wideWeights })],
  ])('is the best of brute force, for %s', async (_, arbitrary) => {
    await fc.assert(
      fc.asyncProperty(arbitrary, ({ quotient, constraints, weights }) =>
        expectBestOf(
          bruteForceOrderIdeals(quotient, constraints),
          buildSearchSpace(quotient, constraints, unlimited),
          weights,
        ),
      ),
    );
  });
});
