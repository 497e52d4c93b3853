import { expect, test } from '../support/window.ts';
import { CLASSICS, select, sidebarItem } from './library.ts';

test('files references in nested collections by dragging', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  for (const name of ['Thesis', 'Graphs']) {
    await page.getByRole('button', { name: 'New collection' }).click();
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
    await expect(sidebarItem(page, name)).toBeVisible();
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await carrel.rows('Erdős').dragTo(sidebarItem(page, 'Graphs'));
  await expect(sidebarItem(page, 'Graphs')).toHaveText('Graphs 1');
  await sidebarItem(page, 'Graphs').dragTo(sidebarItem(page, 'Thesis'));
  await expect(sidebarItem(page, 'Thesis')).toHaveText('Thesis 1');

  await sidebarItem(page, 'Thesis').click();
  await expect(carrel.rows()).toHaveText([/Erdős/]);
  await sidebarItem(page, 'Thesis').press('ArrowLeft');
  await expect(sidebarItem(page, 'Graphs')).toBeHidden();

  await sidebarItem(page, 'Thesis').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete the collection' }).click();
  await expect(sidebarItem(page, 'Library')).toHaveAttribute('aria-current', 'page');
  await expect(carrel.rows()).toHaveCount(4);
});

test('tags from the keyboard, then renames and removes the tag', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await select(page, carrel, 'Knuth');
  await page.keyboard.type('tto read, classic\n');
  await expect(sidebarItem(page, 'classic')).toHaveText('classic 1');
  await expect(sidebarItem(page, 'to read')).toHaveText('to read 1');
  await select(page, carrel, 'Lamport');
  await page.keyboard.type('tto\n');
  await expect(sidebarItem(page, 'to read')).toHaveText('to read 2');

  await sidebarItem(page, 'to read').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename the tag' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('typesetting');
  await page.keyboard.press('Enter');
  await select(page, carrel, 'Knuth');
  await page.getByRole('button', { name: 'Remove typesetting' }).click();
  await expect(carrel.rows()).toHaveText([/Lamport/]);
});
