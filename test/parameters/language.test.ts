import { describe, expect, it } from 'vitest';
import { formatPolynomial } from '../../server/src/algebra/print';
import { reviveClauses, reviveIdeal, splitSystem } from '../../server/src/jobs/wire';
import { applyEdits } from '../../server/src/language/edits/edits';
import { formatText } from '../../server/src/language/edits/format';
import { parseFile } from '../../server/src/language/parse';
import grammar from '../../server/src/language/syntax/borderBasis.ohm-bundle';
import { marked, unmarked } from '../language/helpers';
import { eventually, openEditor } from '../lsp/editor';
import { systemOf } from '../support/parse';

const summary = ({ ring, presentation }) =>
  `${ring.field.name}: ${(presentation.generators?.map((terms) => formatPolynomial(ring, terms)) ?? presentation.points.map((point) => `(${point.map((value) => ring.field.format(value))})`)).join(', ')}`;

it.each([
  ['ring Q(s, t)[x]\nideal stx - 1/t', 'Q(s, t): s*t*x - 1/t'],
  ['ring GF(7)(t)[x]\nideal 8x/(7t + 2)', 'GF(7)(t): -3*x'],
  ['ring GF(4, w)(t)[x]\nideal w^3*t*x', 'GF(4, w)(t): t*x'],
  ['ring Q(t)(sqrt(2))[x]\nideal sqrt(8)*t*x', 'Q(sqrt(2))(t): 2*sqrt(2)*t*x'],
  ['ring Q(t1..t3)[x]\nideal t2*x', 'Q(t1, t2, t3): t2*x'],
  ['ring Q(a, b)[x]\nideal a*x - b\n  at a = 2, b = 0.5', 'Q: 2*x - 1/2'],
  ['ring Q(a, b)[x]\nideal a*x - b\n  at b = 3', 'Q(a): a*x - 3'],
  ['ring Q(a, t)[x]\nideal x - t, a*x,\n  at a = 0\n  at t = 1', 'Q: x - 1'],
  ['ring Q(i)(t)[x]\nideal x - t^2\n  at t = 1 + i', 'Q(i): x - 2*i'],
  ['ring Q(a)[x]\nideal x - (a^2 - 1)/(a - 1)\n  at a = 1', 'Q: x - 2'],
  ['ring Q(a)[x]\npoints (a), (1), (2a)\n  at a = 1', 'Q: (1), (2)'],
  ['ring Q(N[1..2, 1..2])[x, y]\nideal N*[x, y]\n  at N = [[1, 2], [3, 4]]', 'Q: x + 2*y, 3*x + 4*y'],
  ['ring Q(v[1..2])[x]\nideal v1*x - v2\n  at v[k] = k^2 for k in 1..2', 'Q: x - 4'],
  ['ring Q(a)[x]\nideal I = x = 2 + a/(a*x + 1)\n  at a = 0', 'Q: x - 2'],
  ['ring Q[a, t]\nideal a,\n  at a = 1', 'Q: a, a^2*t - 1'],
  ['ring Q[at]\nideal at^2 +\n  at', 'Q: at^2 + at'],
])('reads %j', (text, expected) => {
  expect(summary(systemOf(text))).toBe(expected);
  expect(grammar.match(text.split('\n')[0]).succeeded()).toBe(true);
});

it.each([
  ['ring Q(a, «a»)[x]', 'duplicate-parameter'],
  ['ring Q(«x»)[x]', 'duplicate-parameter'],
  ['ring Q(a: a^2 - 2)(«a»)[x]', 'duplicate-parameter'],
  ['ring Q(g, h, «i»)[x]', 'unit-among-parameters'],
  ['ring Q(«t1..t201»)[x]', 'limit-field'],
  ['ring Q(a)[x]\nideal x^«a»', 'not-a-number'],
  ['ring Q(a)[x]\nlet «a» = 1', 'shadowed-variable'],
  ['ring Q[x]\nideal x\n  at «x = 1»', 'no-parameters'],
  ['ring Q(a, b)[x]\nideal x\n  at «a = b»', 'not-a-value'],
  ['ring Q(a)[x]\nideal x\n  at «a = x»', 'not-a-value'],
  ['ring Q(a)[x]\nideal x\n  at «a»', 'not-a-value'],
  ['ring Q(a)[x]\nideal x\n  at «a^2 = 4»', 'not-a-value'],
  ['ring Q(a)[x]\nideal x\n  at a = 1, «a = 2»', 'repeated-value'],
  ['ring Q(a, b)[x]\nideal x/(a - b)\n  at «a = 1, b = 1»', 'division-by-zero'],
  ['ring Q(a)[x]\nideal x/a*a\n  at «a = 0»', 'cancelled-division'],
  ['ring Q(a, b)[x]\nlet f = (a^2 - 1)*(a - 1)^-1\nideal x - f/b\n  at «a = 1»', 'cancelled-division'],
  // The second system's generator is already in the cache.
  ['ring Q(a)[x]\nideal x/a*a\n  at a = 1\nideal x/a*a\n  at «a = 0»', 'cancelled-division'],
  [
    'ring Q(a)[x]\nlet f = 1/a\nideal x - f\nideal x\n  at a = 0\nideal x\n  reduce a/a\n  at «a = 0»',
    'cancelled-division',
  ],
  ['ring Q(a)[x]\nideal x - a^100000\n  at «a = 100»', 'limit-number'],
])('marks %j', (snippet, code) => {
  const text = unmarked(snippet);
  const { diagnostics } = parseFile(text);
  expect(diagnostics.map((fault) => [marked(text, [fault.span]), fault.code])).toEqual([[snippet, code]]);
});

it.each([
  ['Q', 'Q(c)'],
  ['Q(a)', 'Q(a, c)'],
  ['Q(i)', 'Q(i)(c)'],
  ['GF(4, w)', 'GF(4, w)(c)'],
])('a quick fix makes a name a parameter of %s', (field, mended) => {
  const text = `ring ${field}[x]\nideal x - c`;
  const [{ fixes }] = parseFile(text).diagnostics;
  expect(fixes.map(({ title }) => title)).toEqual(['Declare the variable c', 'Make c a parameter']);
  expect(systemOf(applyEdits(text, fixes[1].edits)).ring.field.name).toBe(mended);
});

it('formats the ring and the clause', () => {
  expect(formatText('ring gf(2) (w:w^2+w+1) (s,t)[x]\nideal x-s\nAT s=w,t=1')).toBe(
    'ring GF(2)(w: w^2 + w + 1)(s, t)[x]\nideal x - s\n  at s = w, t = 1\n',
  );
});

it('keeps the general system under `at`, also on another thread', () => {
  const system = systemOf('ring Q(a, b)[x]\nideal a*x - 1/b\n  reduce b*x\n  at b = 1/2');
  const { ideal, clauses } = structuredClone(splitSystem(system));
  const revived = reviveIdeal(ideal);
  const arrived = { ...revived, ...reviveClauses(revived.ring.field, clauses) };
  expect([arrived, arrived.general].map(summary)).toEqual(['Q(a): a*x - 2', 'Q(a, b): a*x - 1/b']);
  expect(formatPolynomial(arrived.ring, arrived.reductions[0].value)).toBe('1/2*x');
});

describe('in the editor', () => {
  it('a hover describes a parameter, and gives normal forms at the values', async () => {
    const editor = await openEditor('ring ‸Q(a, b)[x]');
    expect(await editor.hover()).toMatch('the rational functions in 2 parameters over Q');
    await editor.type('ring Q(a)[x]\nideal x^2 - ‸a');
    expect(await editor.hover()).toMatch('general values');
    await editor.type('ring Q(a)[x]\nideal x^2 - ‸a\n  at a = 0.5');
    expect(await editor.hover()).toMatch('is `1/2` in this system');
    await editor.type('ring Q(a)[x]\nideal x^2 - a\n  reduce ‸x^3 + a\n  at a = 3');
    await editor.save();
    await editor.computed();
    await eventually(editor.hover).toMatch(/3\*x\n.*whole polynomial.*3\*x \+ 3\n/s);
  });

  it('parameters are completed and renamed', async () => {
    const editor = await openEditor('ring Q(a, b)[x]\nideal x^2 - ax - b\n  at ‸a = 1');
    const items = await editor.atCursor('textDocument/completion');
    expect(items.filter(({ detail }) => detail === 'A parameter').map(({ label }) => label)).toEqual([
      'a',
      'b',
    ]);
    const { changes } = await editor.atCursor('textDocument/rename', { newName: 'mass' });
    expect(editor.applied(changes[editor.uri])).toBe(
      'ring Q(mass, b)[x]\nideal x^2 - mass*x - b\n  at mass = 1',
    );
    await expect(editor.atCursor('textDocument/rename', { newName: 'i' })).rejects.toThrow('imaginary unit');
  });
});
