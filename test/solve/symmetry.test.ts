import { expect, test } from 'vitest';
import { stableSpanQuotient } from '../../server/src/quotient/paper/stableSpanQuotient';
import { lastSymmetricVariable } from '../../server/src/solve/rational/symmetry';
import { solveSystem } from '../../server/src/solve/solve';
import { systemOf } from '../support/parse';
import { unlimited } from '../support/randomSystems';

test.each([
  ['an exchange', 'x^2 + y + 1, 2*y^2 + 2*x + 2, z^2 + 3', [1, 1, 2]],
  ['a rotation', 'x^2 + y + 1, y^2 + z + 1, z^2 + x + 1', [2, 2, 2]],
  ['the reversal', 'x^2 + y + 1, z^2 + y + 1, y^2 + 3', [2, 1, 2]],
  ['another coefficient', 'x^2 + y + 1, y^2 + z + 1, z^2 + x + 2', [0, 1, 2]],
  ['another sign', 'x^2 + y + 1, y^2 - x + 1, z^2 + 3', [0, 1, 2]],
  ['a generator without a twin', 'x^2 + 1, y^2 + 1, z^2 + 1, x + y, z - y', [0, 1, 2]],
])('variables with the same values, given %s', (_, generators, twins) => {
  const { ring, presentation } = systemOf(`ring Q[x, y, z]; ideal ${generators}`);
  expect(twins.map((_, variable) => lastSymmetricVariable(presentation.generators, variable))).toEqual(twins);
  const quotient = stableSpanQuotient(ring, presentation, unlimited);
  expect(solveSystem(quotient, 15, unlimited, presentation)).toEqual(solveSystem(quotient, 15, unlimited));
});
