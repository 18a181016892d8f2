import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fastQuotient } from '../../../server/src/quotient/modular/fastQuotient';
import { NotZeroDimensional } from '../../../server/src/quotient/quotient';
import { stableSpanQuotient } from '../../../server/src/quotient/stableSpan/stableSpanQuotient';
import { bruteForceOrderIdeals } from '../../support/definition';
import {
  anyIdeals,
  monomialsUpTo,
  polynomialsOn,
  rings,
  smallQuotients,
  unlimited,
} from '../../support/randomSystems';
import { borderTexts, expectSameVerdict, ROUTES, vectorTexts } from './routes';

describe.each(Object.entries(ROUTES))('the %s route agrees with the stable span', (_, tuning) => {
  it('on zero-dimensional ideals and points, in any basis, before and after a proof', () => {
    fc.assert(
      fc.property(smallQuotients(), fc.nat(), ({ ring, presentation, quotient }, pick) => {
        const fast = fastQuotient(ring, presentation, unlimited, tuning);
        const bases = bruteForceOrderIdeals(quotient, { scope: 'all' });
        const basis = bases[pick % bases.length];
        expectSameVerdict(fast, quotient);
        expect(borderTexts(fast, basis)).toEqual(borderTexts(quotient, basis));
        fast.certify(unlimited, 'moderate');
        expect(fast.certainty.proven).toBe(true);
        expect(borderTexts(fast, basis)).toEqual(borderTexts(quotient, basis));
        expectSameVerdict(fast, quotient);
      }),
      { numRuns: 60 },
    );
  });

  it('on any ideal', () => {
    const verdicts = new Set();
    const systems = rings().chain((ring) => fc.tuple(fc.constant(ring), anyIdeals(ring, 2)));
    fc.assert(
      fc.property(systems, ([ring, presentation]) => {
        const expected = stableSpanQuotient(ring, presentation, unlimited);
        verdicts.add(
          expected instanceof NotZeroDimensional ? 'free' : Math.min(1, expected.orderIdeal.length),
        );
        expectSameVerdict(fastQuotient(ring, presentation, unlimited, tuning), expected);
      }),
      { numRuns: 150 },
    );
    expect(verdicts).toEqual(new Set(['free', 0, 1]));
  });

  it('on the normal forms of polynomials, up to powers that need squaring', () => {
    const requests = smallQuotients().chain((system) => {
      const { ring } = system;
      const low = monomialsUpTo(ring, 4);
      const monomials = [...low, ...low.map((monomial) => monomial.map((exponent) => 23 * exponent))];
      return fc.tuple(fc.constant(system), fc.array(polynomialsOn(ring, monomials), { maxLength: 3 }));
    });
    fc.assert(
      fc.property(requests, ([{ ring, presentation, quotient }, polynomials]) => {
        const forms = (method) => vectorTexts(ring, method.coordinates(polynomials, unlimited));
        expect(forms(fastQuotient(ring, presentation, unlimited, tuning))).toEqual(forms(quotient));
      }),
      { numRuns: 30 },
    );
  });
});
