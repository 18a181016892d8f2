import { expect } from 'vitest';
import { optimize } from '../../server/src/orderIdeal/choose/optimize';
import { unlimited } from '../support/randomSystems';
import { bestScore, scoreOf } from './instances';

/** The search proves one of the best of the given order ideals optimal, or that there is none. */
export async function expectBestOf(orderIdeals, space, weights) {
  const optimum = await optimize(space, weights, unlimited);
  expect(optimum?.score.toFraction()).toBe(bestScore(orderIdeals, weights)?.toFraction());
  if (!optimum) return undefined;
  expect(orderIdeals.map(String)).toContain(String(optimum.orderIdeal));
  expect(scoreOf(optimum.orderIdeal, weights).equals(optimum.score)).toBe(true);
  expect([optimum.optimal, optimum.upperBound.toFraction()]).toEqual([true, optimum.score.toFraction()]);
  return optimum;
}
