import { afterEach, describe, expect, it, vi } from 'vitest';
import { rationals } from '../../../server/src/algebra/fields/rationals';
import { signatureOf } from '../../../server/src/algebra/orderIdeal';
import { SimdWorkspace } from '../../../server/src/modular/workspace/simdWorkspace';
import { evaluationCheck } from '../../../server/src/quotient/points/evaluationCheck';
import { NotZeroDimensional } from '../../../server/src/quotient/quotient';
import { caseText, expectedAnswers } from '../../support/cases';
import { systemOf } from '../../support/parse';
import { unlimited } from '../../support/randomSystems';
import { borderTexts, expectSameVerdict, fastOf, oracleOf, ROUTES } from './routes';
import { cliqueSystem, cyclic, eco, ideal, katsura } from './systems';

afterEach(() => vi.restoreAllMocks());

it.each(Object.entries(expectedAnswers).filter(([name]) => !name.endsWith('-prefer')))(
  'proves %s in plain arithmetic',
  (name, expected) => {
    const primes = vi.spyOn(SimdWorkspace.prototype, 'restart');
    const quotient = fastOf(systemOf(caseText(name)));
    if (expected.status === 'not-zero-dimensional') expect(quotient).toBeInstanceOf(NotZeroDimensional);
    else {
      expect(signatureOf(quotient.orderIdeal)).toEqual(expected.signature);
      expect(borderTexts(quotient).length).toBeGreaterThan(0);
      expect(quotient.certainty.proven).toBe(true);
    }
    expect(primes).not.toHaveBeenCalled();
  },
);

describe('a moderate effort', () => {
  it.each([
    ['cyclic-5', cyclic(5), /Buchberger/],
    ['katsura-6', katsura(6), /Bézout/],
    ['eco-7', eco(7), /Buchberger/],
    ['F(20, 6)', cliqueSystem(20, 6), /Buchberger/],
    ['a unit ideal', [katsura(4)[0], [...katsura(4)[1], 'u1*u2 - 5']], /exactly in Q\./],
  ])('proves %s, with the coefficients that were lifted', (_, [variables, generators], argument) => {
    const quotient = fastOf(ideal('Q', variables, generators), ROUTES.modular);
    const lifted = borderTexts(quotient);
    expect(quotient.certainty.proven).toBe(false);
    quotient.certify(unlimited, 'moderate');
    expect(quotient.certainty).toEqual({ proven: true, reason: expect.stringMatching(argument) });
    expect(borderTexts(quotient)).toEqual(lifted);
  });

  it.each(['Q', 'GF(32003)'])('leaves over %s to the full effort what is past its budget', (field) => {
    const quotient = fastOf(ideal(field, ...eco(6)), { ...ROUTES.chance, moderateWork: 100 });
    quotient.certify(unlimited, 'moderate');
    expect(quotient.certainty.proven).toBe(false);
    quotient.certify(unlimited, 'full');
    expect(quotient.certainty.proven).toBe(true);
  });
});

describe('random combinations over GF(p)', () => {
  it("need no further check where Bézout's bound is met", () => {
    expect(fastOf(ideal('GF(32003)', ...katsura(4)), ROUTES.chance).certainty.proven).toBe(true);
  });

  describe('that all vanish', () => {
    /** Chance finds nothing after the first matrix. */
    function spoilChance() {
      const combine = SimdWorkspace.prototype.addRandomCombination;
      const matrices = new Set();
      vi.spyOn(SimdWorkspace.prototype, 'addRandomCombination').mockImplementation(function (rules, count) {
        if (matrices.add(`${rules} ${count}`).size < 2) combine.call(this, rules, count);
      });
    }

    it('give a result that the proof refutes', () => {
      spoilChance();
      const quotient = fastOf(
        ideal('GF(32003)', ['x', 'y'], ['x^2 - y', 'y^2 - 1', 'x*y^3 - 1']),
        ROUTES.chance,
      );
      expect([quotient.orderIdeal.length, quotient.certainty.proven]).toEqual([4, false]);
      expect(() => quotient.certify(unlimited, 'full')).toThrow(/refuted/);
    });

    it('do not make an ideal seem positive-dimensional', () => {
      spoilChance();
      const system = ideal('GF(32003)', ['x', 'y'], ['x*y - 1', 'x^2 - y']);
      expectSameVerdict(fastOf(system, ROUTES.chance), oracleOf(system));
    });
  });
});

describe('points over Q', () => {
  const points = (list) => systemOf(`ring Q[x, y]\npoints P = ${list}`);

  it('are proven at once in general position, and otherwise by a check of the low corners', () => {
    expect(fastOf(points('(0, 0), (1, 2), (3, 1/2)'), ROUTES.modular).certainty.proven).toBe(true);
    const inLine = fastOf(points('(0, 0), (1, 2), (3, 6)'), ROUTES.modular);
    expect(inLine.certainty.proven).toBe(false);
    inLine.certify(unlimited, 'moderate');
    expect(inLine.certainty.proven).toBe(true);
  });

  it('accept the true normal form and no other', () => {
    const system = points('(0, 1/3), (1, 2), (3, 1/2)');
    const quotient = oracleOf(system);
    const check = evaluationCheck(rationals, system.presentation.points, quotient.orderIdeal, unlimited);
    const power = system.ring.fromMonomial([3, 2]);
    const [form] = quotient.coordinates([power], unlimited);
    expect(check(power, form)).toBe(true);
    expect(check(power, { ...form, values: form.values.with(0, form.values[0].add(rationals.one)) })).toBe(
      false,
    );
  });
});
