// Editors other than our own, each with what it has announced and no more.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { benchmarkPath } from '../support/command';
import { eventually, openEditor } from './editor';

const CIRCLE = 'ring Q[x, y]\nideal I = x^2 + y^2 - 1, 4x*y - 1\n';
/** Sixty scattered points, with more order ideals than can be counted. */
const DEAR = `ring GF(101)[x1..x6]\npoints I = ${Array.from({ length: 60 }, (_, point) => `(${[1, 2, 3, 4, 5, 6].map((k) => (((point + 2) ** k * (k + 2) ** (point % 7)) % 9973) % 101)})`)}\nscope all`;
const TYPO = 'ring Q[x]\nideal ‸x2 - 1';
const LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };

const bare = (snippet, client = {}, more = {}) => openEditor(snippet, { panel: false, client, ...more });
const actionsOf = (editor, only = undefined) =>
  editor.atCursor('textDocument/codeAction', { context: { diagnostics: [], only } });
const shown = (editor) => editor.received.filter(({ method }) => method === 'window/showMessage');

describe('a client that announces nothing', () => {
  it('gets hovers as plain text, with their products intact', async () => {
    const editor = await bare(`${CIRCLE}reduce ‸x*y^2`);
    await eventually(async () => (await editor.atCursor('textDocument/hover')).contents).toEqual({
      kind: 'plaintext',
      value: 'x*y^2 · on the border · weight 0\n\nNormal form:\n1/4*y',
    });
  });

  it("gets a field's hover as plain text too", async () => {
    const editor = await bare('ring Q(‸a: a^2 - 2*a - 1)[x]');
    expect(await editor.hover()).toContain('Minimal polynomial over Q: a^2 - 2*a - 1\n');
  });

  it('gets flat symbols, the first kinds of completion, and no options', async () => {
    const editor = await bare(`${CIRCLE.replace('Q', 'Q(a: a^2 - 2)')}let f = x\nreduce ‸`);
    const symbols = await editor.request('textDocument/documentSymbol');
    expect(symbols.find(({ name }) => name === 'reduce')).toMatchObject({
      containerName: 'I',
      location: { uri: editor.uri },
    });
    expect(symbols.find(({ name }) => name === 'a')).toMatchObject({ containerName: 'ring', kind: 14 });
    const items = await editor.atCursor('textDocument/completion');
    expect(items.find(({ label }) => label === 'f').kind).toBe(12);
    expect(editor.capabilities).toMatchObject({
      renameProvider: true,
      codeActionProvider: true,
      positionEncoding: 'utf-16',
    });
  });

  it('is asked nothing, and may give its settings at the start', async () => {
    const endless = readFileSync(benchmarkPath('katsura-10-p'), 'utf8');
    const editor = await bare(
      endless,
      {},
      { options: { borderBasis: { method: 'stable-span', timeLimit: 1 } } },
    );
    await eventually(editor.diagnostics).toEqual([['ideal I', 'limit']]);
    expect(editor.asked).toEqual([]);
    expect(new Set(editor.received.map(({ method }) => method))).toEqual(
      new Set(['textDocument/publishDiagnostics']),
    );
  });
});

it('a client gets what it has announced', async () => {
  const settings = { computeOnSave: false };
  const editor = await bare(
    'ring Q[x]\n# 😀\n# b\nideal ‸x,\n  x^2',
    {
      workspace: {
        configuration: true,
        didChangeConfiguration: { dynamicRegistration: true },
        workspaceEdit: { documentChanges: true },
        codeLens: { refreshSupport: true },
      },
      textDocument: { foldingRange: { rangeLimit: 1 }, semanticTokens: { tokenTypes: ['type', 'function'] } },
    },
    { settings },
  );
  expect(editor.capabilities.semanticTokensProvider.legend.tokenTypes).toEqual([
    'type',
    'function',
    'enumMember',
  ]);
  expect(await editor.request('textDocument/foldingRange')).toHaveLength(1);
  const { documentChanges } = await editor.atCursor('textDocument/rename', { newName: 't' });
  expect(documentChanges).toMatchObject([
    { textDocument: { uri: editor.uri, version: 1 }, edits: { length: 3 } },
  ]);
  settings.computeOnSave = true;
  await editor.connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
  await editor.save();
  await eventually(() => new Set(editor.asked.map(({ method }) => method))).toEqual(
    new Set(['workspace/configuration', 'client/registerCapability', 'workspace/codeLens/refresh']),
  );
});

describe('code actions', () => {
  it.each([
    ['literals', { textDocument: { codeAction: LITERALS } }, (action) => action.command],
    ['commands', {}, (action) => action],
  ])('reach every command as %s, and show its result', async (_, client, commandOf) => {
    const editor = await bare(CIRCLE.replace('4x', '‸4x'), client, {
      options: { borderBasis: { computeOnSave: false } },
    });
    const actions = await actionsOf(editor);
    expect(actions.map(({ title }) => title)).toEqual([
      'Compute border basis of I',
      'Count order ideals of I',
      'Solve I',
      "Show the algorithm's steps for I",
    ]);
    for (const action of actions) await editor.request('workspace/executeCommand', commandOf(action));
    expect(shown(editor).map(({ message }) => message.split('\n')[0])).toEqual([
      'I: dimension 4, signature (1, 2, 1). Order ideal: 1, y, x, y^2.',
      'I: 2 order ideals.',
      'I: solutions: 4 distinct, 4 real.',
      'I in Q[x, y]',
    ]);
  });

  it('offer an estimate where the count is dear, and mark it as one', async () => {
    const text = readFileSync(benchmarkPath('count-katsura-5'), 'utf8');
    const editor = await bare(text.replace('I =', '‸I ='));
    await editor.computed();
    const action = (await actionsOf(editor)).find(({ title }) => title.startsWith('Estimate'));
    expect(await editor.request('workspace/executeCommand', action)).toMatch(
      /^I: an estimated number of order ideals: about 3\.\d+e10 \(95% confidence interval/,
    );
  });

  it('are of the kinds asked for', async () => {
    const editor = await bare(`${CIRCLE}require x, ‸x^2, y^2`, { textDocument: { codeAction: LITERALS } });
    const kinds = async (only) => [...new Set((await actionsOf(editor, only)).map(({ kind }) => kind))];
    await eventually(() => kinds(undefined)).toEqual(['quickfix', 'source.borderBasis']);
    expect(await kinds(['quickfix'])).toEqual(['quickfix']);
    expect(await kinds(['source'])).toEqual(['source.borderBasis']);
    expect(await kinds(['source.border', 'refactor'])).toEqual([]);
  });

  it('apply a fix through the client where it takes only commands, and never to other text', async () => {
    const editor = await bare(TYPO, { workspace: { applyEdit: true } });
    const [fix] = await actionsOf(editor);
    await editor.request('workspace/executeCommand', fix);
    const mended = editor.applied(editor.asked[0].edit.changes[editor.uri]);
    expect(mended).toBe('ring Q[x]\nideal x^2 - 1');
    await editor.type(mended);
    await expect(editor.request('workspace/executeCommand', fix)).rejects.toMatchObject({ code: -32801 });
    expect(await actionsOf(await bare(TYPO))).toEqual([]);
  });
});

describe('a command', () => {
  it('with missing or wrong arguments is refused', async () => {
    const editor = await bare(CIRCLE);
    const { uri } = editor;
    const wrong = [
      undefined,
      null,
      'I',
      [],
      [null],
      [7],
      [{ uri }],
      [{ uri, name: 'J' }],
      [{ uri: 'file:///b.bb', name: 'I' }],
    ];
    for (const command of [...editor.capabilities.executeCommandProvider.commands, 'constructor']) {
      for (const given of wrong) {
        await expect(
          editor.request('workspace/executeCommand', { command, arguments: given }),
        ).rejects.toMatchObject({ code: -32602 });
      }
    }
  });

  it('warns where the system has no answer', async () => {
    const editor = await bare('ring Q[x, y]\nideal I = x');
    await editor.request('workspace/executeCommand', {
      command: 'borderBasis.solve',
      arguments: [{ uri: editor.uri, name: 'I' }],
    });
    expect(shown(editor)).toMatchObject([
      { type: 2, message: expect.stringContaining('not zero-dimensional') },
    ]);
  });

  function start(editor, command) {
    const source = new CancellationTokenSource();
    const parameters = { command, arguments: [{ uri: editor.uri, name: 'I' }] };
    const answer = editor.connection.sendRequest('workspace/executeCommand', parameters, source.token);
    return async () => {
      source.cancel();
      await expect(answer).rejects.toMatchObject({ code: -32800 });
    };
  }

  it('stops the computation when the last request for it is cancelled', async () => {
    const settings = { method: 'stable-span', timeLimit: 0, computeOnSave: false };
    const editor = await openEditor(readFileSync(benchmarkPath('katsura-10-p'), 'utf8'), {
      panel: false,
      settings,
    });
    const [cancelCount, cancelSolve] = [
      start(editor, 'borderBasis.count'),
      start(editor, 'borderBasis.solve'),
    ];
    await editor.until({ running: { message: expect.stringContaining('degree') } });
    await cancelCount();
    expect((await editor.systems())[0].running).toBeDefined();
    await cancelSolve();
    await editor.until({ failure: { kind: 'cancelled' } });
    expect(shown(editor)).toEqual([]);
  });

  it('is needed for a dear count, which its cancellation stops', async () => {
    const editor = await openEditor(DEAR, { panel: false, settings: { timeLimit: 0 } });
    await editor.computed();
    expect(await editor.lenses()).toContain('Count order ideals');
    const cancel = start(editor, 'borderBasis.count');
    await editor.until({ running: { message: expect.stringContaining('at least') } });
    await cancel();
    await editor.computed();
    expect((await editor.systems())[0].summary.count?.exact).not.toBe(true);
  });
});
