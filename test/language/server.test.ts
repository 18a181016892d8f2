import { expect, test } from 'vitest';
import { openEditor } from '../lsp/editor';

test('the server answers each text feature over LSP', async () => {
  const editor = await openEditor('ring Q[x,y]\nideal ‸xy,\n  x^2\n', { settings: { computeOnSave: false } });
  const ask = (feature, parameters = {}) => editor.atCursor(`textDocument/${feature}`, parameters);

  expect(editor.text((await ask('definition')).range)).toBe('x');
  expect(await ask('references', { context: { includeDeclaration: false } })).toHaveLength(2);
  expect(await ask('documentHighlight')).toHaveLength(3);
  expect(await ask('documentSymbol')).toMatchObject([{ name: 'ring' }, { name: 'I1' }]);
  expect(await ask('foldingRange')).toEqual([{ startLine: 1, endLine: 2 }]);
  expect(editor.applied(await ask('formatting'))).toBe('ring Q[x, y]\nideal xy,\n  x^2\n');
  expect(await ask('prepareRename')).toMatchObject({ placeholder: 'x' });
  const { changes } = await ask('rename', { newName: 't' });
  expect(editor.applied(changes[editor.uri])).toBe('ring Q[t,y]\nideal ty,\n  t^2\n');
  await expect(ask('rename', { newName: 'y' })).rejects.toThrow(/declared twice/);

  // This client announces no snippet support.
  await editor.type('ri‸');
  expect((await ask('completion'))[0].textEdit.newText).toBe('ring Q[x, y]');
});
