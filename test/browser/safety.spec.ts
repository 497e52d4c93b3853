import { readdirSync, rmSync, truncateSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { fillWithHostileText, HOSTILE_TEXTS } from '../support/hostile.ts';
import { expect, expectAccessible, test } from '../support/window.ts';

const MOSSES =
  '@book{sato2004, title = {A field guide to lichens}} @book{berg2021, title = {Counting spores}}';

/** What hostile text would have left in the page, had it been taken for markup. */
function tracesIn(page: Page) {
  return page.evaluate(() => {
    const live = 'body script, img[src="x"], img[src^="data:text"], [onerror], [onload], #pwned';
    const links = [...document.querySelectorAll('[href]')].filter(
      (link) => link.closest('body') && !/^(?:https?:|mailto:|#)/.test(link.getAttribute('href')!),
    );
    const traces = [...document.querySelectorAll(live), ...links].map(({ outerHTML }) => outerHTML);
    return 'pwned' in window ? ['a script ran', ...traces] : traces;
  });
}

test.describe('with the content security policy out of the way', () => {
  test.use({ bypassCSP: true });

  test('hostile text in every field, name and file name stays text', async ({ carrel, page }) => {
    const { ids } = await fillWithHostileText(carrel.call, carrel.folder);
    await carrel.open();
    const expectInert = async (where: string) => expect(await tracesIn(page), where).toEqual([]);
    await expect(carrel.rows()).toHaveCount(Object.keys(ids).length);
    await expect(carrel.rows(HOSTILE_TEXTS.html)).toBeVisible();
    await expect(page.getByRole('navigation', { name: 'Sidebar' })).toContainText(HOSTILE_TEXTS.html);

    const details = page.getByRole('complementary', { name: 'Details' });
    for (const [index, kind] of Object.keys(ids).reverse().entries()) {
      await carrel
        .rows()
        .nth(index)
        .click({ position: { x: 60, y: 8 } });
      await details.getByRole('tab', { name: 'Source' }).click();
      await expect(details).toContainText(`{${kind === 'source' ? '../../pwned' : kind},`);
      await expectInert(`the source of ${kind}`);
      await details.getByRole('tab', { name: 'Details' }).click();
      await expect(details.getByRole('region', { name: 'Fields' })).toContainText('pwned');
      await expectInert(`the details of ${kind}`);
      await details.getByRole('tab', { name: 'Notes' }).click();
      if (kind !== 'source') await expect(details).toContainText('pwned');
      await expectInert(`the notes of ${kind}`);
    }

    await page.getByRole('searchbox').fill('onerror');
    await expect(carrel.rows()).toHaveCount(3);
    await expectInert('search');
    await page.getByRole('searchbox').clear();
    await expect(carrel.rows()).toHaveCount(Object.keys(ids).length);
    await carrel.rows(HOSTILE_TEXTS.html).click({ position: { x: 60, y: 8 } });
    await page.keyboard.press('ControlOrMeta+A');
    await carrel.command('Make a bibliography');
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText('onerror');
    await expectInert('bibliography');
    await page.keyboard.press('Escape');

    await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), HOSTILE_TEXTS.html);
    await expect.poll(() => tracesIn(page), 'the check sees real markup').toContain('a script ran');
  });
});

test('a backup is made, restored and checked in the settings', async ({ carrel, page }) => {
  await carrel.open(MOSSES);
  const usb = path.dirname(carrel.write('usb/.keep', ''));
  await carrel.command('Back up or restore');
  await page.getByRole('button', { name: 'Back up with files' }).click();
  await carrel.choose(usb);
  await expect(page.getByRole('table', { name: 'Backups' })).toContainText('With files');
  await carrel.call('imports.text', { text: '@book{fern, title = {Ferns}}' });

  await page.getByRole('button', { name: 'Restore from a folder' }).click();
  await carrel.choose(path.dirname(carrel.write('letters/.keep', '')));
  await expect(page.getByText('letters holds no backup of a library').first()).toBeVisible();
  await page.getByRole('button', { name: 'Restore from a folder' }).click();
  await carrel.choose(usb);
  await expect(page.getByRole('dialog', { name: 'Restore this backup?' })).toContainText('how it was on');
  await page.getByRole('button', { name: 'Cancel' }).click();

  await page.getByRole('button', { name: 'Restore the backup of' }).press('Enter');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Restore', exact: true }).press('Enter');
  await expect(page.getByRole('table', { name: 'Backups' })).toContainText('Before a restore');
  await expect(page.getByRole('dialog', { name: 'Restore this backup?' })).toBeHidden();

  carrel.write('library/attachments/stray.pdf', '');
  await page.getByRole('button', { name: 'Check now' }).press('Enter');
  await expect(page.getByRole('dialog')).toContainText('1 stored file belongs to no reference');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(carrel.rows()).toHaveCount(2);
});

test('a damaged library offers its newest backup, and opens once that is restored', async ({
  carrel,
  page,
}) => {
  await carrel.call('imports.text', { text: MOSSES });
  await carrel.call('backups.create', {});
  const newest = await carrel.call('backups.create', {});
  await carrel.stop();
  truncateSync(path.join(newest.path, 'library.sqlite'), 9000);
  truncateSync(path.join(carrel.library, 'library.sqlite'), 9000);
  await carrel.start();
  await page.goto(carrel.url);
  await expect(page.getByText('That backup holds 2 references')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Restore the newest backup' }).press('Enter');
  await page.getByRole('button', { name: 'Restore the next backup' }).press('Enter');
  await expect(carrel.rows()).toHaveCount(2);
  expect(readdirSync(path.join(carrel.library, 'backups'))).toContainEqual(
    expect.stringMatching(/-damaged$/),
  );

  // The same while the window is open.
  await carrel.call('imports.text', { text: '@book{fern, title = {Ferns}}' });
  rmSync(path.join(carrel.library, 'library.sqlite'));
  await page.getByRole('button', { name: 'Restore the newest backup' }).press('Enter');
  await expect(carrel.rows()).toHaveCount(3);
});
