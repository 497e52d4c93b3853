import { expect, expectAccessible, test } from '../support/window.ts';
import { CLASSICS, field, select, stored } from './library.ts';

test('restores a version from the timeline, also one that was undone', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  const { id } = await stored(carrel, 'knuth1984');
  await carrel.call('references.edit', { ids: [id], fields: { year: '1985' } });
  await carrel.call('history.undo', {});
  await carrel.call('references.edit', { ids: [id], fields: { volume: '28' } });
  await select(page, carrel, 'Knuth');
  await page.getByRole('button', { name: 'Restore the version after: Changed the year' }).press('Enter');
  await expect(field(page, 'Year')).toHaveValue('1985');
  await expect(field(page, 'Volume')).toHaveValue('27');
});

test('the activity page explains, copies, goes back in time and forgets', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  const { id } = await stored(carrel, 'knuth1984');
  await carrel.call('references.edit', { ids: [id], fields: { year: '1985' } });
  await page.keyboard.press('ControlOrMeta+Shift+A');
  const activity = page.getByRole('region', { name: 'Activity' });
  await expect(activity).toContainText('knuth1984: year “1984” → “1985”');
  await expectAccessible(page);
  await activity.getByRole('button', { name: 'Copy for a bug report' }).press('Enter');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^Carrel [^]*“1985”/);

  await activity.getByRole('button', { name: 'Go back to before: Changed the year' }).press('Enter');
  await expect(page.getByRole('dialog')).toContainText('This takes back 1 action on 1 reference');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(activity).toContainText('knuth1984: year “1985” → “1984”');
  await expect(page.getByRole('dialog')).toBeHidden();

  await activity.getByRole('button', { name: 'Forget old history' }).press('Enter');
  await page.getByLabel('Forget what was done before').fill('2999-01-01');
  await page.getByRole('button', { name: 'Forget 3 actions' }).press('Enter');
  await expect(activity).toContainText('No changes on record');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(carrel.rows()).toHaveCount(4);
});
