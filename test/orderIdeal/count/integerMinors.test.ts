import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { absoluteDeterminant } from '../../../server/src/algebra/linear/bareiss';
import { OrderIdealSet } from '../../../server/src/orderIdeal/count/orderIdealSet';
import { CountingKernel } from '../../../server/src/orderIdeal/matroid/countingKernel';
import { IntegerMinors } from '../../../server/src/orderIdeal/matroid/integerMinors';
import { integerTableau } from '../../../server/src/orderIdeal/matroid/integerTableau';
import { fastQuotient } from '../../../server/src/quotient/f4/fastQuotient';
import { benchmarkPath } from '../../support/command';
import { unlimited } from '../../support/randomSystems';
import { spaceOf } from './support';

const kernel = new CountingKernel();
const floats = kernel.reserve(64 * 64);

function countInKernel({ rows, determinant }) {
  const entries = [...rows[0].keys()].flatMap((column) => rows.map((row) => row[column]));
  new Float32Array(kernel.words.buffer, floats).set(entries);
  return kernel.functions.countIntegerBases(floats, rows[0].length, rows.length, determinant);
}

/** The absolute determinant of each basis that holds `chosen`. */
function minorsOf(vectors, chosen = []) {
  if (chosen.length === (chosen[0] ?? vectors[0])?.length) {
    const minor = Number(
      absoluteDeterminant(
        chosen.map((vector) => vector.map(BigInt)),
        unlimited,
      ),
    );
    return minor === 0 ? [] : [minor];
  }
  return vectors.flatMap((vector, index) => minorsOf(vectors.slice(index + 1), [...chosen, vector]));
}

const gcd = (left, right) => (right === 0 ? left : gcd(right, left % right));
const tableauOf = (vectors, contracted) =>
  integerTableau(
    vectors.map((vector) => Float64Array.from(vector)),
    contracted,
  );

/** Some vectors, of which the first are contracted, and leave a rank of 4 or more. */
const minors = (entries) =>
  fc
    .record({
      rank: fc.integer({ min: 4, max: 8 }),
      spare: fc.integer({ min: 0, max: 4 }),
      contracted: fc.nat(2),
    })
    .chain(({ rank, spare, contracted }) => {
      const [dimension, size] = [rank + contracted, rank + contracted + spare];
      const vector = fc.array(fc.constantFrom(...entries), { minLength: dimension, maxLength: dimension });
      return fc.tuple(
        fc.noBias(fc.array(vector, { minLength: size, maxLength: size })),
        fc.constant(contracted),
      );
    });

describe('the bases among integer vectors', () => {
  it.each([[[0, 0, 1, -1]], [[1, -1]], [[0, 0, 0, 1, 2, 4]], [[1, -1, 0, 3, -5]]])(
    'are those of a plain search, or refused for a large minor, with the entries %j',
    (entries) => {
      fc.assert(
        fc.property(minors(entries), ([vectors, contracted]) => {
          const expected = minorsOf(vectors.slice(contracted), vectors.slice(0, contracted));
          const tableau = tableauOf(vectors, contracted);
          const common = expected.reduce(gcd, 0);
          const isSmall = expected.length > 0 && Math.max(...expected) <= 2896 * common;
          if (isSmall) expect(expected).toContain(tableau.determinant * common);
          const count = tableau ? countInKernel(tableau) : -1;
          expect(isSmall ? [expected.length] : [expected.length, -1]).toContain(count);
        }),
        { numRuns: 30 },
      );
    },
  );

  it('are refused where floats would confuse two slopes', () => {
    const units = [0, 1, 2, 3].map((unit) => [0, 1, 2, 3].map((place) => +(place === unit)));
    const withSlopes = (size) => [[size, size + 1, 0, 0], [size + 1, size + 2, 0, 0], ...units];
    const count = (vectors) =>
      countInKernel({ rows: units.map((_, row) => vectors.map((vector) => vector[row])), determinant: 1 });
    expect(count(withSlopes(2894))).toBe(6);
    expect(count(withSlopes(8000))).toBe(-1);
  });

  it('give the count of a design that residues give', () => {
    const design = readFileSync(benchmarkPath('count-plackett-burman-20'), 'utf8');
    const space = spaceOf(
      `${design}forbid x[k] for k in 9..19`.replace('x1..x19', 'x[1..19]') + ', x1*x2, x3*x4, x5*x6, x1*x7',
      { method: fastQuotient },
    );
    const countOf = () => new OrderIdealSet(space).count(unlimited).count;
    const counted = vi.spyOn(IntegerMinors.prototype, 'count');
    const count = countOf();
    expect(counted.mock.results.some(({ value }) => value > 0)).toBe(true);
    counted.mockReturnValue(undefined);
    expect(countOf()).toBe(count);
    counted.mockRestore();
  });
});
