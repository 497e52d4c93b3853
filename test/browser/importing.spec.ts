import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, test } from '../support/window.ts';
import { CLASSICS, notices, saveAs, sidebarItem, stored } from './library.ts';

test('imports from the first-run screen, reports, and undoes it as one step', async ({ page, carrel }) => {
  await carrel.open();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import files…' }).click();
  await carrel.choose(carrel.write('old/classics.bib', CLASSICS));
  const report = page.getByRole('dialog', { name: 'Import report' });
  await expect(report.getByRole('listitem')).toHaveText([
    '4 added',
    '0 already there',
    '0 worth a look',
    '0 failed',
  ]);
  await report.getByRole('button', { name: 'Undo the import' }).click();
  await expect(page.getByRole('heading', { name: 'Welcome to Carrel' })).toBeVisible();
});

test('names the line of a broken entry, and saves it to be mended', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await carrel.command('Import files');
  const text = '@misc{good, title = {A Good One}}\n\n@article{\n\n@misc{other, title = {Another}}\n';
  await carrel.choose(carrel.write('mixed.bib', text));
  const report = page.getByRole('dialog', { name: 'Import report' });
  await expect(report).toContainText('mixed.bib, line 3');
  await expectAccessible(page);
  await report.getByRole('button', { name: /Save the \w+ entries/ }).click();
  await saveAs(page, 'mend.bib');
  await expect(notices(page)).toContainText('Saved mend.bib');
  const saved = readFileSync(path.join(carrel.folder, 'mend.bib'), 'utf8');
  expect(saved).toContain('@article{');
  expect(saved).not.toContain('A Good One');

  await report.getByRole('button', { name: 'Show only these' }).click();
  await expect(carrel.rows()).toHaveCount(2);
});

test('asks what unknown columns hold', async ({ page, carrel }) => {
  await carrel.open();
  await carrel.command('Import files');
  const table =
    'Title,Author,Year,Printed by,Shelf\nA Document Preparation System,"Lamport, Leslie",1994,Addison-Wesley,B4\n';
  await carrel.choose(carrel.write('shelf.csv', table));
  await page.getByRole('combobox', { name: 'Field for Printed by' }).selectOption('publisher');
  await page.getByRole('combobox', { name: 'Field for Shelf' }).selectOption({ label: 'Leave it out' });
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(carrel.rows()).toHaveCount(1);
  const { values, source } = await stored(carrel, 'lamport1994document');
  expect(values.publisher).toBe('Addison-Wesley');
  expect(source).not.toContain('B4');
});

test('takes pasted text and dropped files, and files them in the collection on show', async ({
  page,
  carrel,
}) => {
  await carrel.call('collections.create', { name: 'Inbox' });
  await carrel.open(CLASSICS);
  await sidebarItem(page, 'Inbox').click();
  await page.evaluate(() => navigator.clipboard.writeText('@misc{pasted, title = {From the Clipboard}}'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(carrel.rows()).toHaveText([/From the Clipboard/]);
  await expect(notices(page)).toContainText('Added 1 reference');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['TY  - JOUR\nTI  - From a File\nER  - \n'], 'one.ris'));
    return transfer;
  });
  await page.dispatchEvent('body', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop to add to “Inbox”')).toBeVisible();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(carrel.rows()).toHaveText([/From a File/, /From the Clipboard/]);
});

test('the Add box keeps text that it cannot read, and says why', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  const box = page.getByRole('textbox', { name: 'References to add' });
  await box.fill('@article{');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
  await expect(box).toHaveValue('@article{');

  await box.fill(CLASSICS);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('dialog', { name: 'Import report' })).toContainText('4 already there');
});

test('asks for the title of a table that has none by that name', async ({ page, carrel }) => {
  await carrel.open();
  await carrel.command('Import files');
  await carrel.choose(carrel.write('shelf.csv', 'Name of work;Author;Year\nOn Moss;Sato, Hana;1994\n'));
  const warning = page.getByText('Say which column holds the title');
  await expect(warning).toBeVisible();
  await page.getByRole('combobox', { name: 'Field for Name of work' }).selectOption('title');
  await expect(warning).toBeHidden();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(carrel.rows()).toHaveText([/On Moss/]);
});

test('a fuller record of a known work, and a key that changed, are named', async ({ page, carrel }) => {
  const moss = 'author = {Roy, Ada}, title = {Moss on garden walls}, doi = {10.5555/walls.1}, year = 2020';
  await carrel.open(`@article{moss, ${moss}}`);
  await carrel.command('Import files');
  const text = `@article{roy, ${moss}, journal = {Walls}}\n@book{moss, title = {Peat}, year = 1990}`;
  await carrel.choose(carrel.write('fuller.bib', text));
  const report = page.getByRole('dialog', { name: 'Import report' });
  await expect(report).toContainText('1 known work: moss (journal)');
  await expect(report).toContainText('moss was taken, and became mossa');
  await report.getByRole('button', { name: 'Compare and merge' }).click();
  await expect(page.getByRole('radio', { name: /^Journal/ })).not.toHaveCount(0);
  await expect(page.getByRole('heading', { name: 'Compare and merge' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: /^Merge/ }).click();
  await expect
    .poll(async () => stored(carrel, 'moss'))
    .toMatchObject({ key: 'moss', values: { journal: 'Walls' } });
});

test('fuller records are compared in turn, and an undone merge comes back', async ({ page, carrel }) => {
  const works = (more: string) =>
    ['Moss', 'Peat']
      .map((name) => `@article{${name}, title = {${name} on walls}, doi = {10.5555/${name}}${more}}`)
      .join('\n');
  await carrel.open(works(''));
  await carrel.command('Import files');
  await carrel.choose(carrel.write('fuller.bib', works(', journal = {Walls}')));
  await page.getByRole('button', { name: 'Compare and merge' }).click();
  for (let round = 0; round < 2; round++) {
    await expect(page.getByRole('heading', { name: '1 of 2' })).toBeVisible();
    await expect(page.getByText('In your library', { exact: true })).toBeVisible();
    await page.getByRole('button', { name: /^Merge/ }).click();
    await expect(page.getByRole('heading', { name: '2 of 2' })).toBeVisible();
    await page.keyboard.press('ControlOrMeta+Z');
  }
  await expect(page.getByRole('heading', { name: '1 of 2' })).toBeVisible();
});
