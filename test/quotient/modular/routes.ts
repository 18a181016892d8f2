import { expect } from 'vitest';
import { borderOf } from '../../../server/src/algebra/orderIdeal';
import { DEFAULT_TUNING } from '../../../server/src/quotient/modular/tuning';
import { NotZeroDimensional } from '../../../server/src/quotient/quotient';
import { monomialsUpTo, unlimited } from '../../support/randomSystems';

/** Tunings that send even the smallest input down each route. */
export const ROUTES = {
  plain: { ...DEFAULT_TUNING, plainWork: Infinity },
  modular: { ...DEFAULT_TUNING, plainWork: 0 },
  chance: { ...DEFAULT_TUNING, plainWork: 0, chanceAbove: 0 },
};

export function vectorTexts({ field }, vectors) {
  return Array.from(vectors, ({ indices, values }) =>
    Array.from(indices, (index, entry) => `${index}: ${field.format(values[entry])}`).join(', '),
  );
}

export function borderTexts(quotient, basis = quotient.orderIdeal, control = unlimited) {
  const { ring } = quotient;
  const border = borderOf(ring, basis).map((monomial) => ring.fromMonomial(monomial));
  return vectorTexts(ring, quotient.coordinates(border, control, basis));
}

export function expectSameVerdict(actual, expected) {
  if (expected instanceof NotZeroDimensional) return expect(actual).toStrictEqual(expected);
  const { ring } = expected;
  expect(actual.orderIdeal).toEqual(expected.orderIdeal);
  expect(borderTexts(actual)).toEqual(borderTexts(expected));
  const leading = (quotient) =>
    vectorTexts(ring, quotient.leadingCoordinates(monomialsUpTo(ring, 4), unlimited));
  expect(leading(actual)).toEqual(leading(expected));
}
