import { expect, test } from 'vitest';
import {
  drawn,
  eventually,
  fileText,
  formulasIn,
  panelText,
  select,
  show,
  textOf,
  user,
} from '../support/session';
import { cube, FOUR_POINTS, withSquare } from '../support/systems';

const picture = () => user.panel.getByRole('listbox');
const viewBox = async () => (await picture().getAttribute('viewBox')).split(' ').map(Number);
const selected = () => formulasIn(user.panel.locator('.inspector .title'));
const patches = () => picture().locator('.patch .shape');
const cellsInPatches = () =>
  patches().evaluateAll((paths) => paths.flatMap((path) => path.getAttribute('d').match(/M/g)).length);

async function drag(across, down) {
  const { x, y } = await picture().boundingBox();
  await user.page.mouse.move(x + 20, y + 20);
  await user.page.mouse.down();
  await user.page.mouse.move(x + 20 + across, y + 20 + down, { steps: 3 });
  await user.page.mouse.up();
}

test('a staircase, on which a border monomial shows its polynomial and lights its support', async () => {
  await show('ring Q[x, y]\nideal I = x^2 + x*y + y^2, x*y^2, y^4\n');
  await eventually(() => drawn('corner')).toEqual(['x*y^2', 'x^2', 'y^4']);
  expect(await drawn('border')).toEqual(['x*y^3', 'x^2*y']);
  const [one, x, y] = await Promise.all(
    ['1', 'x', 'y'].map((monomial) => user.monomial(monomial).boundingBox()),
  );
  expect([x.x > one.x, x.y === one.y, y.x === one.x, y.y < one.y]).toEqual([true, true, true, true]);

  await select('x^2');
  await formulasIn(user.panel.locator('.own-polynomial')).toEqual(['x^2 + x*y + y^2']);
  await eventually(() => drawn('lit')).toEqual(['x*y', 'x^2', 'y^2']);
  await user.button('Select x^2*y').click();
  await eventually(() => drawn('lit')).toEqual(['x^2*y', 'y^3']);
});

test('blocks that turn, and the same monomials by degree', async () => {
  await show('ring Q[x, y, z]\nideal I = x^3, y^2, z^2, x*y, x*z\n');
  const inside = ['1', 'x', 'x^2', 'y', 'y*z', 'z'];
  await eventually(() => drawn('inside')).toEqual(inside);
  const outline = () => user.monomial('x^2').locator('path').first().getAttribute('d');
  const before = await outline();
  await drag(50, 20);
  await eventually(outline).not.toBe(before);
  await user.button('Reset the view').click();
  await eventually(outline).toBe(before);

  await user.panel.getByLabel('Picture', { exact: true }).selectOption('degrees');
  await picture().getByText('degree 3').waitFor();
  expect(await drawn('inside')).toEqual(inside);
});

test('a diagram by degree that zooms and pans', async () => {
  await show(cube(4));
  await picture().getByText('degree 5').waitFor();
  expect(await drawn('inside')).toHaveLength(16);
  const [, , width] = await viewBox();
  await user.button('Zoom in').click();
  await eventually(async () => (await viewBox())[2]).toBeLessThan(width);
  const [left] = await viewBox();
  await drag(60, 0);
  await eventually(async () => (await viewBox())[0]).toBeLessThan(left);
});

test('thousands of monomials share few elements, and each can still be picked', async () => {
  await show(cube(9));
  await eventually(cellsInPatches).toBe(512 + 2304);
  expect(await patches().count()).toBeLessThan(50);

  await picture().press('Home');
  await eventually(() => drawn('inside')).toEqual(['1']);
  const { x, y, width, height } = await user.monomial('1').boundingBox();
  await picture().press('Escape');
  await eventually(() => drawn('inside')).toEqual([]);
  await user.page.mouse.click(x + width / 2, y + height / 2);
  await eventually(() => drawn('inside')).toEqual(['1']);
});

test('one variable, and 256', async () => {
  await show('ring Q[t]\nideal I = t^3 - 2\n');
  await eventually(() => drawn('inside')).toEqual(['1', 't', 't^2']);
  await show('ring GF(7)[x1..x256]\nideal I = monomials(1)\n');
  await eventually(async () => (await drawn('corner')).length).toBe(256);
  await select('x200');
});

test('a very large picture waits to be asked for, and the basis does not', async () => {
  await show('ring GF(7)[x1..x1000]\nideal I = monomials(1)\n');
  await formulasIn(user.panel.getByRole('listitem').first()).toEqual(['x1000']);
  await user.button('Draw it').click();
  await eventually(cellsInPatches).toBe(1 + 1000);
  await picture().press('Home');
  await eventually(() => drawn('inside')).toEqual(['1']);
});

test('overlays of weights and of shares', async () => {
  await show(`${FOUR_POINTS}  prefer x^2: 3, x*y: -1/2\n`);
  const figure = (monomial) => eventually(() => user.monomial(monomial).locator('.figure').allTextContents());
  await figure('x^2').toEqual(['3']);
  await figure('x*y').toEqual(['−1/2']);
  await user.panel.getByLabel('Overlay').selectOption('share');
  await figure('x^2').toEqual(['33%']);
  await figure('x').toEqual(['100%']);
  await select('y^2');
  await panelText().toContain('in 1 of 3 order ideals');
  await user.panel.getByLabel('Overlay').selectOption('weights');
  await figure('x').toEqual([]);
});

test('saves as an SVG that needs no style sheet', async () => {
  await show(FOUR_POINTS);
  await user.button('Save as SVG').click();
  await user.giveFile('picture.svg');
  await eventually(() => fileText('picture.svg')).toContain('</svg>');
  const svg = fileText('picture.svg');
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg.match(/in the order ideal/g)).toHaveLength(4);
  expect(svg).toContain('fill="rgb(197, 215, 239)"');
  expect(svg).not.toMatch(/class=|var\(|color\(/);
});

test('works by keyboard', async () => {
  await show(FOUR_POINTS);
  await picture().press('Home');
  await selected().toEqual(['1']);
  for (const [key, monomial] of [
    ['ArrowUp', 'y'],
    ['PageDown', 'x'],
    ['ArrowRight', 'x^2'],
  ]) {
    await user.page.keyboard.press(key);
    await selected().toEqual([monomial]);
  }
  expect(await picture().getAttribute('aria-activedescendant')).toBe(
    await user.monomial('x^2').getAttribute('id'),
  );

  await user.page.keyboard.press('Enter');
  await textOf(user.panel.locator(':focus')).toBe('Prefer');
  await user.page.keyboard.press('Enter');
  await eventually(() => drawn('inside')).toEqual(withSquare('x^2'));
  await textOf(user.panel.locator(':focus')).toBe('Prefer');
  await user.button('Undo the last edit').waitFor();
  await user.page.keyboard.press('ControlOrMeta+z');
  await eventually(() => drawn('inside')).toEqual(withSquare('y^2'));

  await user.panel.getByRole('tab', { selected: true }).press('ArrowRight');
  await user.panel.getByRole('table').waitFor();
});
