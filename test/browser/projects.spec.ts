import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, test, type Carrel } from '../support/window.ts';
import { CLASSICS, clipboardText, notices, numbered, saveAs, sidebarItem } from './library.ts';
import {
  CHAPTER,
  expectFile,
  linkThesis,
  listed,
  openProjectPage,
  THESIS_BIB,
  writeThesis,
} from './thesis.ts';

async function edit(carrel: Carrel, key: string, fields: Record<string, string>) {
  await carrel.call('references.edit', {
    ids: await carrel.call('references.resolve', { names: [key] }),
    fields,
  });
}

async function sourceOf(carrel: Carrel, key: string) {
  const [id] = await carrel.call('references.resolve', { names: [key] });
  return (await carrel.call('references.details', { id })).source;
}

test('the palette finds its page by words in any order, and F6 comes back to it', async ({
  page,
  carrel,
}) => {
  await carrel.call('projects.add', { path: writeThesis(carrel).main });
  await carrel.open();
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('combobox', { name: 'Commands and references' }).fill('page project');
  await page.getByRole('option', { name: 'Open its page' }).click();
  await expect(page.getByRole('tab', { selected: true })).toBeFocused();
  await sidebarItem(page, 'Library').focus();
  await page.keyboard.press('F6');
  await expect(page.getByRole('button', { name: 'Back to the references' })).toBeFocused();
});

test('linking says what was found, changes no byte, and can be undone', async ({ page, carrel }) => {
  const { main, bib } = writeThesis(carrel);
  await carrel.open();
  await page.getByRole('button', { name: 'Link a project…' }).click();
  await page.getByRole('button', { name: 'A main document' }).click();
  await carrel.choose(carrel.write('letter.tex', 'No bibliography here.'));
  await expect(page.getByRole('alert')).toContainText('names no .bib file');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'A main document' }).click();
  await carrel.choose(main);
  const dialog = page.getByRole('dialog', { name: 'Linked refs.bib' });
  await expect(dialog).toContainText('Added 4 references');
  await expect(dialog).toContainText('4 references, 2 cited in main.tex');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('heading', { name: 'Welcome to Carrel' })).toBeVisible();

  await page.getByRole('button', { name: 'Link a project…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'A folder' }).click();
  await carrel.choose(path.dirname(main));
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByRole('region', { name: 'Project', exact: true })).toContainText(
    'refs.bib is in step',
  );
  await expect(carrel.rows()).toHaveCount(4);
  expect(readFileSync(bib, 'utf8')).toBe(THESIS_BIB);
});

test('undoing a link takes back the cited entries that the file has gained', async ({ page, carrel }) => {
  const { main, bib, chapter } = writeThesis(carrel);
  writeFileSync(chapter, '\\cite{item2}');
  await carrel.open(numbered(2));
  await carrel.command('Link a project…');
  await page.getByRole('button', { name: 'A main document' }).click();
  await carrel.choose(main);
  await expectFile(bib).toContain('item2');
  await expect(page.getByRole('dialog')).toContainText('Added 1 entry from your library to the file.');
  await page.getByRole('dialog', { name: 'Linked refs.bib' }).getByRole('button', { name: 'Undo' }).click();
  await expect(notices(page)).toContainText('Undone: Linked refs.bib');
  expect(readFileSync(bib, 'utf8')).toBe(THESIS_BIB);
});

test('the page follows the documents: cited and missing keys, and problems by line', async ({
  page,
  carrel,
}) => {
  const { chapter, bib } = await linkThesis(carrel);
  await openProjectPage(page);
  await expect(listed(page, 'Cited entries')).toHaveText([
    /otter2019\s*Tides in shallow bays\s*bays.tex:2, 3\s*2×/,
    /heron2001\s*Wading birds of the north\s*bays.tex:3\s*1×/,
  ]);
  await expectAccessible(page);

  writeFileSync(chapter, `${CHAPTER}\\cite{oter2019}\n\\cite{oter2019}\n`);
  await page.getByRole('tab', { name: 'Missing 1' }).click();
  await expect(listed(page, 'Missing keys')).toHaveText([/oter2019\s*parts\/bays.tex:4, 5/]);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Copy otter2019' }).click();
  await expect.poll(() => clipboardText(page)).toBe('otter2019');

  writeFileSync(bib, THESIS_BIB.replace('{Heron, Max},', '{Heron, Max}'));
  await page.getByRole('tab', { name: 'Problems 1' }).click();
  await expect(listed(page, 'Problems')).toHaveText([/refs.bib:(9|10) · heron2001/]);
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Cited 2', exact: true }).click();
  await page.getByRole('button', { name: 'otter2019' }).click();
  await expect(carrel.rows('Tides')).toHaveAttribute('aria-selected', 'true');
  const citedIn = page.getByRole('region', { name: 'Cited in' });
  await expect(citedIn).toContainText('parts/bays.tex:2, 3');
  await citedIn.getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => clipboardText(page)).toBe('\\citep{otter2019}');
});

test('pruning takes out only what is listed, and the log undoes it', async ({ page, carrel }) => {
  const { bib } = await linkThesis(carrel);
  await openProjectPage(page, 'Uncited 2');
  await expectAccessible(page);
  await page.getByRole('searchbox', { name: 'Filter by key' }).fill('SPARE2');
  await page.getByRole('button', { name: 'Prune 1 entry' }).click();
  await expect(notices(page)).toContainText('Pruned 1 entry from refs.bib');
  expect(readFileSync(bib, 'utf8')).toMatch(/spare1[^@]*$/);
  await notices(page).getByRole('button', { name: 'Undo' }).click();
  await expectFile(bib).toContain('A second spare');

  await page.getByRole('searchbox', { name: 'Filter by key' }).clear();
  await page.getByRole('button', { name: 'Prune 2 entries' }).click();
  await expect(page.getByRole('heading', { name: 'Nothing to prune' })).toBeVisible();
  expect(readFileSync(bib, 'utf8')).not.toContain('spare');

  await page.getByRole('tab', { name: 'Log' }).click();
  const newest = listed(page, 'Syncs').first();
  await expect(newest).toContainText(/2 changes to refs.bib.*spare1\s*Removed from refs.bib/s);
  await expectAccessible(page);
  await newest.getByRole('button', { name: 'Undo' }).click();
  await expectFile(bib).toMatch(/A first spare.*A second spare/s);
  await expect(listed(page, 'Syncs').filter({ hasText: 'undone' })).toHaveCount(2);
});

test('the uncited entries come with a warning if a document could not be read', async ({ page, carrel }) => {
  await linkThesis(carrel, { chapter: `${CHAPTER}\\input{parts/lost}` });
  await openProjectPage(page, 'Uncited 2');
  await page.getByRole('button', { name: 'See the problems' }).click();
  await expect(listed(page, 'Problems')).toHaveText([/lost.*parts\/bays.tex:4/s]);
});

test('conflicts stand side by side, and are resolved singly or all at once', async ({ page, carrel }) => {
  const { id, bib } = await linkThesis(carrel);
  await carrel.call('projects.update', { id, settings: { direction: 'frozen' } });
  const edited = THESIS_BIB.replace('shallow', 'narrow').replace('{2019}', '{2020}');
  writeFileSync(bib, edited.replace('north', 'south').replace('{2001}', '{2002}'));
  await edit(carrel, 'otter2019', { title: 'Tides in deep bays', year: '2018' });
  await edit(carrel, 'heron2001', { title: 'Wading birds of the west', year: '2000' });
  await carrel.call('projects.update', { id, settings: { direction: 'both' } });
  await expect(page.getByRole('contentinfo')).toContainText('4 conflicts');
  const alarm = page.getByRole('region', { name: 'Notices' }).getByRole('alert');
  await expect(alarm).toContainText('4 conflicts');

  await openProjectPage(page);
  const title = page.getByRole('group', { name: 'Title of otter2019' });
  await expect(title.locator('mark')).toHaveText(['narrow', 'deep']);
  await expectAccessible(page);
  await title.getByRole('button', { name: 'Take the library’s' }).click();
  await expectFile(bib).toContain('title  = {Tides in deep bays}');
  await expect(page.getByRole('group', { name: 'Year of otter2019' })).toBeFocused();
  await page.keyboard.press('b');
  await expect(listed(page, 'Conflicts')).toHaveCount(2);
  await expect(alarm).toHaveCount(0);
  await page.getByRole('button', { name: 'Take all from the file' }).click();
  await expect(page.getByRole('heading', { name: 'No conflicts' })).toBeVisible();
  expect(await sourceOf(carrel, 'heron2001')).toMatch(/of the south.*2002/s);
  expect(await sourceOf(carrel, 'otter2019')).toContain('2018');
  expect(readFileSync(bib, 'utf8')).toContain('{2020}');

  // The last choice comes before the edits that led to it.
  await expect(notices(page)).toContainText('Resolved 2 conflicts');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(listed(page, 'Conflicts')).toHaveCount(2);
  expect(await sourceOf(carrel, 'heron2001')).toMatch(/of the west.*2000/s);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByRole('group', { name: 'Year of otter2019' })).toBeVisible();

  // What is let differ can still be compared, and decided after all.
  await page.getByRole('button', { name: 'Let all differ' }).click();
  await page.getByRole('tab', { name: 'Differences' }).click();
  await expect(listed(page, 'Differences')).toHaveCount(3);
  await page.getByRole('button', { name: 'Take all from the library' }).click();
  await expect(page.getByRole('heading', { name: 'No differences' })).toBeVisible();
  await expectFile(bib).toContain('of the west');
  await expect(notices(page)).toContainText('Took 3 values');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(notices(page)).toContainText('Undone: Took 3 values');
  await expect(listed(page, 'Differences')).toHaveCount(3);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(page.getByRole('heading', { name: 'No differences' })).toBeVisible();
});

test('settings wait for Save, and then shape what is written', async ({ page, carrel }) => {
  await carrel.call('imports.text', { text: CLASSICS.replace(String.raw`Erd{\H{o}}s`, 'Erdős') });
  const { id, bib } = await linkThesis(carrel);
  await openProjectPage(page, 'Settings');
  await page.getByRole('combobox', { name: 'Contents' }).selectOption('The whole library');
  await page.getByRole('combobox', { name: 'Characters' }).selectOption('Unicode allowed');
  await page.getByRole('textbox', { name: 'Omitted fields' }).fill('DOI; pages');
  await page.getByRole('checkbox', { name: 'Tags' }).check();
  await page.getByRole('textbox', { name: 'Name' }).fill(' ');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('alert')).toContainText('A name cannot be empty');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Sync now' }).click();
  await expect(notices(page)).toContainText('Nothing to carry');
  expect(readFileSync(bib, 'utf8')).toBe(THESIS_BIB);

  await page.getByRole('textbox', { name: 'Name' }).fill('Dissertation');
  await page.keyboard.press('Enter');
  await expectFile(bib).toContain('Erdős');
  expect(readFileSync(bib, 'utf8')).not.toMatch(/doi|pages/);
  expect((await carrel.call('projects.details', { id })).settings.privateFields).toEqual(['tags']);

  await page.getByRole('combobox', { name: 'Direction' }).selectOption('Frozen');
  await page.getByRole('button', { name: 'Back to the references' }).click();
  await notices(page).getByRole('button', { name: 'Save them' }).click();
  await expect(page.getByRole('region', { name: 'Project', exact: true })).toContainText(
    'refs.bib is frozen',
  );

  const before = readFileSync(bib, 'utf8');
  await openProjectPage(page, 'Settings', 'Dissertation');
  await page.getByRole('button', { name: 'Unlink this project' }).click();
  await expect(sidebarItem(page, 'Dissertation')).toHaveCount(0);
  await expect(carrel.rows()).toHaveCount(8);
  expect(readFileSync(bib, 'utf8')).toBe(before);
});

test('a .bib linked alone gains its document, and writes a file for a submission', async ({
  page,
  carrel,
}) => {
  const { main, bib } = writeThesis(carrel, { chapter: `${CHAPTER}\\cite{knuth1984,nowhere}` });
  await carrel.open(CLASSICS);
  await carrel.command('Link a project');
  await page.getByRole('button', { name: 'A .bib file' }).click();
  await carrel.choose(bib);
  await page.getByRole('button', { name: 'Done' }).click();
  await openProjectPage(page, 'Missing');
  await page.getByRole('button', { name: 'Open the settings' }).click();
  await page.getByRole('button', { name: 'Add a document…' }).click();
  await carrel.choose(main);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expectFile(bib).toContain('Literate Programming');

  await page.getByRole('button', { name: 'For submission…' }).click();
  const submission = path.join(carrel.folder, 'final.bib');
  await expect(page.getByRole('textbox', { name: 'Path', exact: true })).not.toHaveValue('');
  await saveAs(page, submission);
  await expect(page.getByRole('dialog', { name: 'Wrote 3 entries to final.bib' })).toContainText(
    '“nowhere” is cited',
  );
  const keys = readFileSync(submission, 'utf8').match(/(?<=^@\w+\{)\w+/gm);
  expect(keys).toEqual(['heron2001', 'knuth1984', 'otter2019']);
});

test('references are added to a project from the keyboard', async ({ page, carrel }) => {
  await carrel.call('imports.text', { text: CLASSICS });
  const { bib } = await linkThesis(carrel);
  await carrel.rows('Literate').click();
  await page.keyboard.press('p');
  await page.getByRole('dialog').getByRole('option', { name: 'thesis' }).click();
  await expect(page.getByRole('region', { name: 'Projects', exact: true }).last()).toContainText(
    'In refs.bib',
  );
  expect(readFileSync(bib, 'utf8')).toContain('knuth1984');
  await notices(page).getByRole('button', { name: 'Undo' }).click();
  await expectFile(bib).toBe(THESIS_BIB);
});

test('a long list draws only what is in sight', async ({ page, carrel }) => {
  await linkThesis(carrel, { bib: THESIS_BIB + numbered(900) });
  await openProjectPage(page, 'Uncited 902');
  await page.getByRole('region', { name: 'Uncited entries' }).press('End');
  await expect(listed(page, 'Uncited entries').last()).toContainText('Item number 900');
  expect(await listed(page, 'Uncited entries').count()).toBeLessThan(60);
});
