import { describe, expect, it } from 'vitest';
import { casePath, caseText } from '../support/cases';
import { bbasis, bbasisJson, benchmarkPath } from '../support/command';

const EXAMPLE = caseText('no-term-ordering');
const CIRCLE = 'ring Q[x, y]\nideal x^2 + y^2 = 1, x*y = 0.25\n';

describe('answers in JSON', () => {
  it('info', () => {
    const { status, system, diagnostics } = bbasisJson(['info', '-'], CIRCLE);
    expect([status, diagnostics]).toEqual([0, []]);
    expect(system).toMatchObject({
      name: 'I1',
      status: 'ok',
      field: 'Q',
      variables: ['x', 'y'],
      proven: true,
    });
    expect(system).toMatchObject({ dimension: 4, signature: [1, 2, 1], orderIdeal: ['1', 'y', 'x', 'y^2'] });
  });

  it.each(['fast', 'stable-span'])('compute on a preferred order ideal, by the %s method', (method) => {
    const { system } = bbasisJson(
      ['compute', '-', '--method', method],
      `${CIRCLE}prefer x^2: 1/2\nreduce y^2, x^2 + y^2 - 1`,
    );
    expect(system).toMatchObject({ orderIdeal: ['1', 'y', 'x', 'x^2'], score: '1/2', optimal: true });
    expect(system.normalForms).toEqual(['-x^2 + 1', '0']);
    expect(system.basis).toEqual([
      { border: 'y^2', polynomial: 'y^2 + x^2 - 1' },
      { border: 'x*y', polynomial: 'x*y - 1/4' },
      { border: 'x^2*y', polynomial: 'x^2*y - 1/4*x' },
      { border: 'x^3', polynomial: 'x^3 - x + 1/4*y' },
    ]);
  });

  it('the unit ideal', () => {
    const path = casePath('not-colourable');
    const basis = [{ border: '1', polynomial: '1' }];
    expect(bbasisJson(['compute', path]).system).toMatchObject({
      status: 'ok',
      dimension: 0,
      signature: [],
      basis,
    });
    expect(bbasisJson(['list', path]).system.orderIdeals).toEqual([[]]);
    expect(bbasisJson(['matrices', path]).system.matrices).toEqual([[], [], [], []]);
    expect(bbasis(['info', path]).stdout).toContain('no solutions');
  });

  it('a millionth power over a finite field', () => {
    // x has order 12 modulo 13 where x = 2, and 10^6 = 4 modulo 12.
    const { system } = bbasisJson(['compute', '-'], 'ring GF(13)[x]\nideal (x - 2)(x - 1)\nreduce x^1000000');
    expect(system.normalForms).toEqual(['2*x - 1']);
  });

  it('matrices, whose column j is the image of monomial j', () => {
    const { system } = bbasisJson(['matrices', '-'], 'ring GF(7)[x, y]\nideal x^2 = 3x - 1, y = 2');
    expect(system.orderIdeal).toEqual(['1', 'x']);
    expect(system.matrices).toEqual([
      [
        ['0', '6'],
        ['1', '3'],
      ],
      [
        ['2', '0'],
        ['0', '2'],
      ],
    ]);
  });

  it('count, list and sample', () => {
    const counted = bbasisJson(['count', '-', '--containment'], EXAMPLE).system;
    expect(counted).toMatchObject({ count: '5', exact: true });
    const listed = bbasisJson(['list', '-'], EXAMPLE).system.orderIdeals;
    expect(new Set(listed.map(String)).size).toBe(5);
    for (const { monomial, count } of counted.containment) {
      expect(String(listed.filter((orderIdeal) => orderIdeal.includes(monomial)).length)).toBe(count);
    }
    expect(bbasisJson(['list', '-', '--limit', '2'], EXAMPLE).system.orderIdeals).toEqual(listed.slice(0, 2));
    const draw = (seed) =>
      bbasisJson(['sample', '-', '--size', '9', '--seed', seed], EXAMPLE).system.orderIdeals;
    expect(draw('1')).toHaveLength(9);
    expect(draw('1')).toEqual(draw('1'));
    expect(draw('1')).not.toEqual(draw('2'));
    expect(bbasisJson(['count', casePath('table-3'), '--relax', 'sizes']).system.count).toBe('1260');
  });

  it('optimize, with the term ordering and the exchanges', () => {
    const { system } = bbasisJson(['optimize', '-', '--exchanges'], `${EXAMPLE}\norder ideal x^2, y^3`);
    expect(system.termOrdering.weights).toBeUndefined();
    expect(system.exchanges).toContainEqual({ leaving: 'x^2', entering: 'x*y' });
  });

  it('solve', () => {
    const { system } = bbasisJson(['solve', '-', '--digits', '20'], 'ring Q[x]\nideal (x^2 - 2)^2');
    expect(system).toMatchObject({ distinct: 2, real: 2 });
    expect(system.solutions[1]).toMatchObject({ point: [['1.4142135623730950488', '0']], multiplicity: 2 });
  });

  it('text from polytope, export and import', () => {
    expect(bbasisJson(['polytope', '-'], EXAMPLE).system.text).toBe(
      bbasis(['polytope', '-'], EXAMPLE).stdout,
    );
    const exported = bbasis(['export', '-', '--to', 'msolve'], CIRCLE).stdout;
    expect(bbasisJson(['info', '-'], bbasisJson(['import', '-'], exported).text).system.dimension).toBe(4);
  });
});

describe('systems without an answer', () => {
  it('names the unused variable', () => {
    const { status, system, diagnostics } = bbasisJson(['compute', casePath('unused-variable')]);
    expect([status, system.status]).toEqual([1, 'not-zero-dimensional']);
    expect(system.message).toContain('t is declared but unused');
    expect(diagnostics).toMatchObject([{ line: 3, column: 1, code: 'not-zero-dimensional' }]);
  });

  it('marks the conflicting items alone, and counts 0', () => {
    const text = `${CIRCLE}require x, x^2\nrequire y^2`;
    const { status, system, diagnostics } = bbasisJson(['optimize', '-'], text);
    expect([status, system.status]).toEqual([1, 'no-order-ideal']);
    expect(diagnostics.map(({ line, column }) => [line, column])).toEqual([
      [3, 12],
      [4, 9],
    ]);
    expect(bbasisJson(['count', '-'], text)).toMatchObject({
      status: 0,
      system: { status: 'ok', count: '0' },
    });
    expect(bbasisJson(['list', '-'], text).system.status).toBe('no-order-ideal');
    expect(bbasisJson(['sample', '-'], text).system.status).toBe('no-order-ideal');
  });

  it('finds the conflict within the relaxation that was asked for', () => {
    const message = (relaxation, clauses) =>
      bbasisJson(['optimize', '-', '--relax', relaxation], `${caseText('table-1')}\n${clauses}`).system
        .message;
    expect(message('sizes', 'require x^3, x^4, y^4')).toMatch(
      /"sizes" meets "require x\^4" and "require y\^4" together/,
    );
    expect(message('closure', 'require x^3, x^4, y^4\nforbid y^2')).toMatch(
      /meets "require y\^4" and "forbid y\^2" together/,
    );
    expect(message('closure', 'require x^3, y^5\nforbid x')).toMatch(/meets "require y\^5"\.$/);
  });

  it('says why a given order ideal fails', () => {
    const message = (clauses) => bbasisJson(['compute', '-'], CIRCLE + clauses).system.message;
    expect(message('order ideal x, y')).toMatch(/3.*4|4.*3/);
    expect(message('order ideal x*y')).toContain('x*y - 1/4');
    expect(message('order ideal x^2, y\nforbid x^2')).toContain('"forbid x^2"');
    const counted = bbasisJson(['count', '-'], `${CIRCLE}order ideal x*y`);
    expect(counted).toMatchObject({
      status: 0,
      system: { count: '0' },
      diagnostics: [{ severity: 'warning' }],
    });
  });

  it('answers the sound systems beside a faulty one', () => {
    const text = 'ring Q[x]\nideal A = x^2 +* 1\nideal B = x^3';
    const { status, systems } = bbasisJson(['info', '-'], text);
    expect([status, ...systems.map((system) => system.status)]).toEqual([1, 'invalid', 'ok']);
    expect(bbasisJson(['info', '-', '--system', 'B'], text)).toMatchObject({ status: 0, diagnostics: [] });
    expect(bbasis(['info', '-'], text).stderr).toMatch(/^<stdin>:2:\d+: error: /);
  });

  it('labels a count that ran out of time as a lower bound', () => {
    const text = `ring GF(32003)[x1..x9]\npoints ${Array.from({ length: 120 }, (_, point) => `(${Array.from({ length: 9 }, (_, axis) => (((point + 2) ** 3 * (axis + 3) ** 5 + axis) % 101) % 3)})`)}`;
    const { status, system } = bbasisJson(['count', '-', '--timeout', '3'], text);
    expect([status, system.status, system.exact]).toEqual([3, 'limit', false]);
    expect(system.message).toContain('lower bound');
  });

  it('stops the quotient at the time limit, and refuses input past a limit', () => {
    const late = bbasisJson([
      'info',
      benchmarkPath('katsura-10-p'),
      '--method',
      'stable-span',
      '--timeout',
      '0.2',
    ]);
    expect([late.status, late.system.status]).toEqual([3, 'limit']);
    const large = bbasisJson(['info', '-'], 'ring Q[x, y]\nideal (x + y + 1)^99999999');
    expect([large.status, large.system.status]).toEqual([3, 'limit']);
  });
});
