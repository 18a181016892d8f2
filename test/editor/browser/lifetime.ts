import { expect, test } from 'vitest';
import { drawn, eventually, fact, panelText, select, show, tab, textOf, user } from '../support/session';
import { FOUR_POINTS, TWO_SYSTEMS } from '../support/systems';

const heading = () => textOf(user.panel.getByRole('heading', { level: 1 }));
const pinned = () => eventually(() => user.button('Pin').getAttribute('aria-pressed'));

test('follows the cursor, unless it is pinned', async () => {
  await show(TWO_SYSTEMS);
  await heading().toBe('first');
  await user.goTo('second');
  await textOf(fact('Dimension')).toBe('Dimension 9');

  await user.button('Pin').click();
  await pinned().toBe('true');
  await user.goTo('first');
  await textOf(user.statusBar).toContain('first: dimension 4');
  // The panel has heard of the move by the time that it has the answer to a later request.
  await select('x^3');
  await user.panel.locator('.own-polynomial [role=math]').waitFor();
  await heading().toBe('second');

  await user.goTo('second');
  await user.page.keyboard.press('ControlOrMeta+/');
  await panelText().toContain('second is no longer in');
  await user.button('Follow the cursor').click();
  await heading().toBe('first');
});

test('marks a result as stale until the save', async () => {
  await show(TWO_SYSTEMS);
  await select('x');
  await user.goTo('first');
  await user.page.keyboard.insertText(', x*y');
  await textOf(user.panel.getByRole('status')).toContain('Out of date');
  await textOf(fact('Dimension')).toBe('Dimension 4');
  expect(await user.button('Forbid').isDisabled()).toBe(true);

  await user.save();
  await eventually(() => drawn('inside')).toEqual(['1', 'x', 'y']);
  await textOf(user.panel.getByRole('status')).toBe('');
});

test('keeps its place while it is hidden', async () => {
  await show(FOUR_POINTS);
  await user.button('Next order ideal').click();
  await panelText().toContain('Order ideal 1');
  await select('x');

  await user.page.getByRole('tab', { name: /^Border Basis/ }).click();
  await user.runCommand('File: New Untitled Text File');
  await user.page.locator('iframe.webview').waitFor({ state: 'hidden' });
  await user.runCommand('View: Close Editor');
  await panelText().toContain('Order ideal 1');
  await eventually(() => user.monomial('x').getAttribute('aria-selected')).toBe('true');
});

test('keeps its pin and tab over a window reload, and says when the pinned file closes', async () => {
  const name = await show(TWO_SYSTEMS);
  await user.goTo('second');
  await heading().toBe('second');
  await user.button('Pin').click();
  await pinned().toBe('true');
  await tab('Matrices').click();
  await user.panel.getByRole('table').waitFor();
  await user.goTo('first');

  await Promise.all([user.page.waitForEvent('load'), user.runCommand('Developer: Reload Window')]);
  await user.panel.getByRole('table').waitFor();
  await heading().toBe('second');
  await pinned().toBe('true');

  await user.goTo('first');
  await user.runCommand('View: Close Editor');
  await panelText().toContain(`${name} is closed`);
  await user.button('Open the file').click();
  await textOf(fact('Dimension')).toBe('Dimension 9');
  await user.button('Pin').click();
  await pinned().toBe('false');
});
