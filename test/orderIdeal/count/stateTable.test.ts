import fc from 'fast-check';
import { expect, it } from 'vitest';
import { StateTable } from '../../../server/src/orderIdeal/count/stateTable';

it('a state table behaves as a map, and refuses what its budget does not cover', () => {
  const states = fc.array(fc.constantFrom(0, 1, -1, 2 ** 30, -(2 ** 31)), { minLength: 3, maxLength: 3 });
  const counts = fc.oneof(
    fc.nat(),
    fc.constantFrom(0, Number.MAX_SAFE_INTEGER),
    fc.bigInt(2n ** 53n, 2n ** 90n),
  );
  const updates = fc.array(fc.tuple(states, counts), { maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(updates, fc.constantFrom(0, 1000, 1e6), (pairs, bytes) => {
      const budget = { bytes };
      const table = new StateTable(3, budget);
      const expected = new Map();
      for (const [state, count] of pairs) {
        if (table.set(state, count)) expected.set(state.join(), count);
        else expect(budget.bytes).toBeLessThan(1000);
        expect(table.get(state)).toBe(expected.get(state.join()));
      }
      expect(new Map([...table.entries()].map(([state, count]) => [state.join(), count]))).toEqual(expected);
      expect(budget.bytes).toBeGreaterThanOrEqual(0);
      table.release();
      expect(budget.bytes).toBe(bytes);
    }),
  );
});
