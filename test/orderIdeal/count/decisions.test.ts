import { expect, it } from 'vitest';
import { monomialKey } from '../../../server/src/algebra/monomial';
import { Decisions } from '../../../server/src/orderIdeal/count/decisions';
import { Restriction } from '../../../server/src/orderIdeal/count/matroid/restriction';
import { Pace } from '../../../server/src/orderIdeal/count/pace';
import { Terrain } from '../../../server/src/orderIdeal/count/terrain';
import { unlimited } from '../../support/randomSystems';
import { spaceOf } from './support';

it('a monomial in every basis is a dead end where its divisor is in none', () => {
  // With x chosen, y is in no basis, and nothing but y^2 can complete one.
  const space = spaceOf('ring Q[x, y]\nideal x - y, y^3\nscope all\nforbid x^2, x*y');
  const terrain = new Terrain(space);
  const decisions = new Decisions(terrain, 0, terrain.firstState());
  decisions.include(space.positions.get(monomialKey([1, 0])));
  const restriction = new Restriction(
    terrain.matroid(0),
    decisions.positions,
    decisions.size,
    new Pace(unlimited),
  );
  expect(restriction.tableau(decisions.verdicts).removeForced(decisions)).toBe(false);
});
