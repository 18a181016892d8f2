import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lensesFor } from '../../server/src/lsp/codeLens';

const titles = (summary, running = undefined) =>
  lensesFor({ name: 'I', stale: false, summary, running }).map(([title]) => title);

it('the line has at most 60 characters, with Solve among them', () => {
  const digits = fc.integer({ min: 1, max: 99 }).chain((length) => fc.bigInt(0n, 10n ** BigInt(length)));
  const summary = fc.record({
    dimension: fc.integer({ min: 1, max: 99_999 }),
    proven: fc.boolean(),
    count: fc.option(fc.record({ value: digits.map(String), exact: fc.boolean() }), { nil: undefined }),
  });
  fc.assert(
    fc.property(summary, fc.constantFrom(undefined, { message: 'solving' }), (summary, running) => {
      const line = titles(summary, running);
      expect(line.join(' | ').length).toBeLessThanOrEqual(60);
      expect(line).toContain('Solve');
      expect(line[0].includes('unproven')).toBe(!summary.proven);
    }),
    { numRuns: 2000 },
  );
});

it.each([
  [{ value: '1234567', exact: true }, true, '1,234,567 order ideals'],
  [{ value: '1999999999999999', exact: true }, true, '≈ 1.9e15 order ideals'],
  [{ value: '1999999999999999', exact: false }, false, '≥ 1.9e15 bases'],
  [undefined, true, 'Count order ideals'],
])('abridges %j only as far as it must', (count, proven, title) => {
  expect(titles({ dimension: 128, proven, count }).at(-1)).toBe(title);
});

it('offers an estimate after a stopped count, until one has been tried', () => {
  const last = (count) =>
    titles({ dimension: 20, proven: true, count: { value: '27000000', ...count } }).slice(3);
  expect(last({ exact: false })).toEqual(['≥ 2.7e7 bases', 'Estimate']);
  expect(last({ exact: false, estimate: null })).not.toContain('Estimate');
  expect(last({ exact: true })).not.toContain('Estimate');
});
