import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { caseText } from '../support/cases';
import { bbasisJson } from '../support/command';
import { eventually, openEditor } from './editor';

const CIRCLE = 'ring Q[x, y]\nideal I = x^2 + y^2 - 1, 4x*y - 1\n';

async function computedEditor(snippet, options = {}) {
  const editor = await openEditor(snippet, options);
  return Object.assign(editor, { view: await editor.computed() });
}

describe('hover', () => {
  it.each([
    ['reduce ‸y^2', /`y\^2` · \*\*in the order ideal\*\* · weight 0/],
    ['reduce ‸x^2', /on the border.*-y\^2 \+ 1/s],
    ['reduce x^2*‸y^2', /beyond the border.*1\/16/s],
    ['prefer ‸x^2: 3/2', /in the order ideal.*weight 3\/2/],
    ['reduce x^2 ‸+ y^2 - 1', /polynomial \(it lies in the ideal\)/],
    ['let f = x^2 + y^2 + 2\nreduce ‸f', /polynomial:\n```borderbasis\n3\n/],
  ])('on %j', async (clause, expected) => {
    const editor = await computedEditor(CIRCLE + clause);
    await eventually(editor.hover).toMatch(expected);
  });

  it("on a system's name gives its signature and count", async () => {
    const editor = await computedEditor(CIRCLE.replace('I', '‸I'), { client: {} });
    await eventually(editor.hover).toContain('I: dimension 4, signature (1, 2, 1) · 2 order ideals');
  });

  it('gives the share of order ideals once counted', async () => {
    const editor = await computedEditor(`${caseText('table-3')}\nreduce ‸x`);
    await editor.request('borderBasis/count', editor.view);
    expect(await editor.hover()).toContain('in 24 of 30 order ideals');
  });

  it('marks an estimate as one, and keeps the lower bound beside it', async () => {
    const path = join(import.meta.dirname, '../bench/systems/count-katsura-5.bb');
    const editor = await computedEditor(readFileSync(path, 'utf8').replace('I =', '‸I ='), { client: {} });
    await editor.request('borderBasis/estimate', editor.view);
    expect((await editor.systems())[0].summary.count).toMatchObject({ exact: false, estimate: { seed: 0 } });
    expect(await editor.hover()).toMatch(/estimated.*95.*confidence interval/);
  });

  it('shows no normal form of an ideal that has since been edited', async () => {
    const editor = await computedEditor(`${CIRCLE}reduce ‸x^2`);
    await editor.type(`${CIRCLE.replace('- 1,', '- 2,')}reduce ‸x^2`);
    expect(await editor.hover()).toMatch(/^[^+]*Save/);
    await editor.save();
    await eventually(editor.hover).toContain('-y^2 + 2');
  });
});

it('code lenses show the size, and a cheap count without a click', async () => {
  const editor = await computedEditor(CIRCLE);
  await eventually(editor.lenses).toEqual(['dimension 4', 'Basis', 'Solve', '2 order ideals']);
  await editor.type(`${CIRCLE}prefer x^2`);
  await editor.save();
  await editor.computed();
  expect(await editor.lenses()).toContain('2 order ideals');
  await editor.type(`${CIRCLE}forbid x^2`);
  await editor.save();
  await editor.computed();
  expect(await editor.lenses()).not.toContain('2 order ideals');
  await eventually(editor.lenses).toContain('1 order ideal');
});

it.each([
  ['', false],
  ['prefer x: 0', false],
  ['require x^2', false],
  ['prefer x^5', true],
])('the summary of %j says whether there is a preference', async (clause, hasPreference) => {
  const editor = await computedEditor(CIRCLE + clause);
  expect((await editor.systems())[0].summary).toMatchObject({ score: '0', hasPreference });
});

describe('a question finds the cheap proof that the command finds', () => {
  // Too large to be proven unasked, and small enough for a cheap proof.
  const ECO = `ring Q[x1..x8]
ideal
  (x1 + x1*x2 + x2*x3 + x3*x4 + x4*x5 + x5*x6 + x6*x7)*x8 - 1,
  (x2 + x1*x3 + x2*x4 + x3*x5 + x4*x6 + x5*x7)*x8 - 2,
  (x3 + x1*x4 + x2*x5 + x3*x6 + x4*x7)*x8 - 3,
  (x4 + x1*x5 + x2*x6 + x3*x7)*x8 - 4,
  (x5 + x1*x6 + x2*x7)*x8 - 5,
  (x6 + x1*x7)*x8 - 6,
  x7*x8 - 7,
  x1 + x2 + x3 + x4 + x5 + x6 + x7 + 1
`;

  it.each([
    ['count', 'borderBasis/count', { count: { value: '1', exact: true, shares: true } }],
    ['solve', 'borderBasis/solutions', {}],
  ])('%s', async (command, request, learnt) => {
    const text = `${ECO}require ${bbasisJson(['info', '-'], ECO).system.orderIdeal}`;
    const editor = await computedEditor(text);
    expect((await editor.systems())[0].summary.proven).toBe(false);
    await editor.request(request, editor.view);
    // The editor's verdict is on the quotient, as that of `count` is. `solve` may prove the solutions alone.
    const { check } = bbasisJson(['count', '-'], text).system;
    expect(bbasisJson([command, '-'], text).system.proven).toBe(true);
    expect((await editor.systems())[0].summary).toMatchObject({ proven: true, check, ...learnt });
  });
});

it('the panel gets the rounds as exponents', async () => {
  const { request, view } = await computedEditor('ring Q[x, y]\nideal I = x^2, y^2\n');
  const { rounds } = await request('borderBasis/rounds', view);
  expect(rounds.map(({ remaining, ...round }) => ({ ...round, remaining: remaining.join(' ') }))).toEqual([
    { degree: 2, dimension: 2, remaining: '0,0 0,1 1,0 1,1', stops: false },
    { degree: 3, dimension: 6, remaining: '0,0 0,1 1,0 1,1', stops: true },
  ]);
});

it('the plot has no curves over a finite field', async () => {
  const { request, view } = await computedEditor(CIRCLE.replace('Q', 'GF(7)'));
  expect(await request('borderBasis/solutions', view)).not.toHaveProperty('generators');
});

it('inlay hints follow the reduce items without a save', async () => {
  const editor = await computedEditor(`${CIRCLE}reduce x*y`);
  const labels = async () =>
    (await editor.request('textDocument/inlayHint', { range: editor.whole() })).map(({ label }) => label);
  await eventually(labels).toEqual(['→ 1/4']);
  await editor.type(`${CIRCLE}reduce x*y, x^2 + y^2`);
  await eventually(labels).toEqual(['→ 1/4', '→ 1']);
});

it('semantic tokens tell the order ideal from its border', async () => {
  const editor = await computedEditor('ring Q[x]\nideal x^2 - x\nreduce x^3');
  const { data } = await editor.request('textDocument/semanticTokens/full');
  const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
  expect(data).toEqual([
    1,
    6,
    3,
    tokenTypes.indexOf('borderMonomial'),
    0,
    0,
    6,
    1,
    tokenTypes.indexOf('orderIdealMonomial'),
    0,
  ]);
});

describe('diagnostics and quick fixes', () => {
  it("has the parser's as one types, and the engine's on save", async () => {
    const editor = await openEditor('ring Q[x, y]\nideal I = x^2, w');
    await eventually(() => editor.diagnostics()?.[0][0]).toBe('w');
    await editor.type('ring Q[x, y]\nideal I = x^2');
    await eventually(editor.diagnostics).toEqual([]);
    await editor.save();
    await eventually(editor.diagnostics).toEqual([['ideal I', 'not-zero-dimensional']]);
    await editor.type('# moved down\nring Q[x, y]\nideal I = x^2');
    await eventually(editor.diagnostics).toEqual([['ideal I', 'not-zero-dimensional']]);
    await editor.type('ring Q[x, y]\nideal I = x^2, y');
    await eventually(editor.diagnostics).toEqual([]);
  });

  it.each([
    ['ring Q[x]\nideal ‸x2 - 1', 'ideal x^2 - 1'],
    ['ideal‸ x^2 - y, y^2', 'ring Q[x, y]'],
    [`${CIRCLE}require x, ‸x^2, y^2`, 'require x, y^2'],
  ])('mends %j', async (snippet, mended) => {
    const editor = await openEditor(snippet);
    const results = async () => {
      const actions = await editor.atCursor('textDocument/codeAction', { context: { diagnostics: [] } });
      return actions.map(({ edit }) => editor.applied(edit.changes[editor.uri]));
    };
    await eventually(results).toContainEqual(expect.stringContaining(mended));
  });
});

describe("the panel's requests", () => {
  it('describe the picture, the basis, a matrix and the solutions', async () => {
    const { request, view } = await computedEditor(`${CIRCLE}prefer y^2: 2\nforbid x^5`);
    const { monomials, score } = await request('borderBasis/picture', view);
    expect(score).toBe('2');
    expect(monomials.map(({ exponents, role }) => `${exponents} ${role}`).join('; ')).toBe(
      '0,0 inside; 0,1 inside; 1,0 inside; 0,2 inside; 1,1 corner; 2,0 corner; 0,3 corner; 1,2 border; 5,0 beyond',
    );
    expect(
      await request('borderBasis/polynomials', { ...view, start: 1, count: 1, maximumTerms: 2 }),
    ).toEqual([
      {
        terms: [
          { coefficient: '1', exponents: [2, 0] },
          { coefficient: '1', exponents: [0, 2] },
        ],
        termCount: 3,
      },
    ]);
    expect((await request('borderBasis/matrix', { ...view, variable: 1 })).rows[0]).toEqual([
      '0',
      '0',
      '1/4',
      '0',
    ]);
    expect(await request('borderBasis/solutions', view)).toMatchObject({
      distinct: 4,
      real: 4,
      generators: { length: 2 },
    });
    expect((await request('borderBasis/termOrdering', view)).weights).toHaveLength(2);
    expect(await request('borderBasis/exchanges', { ...view, monomial: [0, 2] })).toEqual([[2, 0]]);
    expect(await request('borderBasis/export', { ...view, format: 'latex' })).toContain('frac{1}{4}');
  });

  it('step through the order ideals and keep one', async () => {
    const editor = await computedEditor(CIRCLE);
    const { request, view } = editor;
    const steps = await Promise.all(
      [0, 1, 2].map((position) => request('borderBasis/browse', { ...view, position })),
    );
    expect(steps[2]).toBeNull();
    expect(steps).toContainEqual(await request('borderBasis/browse', { ...view, position: 'random' }));
    const orderIdeal = steps.find((step) => String(step.at(-1)) === '2,0');
    const [first] = await request('borderBasis/polynomials', { ...view, orderIdeal, start: 0, count: 1 });
    expect(first.terms[0].exponents).toEqual([0, 2]);
    const { edits } = await request('borderBasis/edit', { ...view, change: { kind: 'keep', orderIdeal } });
    await editor.type(editor.applied(edits));
    await request('borderBasis/compute');
    await editor.until({ summary: { origin: 'given' } });
    await expect(request('borderBasis/picture', view)).rejects.toThrow('replaced');
  });

  it('refuse an order ideal that supports no border basis', async () => {
    const { request, view } = await computedEditor(CIRCLE);
    await expect(
      request('borderBasis/picture', {
        ...view,
        orderIdeal: [
          [0, 0],
          [0, 1],
          [1, 0],
          [1, 1],
        ],
      }),
    ).rejects.toThrow('x*y - 1/4');
  });

  it('import a file, or say on which line it fails', async () => {
    const { request } = await openEditor('');
    const imported = (text) => request('borderBasis/import', { fileName: 'a.ms', content: btoa(text) });
    expect(await imported('x\n7\nx^2-1')).toContain('ring GF(7)[x]');
    await expect(imported('x\n7\nx^2-y')).rejects.toThrow('Line 3');
  });
});

it('runs the lenses itself for an editor without the panel', async () => {
  const editor = await openEditor(CIRCLE, { panel: false });
  await eventually(editor.lenses).toContain('2 order ideals');
  const lenses = await editor.request('textDocument/codeLens');
  const run = (title) =>
    editor.request('workspace/executeCommand', lenses.find(({ command }) => command.title === title).command);
  expect(await run('2 order ideals')).toBe('I: 2 order ideals.');
  expect(await run('Basis')).toContain('Order ideal: 1, y, x, y^2.');
  expect(await run('Solve')).toContain('4 distinct, 4 real');
});
