import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { withLock } from '../../src/main/library/locks.ts';
import { expect, expectAccessible, test } from '../support/window.ts';
import { CLASSICS, field, notices } from './library.ts';
import { CHAPTER, expectFile, linkThesis, listed, THESIS_BIB } from './thesis.ts';

async function openKeySettings(page: Page) {
  await page.keyboard.press('ControlOrMeta+,');
  await page.getByRole('tab', { name: 'Citation keys' }).click();
}

test('the key pattern has presets and a live preview, and a bad one is not saved', async ({
  page,
  carrel,
}) => {
  const saved = () => expect.poll(async () => (await carrel.call('settings.get', {})).keyPattern);
  await carrel.open(CLASSICS);
  await openKeySettings(page);
  const preview = page.getByRole('list', { name: 'Preview' });
  await expect(preview).toContainText('knuth1984literate');
  await page.getByRole('combobox', { name: 'Preset' }).selectOption('Jumper_2021');
  await expect(preview).toContainText('Erdos_1959');
  await saved().toBe('[auth]_[year]');
  await expectAccessible(page);

  const pattern = page.getByRole('textbox', { name: 'Pattern' });
  await pattern.fill('[auth');
  await pattern.press('Enter');
  await expect(page.getByRole('alert')).toBeVisible();
  await saved().toBe('[auth]_[year]');
  await pattern.fill('[auth:upper]-[shortyear]');
  await expect(preview).toContainText('KNUTH-84');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await saved().toBe('[auth:upper]-[shortyear]');
});

test('an alias rule makes a family of keys citable', async ({ page, carrel }) => {
  await carrel.call('imports.text', { text: CLASSICS });
  const { bib, chapter } = await linkThesis(carrel);
  await openKeySettings(page);
  const expression = page.getByRole('textbox', { name: 'Regular expression of a new rule' });
  await expression.fill('cj:(.+');
  await page.keyboard.press('Tab');
  await page.keyboard.type('10.1093/comjnl/$1\n');
  await expect(page.getByRole('alert')).toContainText('Invalid regular expression');
  await expression.fill('cj:(.+)');
  await expression.press('Enter');
  await page.getByRole('textbox', { name: 'Try a key' }).fill('cj:27.2.97');
  await expect(page.getByRole('dialog')).toContainText('Finds knuth1984: Literate Programming');
  await expectAccessible(page);
  writeFileSync(chapter, `${CHAPTER}\\cite{cj:27.2.97}`);
  await expectFile(bib).toContain('@article{cj:27.2.97,');

  await page.getByRole('button', { name: 'Remove rule 1' }).click();
  await expect.poll(async () => (await carrel.call('settings.get', {})).aliasRules).toEqual([]);
});

test('aliases are added, renamed and removed', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await carrel.rows('Literate').click();
  await carrel.command('Add an alias');
  await page.keyboard.type('erdos1959\n');
  await expect(page.getByRole('alert')).toContainText('is taken');
  await page.getByRole('textbox', { name: 'Name' }).fill('web');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await field(page, 'Alias web').fill('litprog');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Alias litprog')).toBeAttached();
  await expectAccessible(page);
  const [id, same] = await carrel.call('references.resolve', { names: ['knuth1984', 'litprog'] });
  expect(same).toBe(id);
  await page.getByRole('button', { name: 'Remove the alias litprog' }).click();
  await expect(page.getByRole('region', { name: 'Aliases' })).toHaveCount(0);
  expect((await carrel.call('references.details', { id })).aliases).toEqual([]);
});

test('renaming with a subject word previews and rewrites citations, and is undone whole', async ({
  page,
  carrel,
}) => {
  await carrel.call('settings.set', { values: { keyPattern: '[auth]_[subject]_[year]' } });
  const { bib, chapter } = await linkThesis(carrel);
  await carrel.rows('Tides').click();
  await page.keyboard.press('r');
  const key = page.getByRole('textbox', { name: 'New key' });
  await key.fill('two words');
  await expect(page.getByRole('alert')).toContainText('space');
  await expect(page.getByRole('button', { name: 'Rename', exact: true })).toBeDisabled();
  await page.getByRole('textbox', { name: 'Subject word' }).fill('Bays');
  await expect(key).toHaveValue('Otter_Bays_2019');
  await expect(listed(page, 'Places to rewrite')).toHaveText([
    /parts\/bays.tex:2\s*As \\citet\{otter2019Otter_Bays_2019\} shows/,
    /parts\/bays.tex:3/,
    /refs.bib:2/,
  ]);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Rename', exact: true }).click();
  await expect(field(page, 'Alias otter2019')).toBeAttached();
  await expectFile(chapter).toBe(CHAPTER.replaceAll('otter2019', 'Otter_Bays_2019'));
  await expectFile(bib).toBe(THESIS_BIB.replace('otter2019', 'Otter_Bays_2019'));

  await notices(page).getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByTitle('Citation key')).toHaveText('otter2019');
  await expectFile(chapter).toBe(CHAPTER);
  await expectFile(bib).toBe(THESIS_BIB);

  await notices(page).getByRole('button', { name: 'Redo' }).click();
  await expectFile(chapter).toBe(CHAPTER.replaceAll('otter2019', 'Otter_Bays_2019'));
  await expect(notices(page).getByRole('button', { name: 'Undo' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByTitle('Citation key')).toHaveText('otter2019');
  await expectFile(chapter).toBe(CHAPTER);
});

test('redoing a rewrite leaves the later steps to be redone', async ({ page, carrel }) => {
  const { chapter } = await linkThesis(carrel);
  await carrel.rows('Tides').click();
  await page.keyboard.press('r');
  await page.getByRole('textbox', { name: 'New key' }).fill('tides');
  await page.getByRole('button', { name: 'Rename', exact: true }).click();
  await expect(notices(page)).toContainText('in your projects too');
  await carrel.call('imports.text', { text: '@book{fern, title = {Ferns}}' });
  const press = async (keys: string, notice: RegExp) => {
    await page.keyboard.press(`ControlOrMeta+${keys}`);
    await expect(notices(page)).toContainText(notice);
  };
  await press('Z', /Undone: Imported/);
  await press('Z', /Undone: Renamed/);
  await press('Shift+Z', /(?<!Undone: )Renamed otter2019/);
  await expectFile(chapter).toBe(CHAPTER.replaceAll('otter2019', 'tides'));
  await press('Shift+Z', /Redone: Imported/);
});

test('a key can be renamed in the library alone', async ({ page, carrel }) => {
  const { id, bib, chapter } = await linkThesis(carrel);
  await carrel.rows('Tides').click();
  await page.keyboard.press('r');
  await page.getByRole('button', { name: 'otter2019tides' }).click();
  await page.getByRole('checkbox', { name: 'Rewrite' }).uncheck();
  await page.getByRole('button', { name: 'Rename', exact: true }).click();
  await expect(page.getByTitle('Citation key')).toHaveText('otter2019tides');
  await expect(page.getByRole('region', { name: 'Cited in' })).toContainText('\\citep{otter2019}');
  await carrel.call('projects.sync', { id });
  expect([readFileSync(bib, 'utf8'), readFileSync(chapter, 'utf8')]).toEqual([THESIS_BIB, CHAPTER]);

  await carrel.rows('Tides').click();
  await page.keyboard.press('r');
  await page.getByRole('button', { name: 'Rename', exact: true }).click();
  await expectFile(chapter).toBe(CHAPTER.replaceAll('otter2019', 'otter2019tides'));
});

test('renaming in bulk spares the keys that are unticked', async ({ page, carrel }) => {
  const { chapter } = await linkThesis(carrel);
  await carrel.rows('Tides').click();
  await page.keyboard.press('ControlOrMeta+A');
  await expect(page.getByRole('contentinfo')).toContainText('4 selected');
  await page.keyboard.press('r');
  await expect(page.getByRole('checkbox', { name: 'Rewrite 7 places in 2 files' })).toBeChecked();
  await page.getByRole('checkbox', { name: 'heron2001' }).uncheck();
  await expect(page.getByRole('checkbox', { name: 'Rewrite 5 places in 2 files' })).toBeChecked();
  await expectAccessible(page);
  await withLock(carrel.library, 'sync', async () => {
    await page.getByRole('button', { name: 'Rename 3 keys' }).click();
    await expect(page.getByRole('dialog').getByRole('progressbar')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Rename 3 keys' })).toBeHidden();
  });
  await expect(notices(page)).toContainText('Renamed 3 keys, in your projects too');
  await expectFile(chapter).toBe(CHAPTER.replaceAll('otter2019', 'otter2019tides'));
});
