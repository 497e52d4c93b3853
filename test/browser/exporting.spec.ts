import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, test } from '../support/window.ts';
import { CLASSICS, clipboardText, notices, saveAs, select } from './library.ts';

test('previews an export as its options change, and saves what it showed', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await page.getByRole('searchbox').fill('graphs');
  await expect(carrel.rows()).toHaveCount(2);
  await page.getByRole('button', { name: 'Export' }).click();
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(page.getByRole('radio', { name: 'Matches for “graphs”' })).toBeChecked();
  await expect(preview).toContainText('Publicationes');
  await expect(preview).not.toContainText('Knuth');
  await page.getByRole('textbox', { name: 'Fields to leave out' }).fill('Journal');
  await expect(preview).not.toContainText('Publicationes');
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'Whole library' }).check();
  await page.getByRole('combobox', { name: 'Format' }).selectOption('ris');
  await expect(preview).toContainText('TI  - Literate Programming');
  const shown = await preview.locator('pre').textContent();
  await page.getByRole('button', { name: 'Save…' }).click();
  await saveAs(page, 'all.ris');
  await expect(notices(page)).toContainText('Exported 4 references to all.ris');
  expect(readFileSync(path.join(carrel.folder, 'all.ris'), 'utf8')).toBe(shown);
});

test('copies a formatted reference as rich and plain text', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await expect
    .poll(() => clipboardText(page))
    .toMatch(/^Knuth, D\. E\. \(1984\)\. Literate [Pp]rogramming\. The Computer/);
  const html = await page.evaluate(async () =>
    (await (await navigator.clipboard.read())[0]!.getType('text/html')).text(),
  );
  expect(html).toContain('<i>The Computer Journal</i>');
});

test('makes a bibliography in a style found by searching', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await carrel.command('Make a bibliography');
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview.locator('i', { hasText: 'The Computer Journal' })).toBeVisible();
  await page.getByRole('button', { name: 'More styles…' }).click();
  await page.keyboard.type('IEEE');
  await page.keyboard.press('Enter');
  await expect(preview).toContainText(/\[\d\]\s*D\. E\. Knuth/);
  await expectAccessible(page);

  await page.getByRole('combobox', { name: 'As', exact: true }).selectOption('rtf');
  await page.getByRole('button', { name: 'Save…' }).click();
  await saveAs(page, 'list.rtf');
  await expect(notices(page)).toContainText('Saved 4 references');
  expect(readFileSync(path.join(carrel.folder, 'list.rtf'), 'utf8')).toMatch(/^\{\\rtf.*D\. E\. Knuth/s);
});

test('saves to a typed folder or file at once, unless that would replace one', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  const folder = path.join(carrel.folder, 'sent');
  mkdirSync(folder);
  async function saveTo(typed: string) {
    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('button', { name: 'Save…' }).click();
    const field = page.getByRole('textbox', { name: 'Path', exact: true });
    await expect(field).not.toHaveValue('');
    await field.fill(typed);
    await page.getByRole('textbox', { name: 'Save as' }).fill('some.bib');
    await page.getByRole('button', { name: 'Save', exact: true }).click();
  }
  await saveTo(folder);
  await expect(notices(page)).toContainText('to some.bib');
  await saveTo(path.join(carrel.folder, 'named.bib'));
  await expect(notices(page)).toContainText('to named.bib');
  await saveTo(folder);
  await expect(page.getByText('some.bib is already there')).toBeVisible();
  await page.getByRole('textbox', { name: 'Save as' }).fill('~/named');
  await page.keyboard.press('Enter');
  await expect(page.getByText('named.bib is already there')).toBeVisible();
  expect(readdirSync(folder)).toEqual(['some.bib']);
});
