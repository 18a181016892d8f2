import { expect, test, vi } from 'vitest';
import { asPlainText } from '../../client/src/errors';

vi.mock('vscode', () => ({}));

test('text from a file makes no link or icon in a notification', () => {
  const text = 'Unexpected [see](notes.md) and $(gear) in Q[x, y]';
  expect(asPlainText(text)).not.toMatch(/[\]$]\(/);
  expect(asPlainText(text).replaceAll('\u200b', '')).toBe(text);
});
