import { expect, test } from '../support/window.ts';
import {
  CLASSICS,
  clipboardText,
  field,
  notices,
  select,
  sidebarItem,
  stored,
  typeInTurn,
} from './library.ts';

test('names that end in "and others" are shown so', async ({ page, carrel }) => {
  await carrel.open('@book{fern, author = {Roy, Ada and others}, title = {Ferns}}');
  await expect(page.getByRole('complementary', { name: 'Details' })).toContainText('Ada Roy et al.');
  await page.getByRole('searchbox').fill('ada roy');
  await expect(page.locator('.people mark')).toHaveCount(2);
  await expect(page.locator('.people .text')).toHaveText('Ada Roy et al.', { useInnerText: true });
});

test('saves a field on leaving it, and undoes and redoes the edit', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  await field(page, 'Year').fill('1985');
  await page.keyboard.press('Tab');
  await expect(carrel.rows('Knuth')).toContainText('1985');
  await expect(page.getByRole('region', { name: 'History' })).toContainText(/Year\s*1984\s*→\s*1985/);

  await notices(page).getByRole('button', { name: 'Undo' }).click();
  await expect(field(page, 'Year')).toHaveValue('1984');
  await expect(notices(page)).toContainText('Undone');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(field(page, 'Year')).toHaveValue('1985');

  await field(page, 'Volume').fill('28');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'History' })).toContainText('Volume');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(async () => (await stored(carrel, 'knuth1984')).values.volume).toBe('27');
  await expect(field(page, 'Volume')).toHaveValue('27');
});

test('an edit that is left by clicking another row goes to its own reference', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  await field(page, 'Title').fill('Literate Programming Again');
  await select(page, carrel, 'Lamport');
  await expect(carrel.rows('Knuth')).toContainText('Again');
  expect((await stored(carrel, 'lamport1994')).values.title).toBe('A Document Preparation System');
});

test('Escape takes back what was typed, and a doubtful value gets a hint', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  await field(page, 'Volume').fill('999');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Volume')).toHaveValue('27');
  await field(page, 'DOI').fill('not a doi');
  await page.keyboard.press('Enter');
  await expect(field(page, 'DOI')).toHaveAccessibleDescription(/DOI/);
  expect((await stored(carrel, 'knuth1984')).values.volume).toBe('27');
});

test('adds a field, changes the type and links to the DOI', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  await expect(page.getByRole('link', { name: /DOI/ })).toHaveAttribute(
    'href',
    'https://doi.org/10.1093/comjnl/27.2.97',
  );
  await page.getByRole('button', { name: 'Add a field' }).click();
  await page.keyboard.type('numb');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Number')).toBeFocused();
  await page.keyboard.type('2');
  await page.keyboard.press('Enter');
  await page.getByRole('combobox', { name: 'Type' }).selectOption('inproceedings');
  await expect(field(page, 'Book title')).toBeVisible();
  expect(await stored(carrel, 'knuth1984')).toMatchObject({ type: 'inproceedings', values: { number: '2' } });

  // The types that the arrows pass are not saved.
  await page.getByRole('combobox', { name: 'Type' }).focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect.poll(async () => (await stored(carrel, 'knuth1984')).type).not.toBe('inproceedings');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByRole('combobox', { name: 'Type' })).toHaveValue('inproceedings');
});

test('edits the source, and never loses text that cannot be read', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  await page.getByRole('tab', { name: 'Source' }).click();
  const source = field(page, 'BibTeX source');
  await source.fill((await source.inputValue()).replace('1984}', '1992}'));
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(carrel.rows('Knuth')).toContainText('1992');

  await source.fill('half a thought');
  await page.reload();
  await expect(source).toHaveValue('half a thought');
  await source.focus();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('complementary').getByRole('alert')).toBeVisible();
  await expect(source).toHaveValue('half a thought');
  await carrel.rows('Lamport').click();
  await notices(page).getByRole('button', { name: 'Copy my text' }).click();
  await expect.poll(() => clipboardText(page)).toBe('half a thought');
});

test('typing does not take back what a sync or a command changes meanwhile', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  const ids = await carrel.call('references.resolve', { names: ['knuth1984'] });
  const details = page.getByRole('complementary', { name: 'Details' });
  await field(page, 'Volume').fill('28');
  await carrel.call('references.edit', { ids, fields: { volume: '29' } });
  await expect(details).toContainText('Meanwhile this was changed to “29”.');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Volume')).toHaveValue('29');

  await page.getByRole('tab', { name: 'Source' }).click();
  const source = field(page, 'BibTeX source');
  await source.fill((await source.inputValue()).replace('1984}', '1992}'));
  await carrel.call('references.edit', { ids, fields: { volume: '30', note: 'Reprinted' } });
  await expect(details).toContainText('Saving sets only the fields that you edited.');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(carrel.rows('Knuth')).toContainText('1992');
  expect((await stored(carrel, 'knuth1984')).values).toMatchObject({ volume: '30', note: 'Reprinted' });
});

test('saves notes after a pause, and as the page closes', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  await page.getByRole('tab', { name: 'Notes' }).click();
  await field(page, 'Notes').fill('Read again.\n\n');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.keyboard.type('Soon.');
  await page.reload();
  await expect.poll(async () => (await stored(carrel, 'knuth1984')).notes).toBe('Read again.\n\nSoon.');
});

test('makes a reference from the keyboard alone', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await page.keyboard.press('n');
  await expect(field(page, 'Title')).toBeFocused();
  await typeInTurn(page, 'On Computable Numbers', 'Turing, Alan');
  await field(page, 'Year').fill('1936');
  await page.keyboard.press('Enter');
  await expect(carrel.rows('Turing')).toHaveText(/^Turing\s*On Computable Numbers\s*1936/);
  await expect(page.getByRole('complementary')).toContainText('turing1936computable');
});

test('takes back a new reference that is left with Esc before it has a title', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await page.keyboard.press('n');
  await expect(field(page, 'Title')).toBeFocused();
  await expect(carrel.rows('Untitled')).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(notices(page)).toContainText('Undone: Added a reference');
  await expect(carrel.rows('Untitled')).toHaveCount(0);
});

test('edits several references at once', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await carrel.rows('Knuth').click();
  await carrel.rows('Lamport').click({ modifiers: ['ControlOrMeta'] });
  await field(page, 'Field').fill('Note');
  await page.keyboard.type('\nOn my desk\n');
  await expect(notices(page)).toContainText('2 references');
  const notes = ['knuth1984', 'lamport1994', 'erdos1959'].map(
    async (key) => (await stored(carrel, key)).values.note,
  );
  expect(await Promise.all(notes)).toEqual(['On my desk', 'On my desk', undefined]);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(notices(page)).toContainText('Undone: Changed the note of 2 references');
});

test('trashes, restores and empties the trash, all without a question', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await carrel.rows('Knuth').click();
  await carrel.rows('Lamport').click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('Delete');
  await expect(carrel.rows()).toHaveCount(2);

  await sidebarItem(page, 'Trash').click();
  await carrel.rows('Knuth').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Restore' }).click();
  await expect(carrel.rows()).toHaveText([/Lamport/]);
  await page.getByRole('button', { name: 'Empty the trash' }).click();
  await expect(page.getByRole('heading', { name: 'The trash is empty' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(carrel.rows()).toHaveText([/Lamport/]);
});

test('notes are saved during writing that has no pause', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  await page.getByRole('tab', { name: 'Notes' }).click();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  for (const letter of 'mosses') {
    await field(page, 'Notes').press(letter);
    await page.clock.runFor(1000);
  }
  await expect.poll(async () => (await stored(carrel, 'knuth1984')).notes).toMatch(/^moss/);
  await page.clock.resume();
  await expect(field(page, 'Notes')).toHaveValue('mosses');
});
