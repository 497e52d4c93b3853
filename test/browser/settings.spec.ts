import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, test } from '../support/window.ts';
import { CLASSICS, field, select, typeInTurn } from './library.ts';

test('a drop folder chosen on the first run brings in what lands there', async ({ page, carrel }) => {
  const folder = path.join(carrel.folder, 'Papers');
  mkdirSync(folder);
  await carrel.open();
  await page.getByRole('button', { name: 'Choose a folder…' }).click();
  await carrel.choose(folder);
  await expect(page.getByRole('main')).toContainText('Watching Papers');

  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('tab', { name: 'Drop folders' }).click();
  await expectAccessible(page);
  await page.getByRole('textbox', { name: 'Tag' }).fill('fresh');
  await page.keyboard.press('Escape');
  await expect
    .poll(async () => (await carrel.call('settings.get', {})).dropFolders)
    .toEqual([{ path: folder, mode: 'copy', tag: 'fresh' }]);

  carrel.write('Papers/classics.bib', CLASSICS);
  await expect(carrel.rows()).toHaveCount(4);
  await expect(page.getByRole('list', { name: 'Tags' })).toHaveText('fresh 4');
});

test('macros and entry types from the settings reach references', async ({ page, carrel }) => {
  await carrel.open();
  await page.keyboard.press('ControlOrMeta+,');
  await page.getByRole('tab', { name: 'Macros' }).click();
  await page.getByRole('textbox', { name: 'Name of a new macro' }).fill('two words');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('no spaces');
  await page.getByRole('textbox', { name: 'Name of a new macro' }).fill('rs');
  await typeInTurn(page, '', 'The Royal Society\n');
  await expect(page.getByRole('rowheader', { name: 'rs' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Entry types' }).click();
  await page.getByRole('textbox', { name: 'Name of a new type' }).fill('talk');
  await typeInTurn(page, '', 'title, audience\n');
  await expect(page.getByRole('rowheader', { name: 'talk' })).toBeVisible();
  await page.getByRole('button', { name: 'Remove talk' }).click();
  await expect(page.getByText('Removed the type talk')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByText('Undone: Removed the type talk')).toBeVisible();

  await carrel.call('imports.text', { text: '@talk{one, title = {Candles}, organization = rs}' });
  await select(page, carrel, 'Candles');
  await expect(field(page, 'Organization')).toHaveValue('The Royal Society');
  await expect(field(page, 'Audience')).toHaveValue('');
});

test('the theme follows the system until one is chosen', async ({ page, carrel }) => {
  await carrel.open();
  const brightness = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(brightness).toBeLessThan(64);
  await carrel.command('Theme: Light');
  await expect.poll(brightness).toBeGreaterThan(192);
});
