import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SmallPrimeField } from '../../../server/src/algebra/fields/primeFields';
import { FiniteFieldWorkspace } from '../../../server/src/modular/workspace/finiteFieldWorkspace';
import { Arena } from '../../../server/src/modular/workspace/heap';
import { Meter } from '../../../server/src/modular/workspace/meter';
import { SimdWorkspace } from '../../../server/src/modular/workspace/simdWorkspace';
import { RULE_WORDS, supportOf, writeRule } from '../../../server/src/modular/workspace/workspace';
import { conway } from '../../support/extensions';
import { unlimited } from '../../support/randomSystems';

/** 46337 and 46349 lie on the two sides of the step from 16 lanes to 8. */
const PRIMES = [2, 3, 32003, 46337, 46349, 65521, 2 ** 30 + 3, 2 ** 31 - 1];

/** Rule i replaces column i + 1 by values on the first columns, at most those before it. The last rule acts first. */
function prepare(workspace, rules) {
  const arena = new Arena(workspace.heap);
  const width = rules.length + 1;
  const columns = arena.storeRange(width);
  const vector = (values) => ({ columns, values: workspace.store(values, arena), length: values.length });
  const list = arena.allocate(RULE_WORDS * rules.length);
  rules.toReversed().forEach((values, index) => {
    const side = vector(values);
    writeRule(workspace.heap.words, list + RULE_WORDS * index, rules.length - index, side);
  });
  workspace.widen(width);
  const takeLane = (lane) => {
    const support = supportOf(workspace, lane, columns, width, arena);
    const values = workspace.read(
      workspace.take(lane, support.columns, support.length, arena),
      support.length,
    );
    return [Array.from(workspace.heap.view(support.columns, support.length)), Array.from(values)];
  };
  return { vector, list, takeLane };
}

function reduce(workspace, rules, ruleCount, rows) {
  const { vector, list, takeLane } = prepare(workspace, rules);
  const results = [];
  for (let first = 0; first < rows.length; first += workspace.lanes) {
    const batch = rows.slice(first, first + workspace.lanes);
    batch.forEach((row, lane) => workspace.place(lane, vector(row)));
    workspace.substitute(list, ruleCount);
    results.push(...batch.map((_, lane) => takeLane(lane)));
  }
  return results;
}

const FIELDS = [
  ...PRIMES.map((prime) => new SmallPrimeField(prime)),
  ...[1, 2, 5, 8, 9, 13, 16].map((degree) => conway(2, degree)),
];

describe.each(FIELDS.map((field) => [field.name, field]))('the kernel over %s', (_, field) => {
  const largest = Number(field.size) - 1;
  const twins = () =>
    [SimdWorkspace, FiniteFieldWorkspace].map((Kind) => new Kind(field, new Meter(unlimited)));
  const residues = fc.oneof(fc.nat(largest), fc.constantFrom(0, 1, largest));
  const vectors = (length) => fc.array(residues, { minLength: length, maxLength: length });
  const triangles = (count) => fc.tuple(...Array.from({ length: count }, (_, index) => vectors(index + 1)));

  it('substitutes as its plain twin does', () => {
    const rows = fc.array(vectors(13), { minLength: 1, maxLength: 20, size: 'max' });
    fc.assert(
      fc.property(triangles(12), fc.nat(12), rows, (rules, ruleCount, someRows) => {
        const [fast, plain] = twins().map((workspace) => reduce(workspace, rules, ruleCount, someRows));
        expect(fast).toEqual(plain);
      }),
      { numRuns: 15 },
    );
  });

  it('does not overflow on a long sum of the largest products', () => {
    const rules = Array.from({ length: 600 }, (_, index) =>
      Array(index + 1)
        .fill(0)
        .with(0, largest),
    );
    const [fast, plain] = twins().map((workspace) =>
      reduce(workspace, rules, 600, [Array(601).fill(largest)]),
    );
    expect(fast).toEqual(plain);
  });

  it('substitutes runs of rules on the same columns as its plain twin does', () => {
    const runs = fc.tuple(...Array.from({ length: 30 }, (_, index) => vectors(index < 11 ? 1 : 12)));
    fc.assert(
      fc.property(runs, fc.nat(30), vectors(31), (rules, ruleCount, row) => {
        const [fast, plain] = twins().map((workspace) => reduce(workspace, rules, ruleCount, [row]));
        expect(fast).toEqual(plain);
      }),
      { numRuns: 15, examples: [[Array(30).fill([largest]), 30, Array(31).fill(largest)]] },
    );
  });

  it('substitutes long rules four at a time as its plain twin does, at the ends of their range', () => {
    const edges = fc.constantFrom(0, largest, largest >> 1, Math.min(largest, (largest >> 1) + 1));
    const long = (length) =>
      fc.oneof(
        vectors(length),
        edges.map((value) => Array(length).fill(value)),
      );
    const runs = fc.tuple(...Array.from({ length: 11 }, () => long(50)));
    fc.assert(
      fc.property(runs, fc.array(long(61), { minLength: 1, maxLength: 8 }), (run, rows) => {
        const rules = [...Array(49).fill([1]), ...run];
        const [fast, plain] = twins().map((workspace) => reduce(workspace, rules, run.length, rows));
        expect(fast).toEqual(plain);
      }),
      {
        numRuns: 15,
        examples: [
          [
            Array(11).fill(Array(50).fill(largest)),
            [0, 1].map((step) => Array(61).fill(Math.min(largest, (largest >> 1) + step))),
          ],
        ],
      },
    );
  });

  it('forms random combinations that differ and lie in the span of the rules', () => {
    const [rules] = fc.sample(triangles(90), 1);
    for (const workspace of twins()) {
      const { list, takeLane } = prepare(workspace, rules);
      const lanes = [...Array(workspace.lanes).keys()];
      const draws = [0, 1].flatMap(() => {
        workspace.addRandomCombination(list, rules.length);
        return lanes.map((lane) => takeLane(lane).join());
      });
      expect(new Set(draws).size).toBe(draws.length);
      workspace.addRandomCombination(list, rules.length);
      workspace.substitute(list, rules.length);
      expect(lanes.map(takeLane)).toEqual(lanes.map(() => [[], []]));
    }
  });
});

it('stops with the reason "memory" when the heap cannot grow, and stays usable', () => {
  const workspace = new SimdWorkspace(new SmallPrimeField(7), new Meter(unlimited));
  expect(() => workspace.widen(2 ** 27)).toThrow(expect.objectContaining({ reason: 'memory' }));
  expect(reduce(workspace, [[3]], 1, [[1, 1]])).toEqual([[[0], [4]]]);
});
