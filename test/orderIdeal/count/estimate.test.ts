import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { binomial } from '../../../server/src/algebra/integers';
import { Control, Stopped } from '../../../server/src/control';
import { estimateCount } from '../../../server/src/orderIdeal/count/estimate/estimate';
import { intervalOf } from '../../../server/src/orderIdeal/count/estimate/interval';
import { OrderIdealSet } from '../../../server/src/orderIdeal/count/orderIdealSet';
import { fastQuotient } from '../../../server/src/quotient/f4/fastQuotient';
import { caseText } from '../../support/cases';
import { bbasisJson } from '../../support/command';
import { unlimited } from '../../support/randomSystems';
import { spaceOf } from './support';

const fastSpace = (text, options = {}) => spaceOf(text, { ...options, method: fastQuotient });

describe('the interval', () => {
  it('holds the count for about 95% of the seeds, and the estimates have no bias', () => {
    const spaces = [
      fastSpace(caseText('table-4')),
      fastSpace(`${caseText('table-4')}\nrequire x*y\nforbid z*u`),
      fastSpace(caseText('katsura-3'), { scope: 'all' }),
      fastSpace(`${caseText('table-3')}\nrequire x*y`, { scope: 'all' }),
      fastSpace(caseText('table-4'), { relaxation: 'sizes' }),
    ];
    let hits = 0;
    for (const [index, space] of spaces.entries()) {
      const { count } = new OrderIdealSet(space).count(unlimited);
      const estimates = Array.from({ length: 20 }, (_, seed) =>
        estimateCount(space, 100 * index + seed, 0.2, unlimited),
      );
      hits += estimates.filter(({ low, high }) => low <= count && count <= high).length;
      const mean = estimates.reduce((sum, { value }) => sum + Number(value), 0) / estimates.length;
      expect(Math.abs(mean / Number(count) - 1)).toBeLessThan(0.05);
      for (const { low, high } of estimates) expect(Number(high) / Number(low)).toBeLessThan(1.8);
    }
    // At a true 95%, fewer than 88 hits in 100 happen once in 700 times.
    expect(hits).toBeGreaterThanOrEqual(88);
  });

  it("is Student's, rounded outwards, beyond the range of doubles too", () => {
    // Mean 100, standard error 10 / sqrt(11), and the quantile 2.201: exp(0.06636) is 1.06861.
    const values = Array.from({ length: 12 }, (_, index) => Math.log(index % 2 ? 90 : 110));
    expect(intervalOf(values, 1000)).toEqual({ value: 100n, low: 93n, high: 107n });
    const huge = values.map((value) => value + Math.log(2) + 400 * Math.LN10);
    expect(intervalOf(huge, 1000).high).toBe(2138n * 10n ** 399n);
  });

  it('has some width where all draws agree', () => {
    const half = Array.from({ length: 15 }, (_, index) => `x${index + 1}`);
    const space = fastSpace(`ring GF(2)[x1..x30]\nideal ${half}, monomials(2)`, { relaxation: 'sizes' });
    const { low, high } = estimateCount(space, 0, 0.05, unlimited);
    expect(low).toBeLessThan(binomial(30, 15));
    expect(high).toBeGreaterThan(binomial(30, 15));
    expect(Number(high) / Number(low)).toBeLessThan(1.02);
  });
});

describe('an estimate', () => {
  it.each(['GF(9, a)', 'Q(i)'])('works over %s', (field) => {
    const space = fastSpace(caseText('table-3').replace('Q', field));
    const { count } = new OrderIdealSet(space).count(unlimited);
    expect(Number(estimateCount(space, 0, 0.05, unlimited).value) / Number(count)).toBeCloseTo(1, 0.6);
  });

  it('is refused where no draw ends in an order ideal', () => {
    const space = fastSpace(`${caseText('table-3')}\nrequire x, y, z, u, v`);
    expect(() => estimateCount(space, 0, 0.05, unlimited)).toThrow(/Too few random attempts/);
  });

  it('that is stopped keeps its finished draws, if they are enough', () => {
    const space = fastSpace(caseText('katsura-3'), { scope: 'all' });
    const stoppedAfter = (checkpoints) =>
      estimateCount(space, 0, 0.001, new Control({ isCancelled: () => checkpoints-- <= 0 }));
    expect(() => stoppedAfter(1)).toThrow(Stopped);
    const { low, high, stopped } = stoppedAfter(300);
    expect(stopped.reason).toBe('cancelled');
    expect(low <= 418n && 418n <= high).toBe(true);
  });

  it("holds the count of the sample's design of 12 runs", () => {
    const text = readFileSync(new URL('../../../samples/estimates.bb', import.meta.url), 'utf8');
    const space = fastSpace(text.replace('n = 23', 'n = 11'));
    const { count } = new OrderIdealSet(space).count(unlimited);
    const { low, high } = estimateCount(space, 0, 0.1, unlimited);
    expect(count).toBe(2_106_952n);
    expect(low <= count && count <= high).toBe(true);
  });

  it('comes beside the count, and depends on the seed', () => {
    const answer = (...words) =>
      bbasisJson(['count', '-', '--estimate', ...words], caseText('table-6')).system;
    const first = answer();
    expect(first).toMatchObject({ status: 'ok', estimate: { confidence: 0.95, seed: 0 } });
    expect(first.exact ? first.count === '1730' : Number(first.count) <= 1730).toBe(true);
    expect(answer('--seed', '0').estimate).toEqual(first.estimate);
    expect(answer('--seed', '1').estimate.value).not.toBe(first.estimate.value);
  });
});
