import { makePdf } from '../support/pdf.ts';
import { expect, test } from '../support/window.ts';
import { CLASSICS, clipboardText, field, numbered } from './library.ts';

test('shows titles and names as they read, and marks what a search matches', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await expect(carrel.rows('Random Graphs')).toHaveText(/^Erdős and Rényi\s*On Random Graphs I\s*1959/);
  await expect(carrel.rows('Bipartite').locator('.katex')).toBeVisible();

  await page.keyboard.press('/');
  await page.keyboard.type('erdos rand');
  await expect(carrel.rows()).toHaveCount(1);
  await expect(carrel.rows().locator('mark')).toHaveText(['Erdős', 'Random']);
  await expect(field(page, 'Year')).toHaveValue('1959');

  await page.keyboard.type('zzz');
  await expect(page.getByRole('heading', { name: 'Nothing matches “erdos randzzz”' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(carrel.rows()).toHaveCount(4);
});

test('keeps markup in a title as text', async ({ page, carrel }) => {
  await carrel.open('@misc{tag, title = {The <img src=x> and <b>bold</b> tags}, year = 2020}');
  await expect(carrel.rows()).toContainText('<img src=x>');
  await expect(page.getByRole('main').locator('img')).toHaveCount(0);
  await carrel.command('Make a bibliography');
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText('<img src=x>');
  await expect(preview.locator('img')).toHaveCount(0);
});

test('shows the passage of a document that a search matched', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  const [referenceId] = await carrel.call('references.resolve', { names: ['knuth1984'] });
  const pdf = await makePdf({
    pages: ['A first page about nothing much.', 'Weaving and tangling are the two steps.'],
  });
  await carrel.call('attachments.add', { referenceId: referenceId!, paths: [carrel.write('web.pdf', pdf)] });
  await page.getByRole('searchbox').fill('tangling');
  await expect(carrel.rows()).toHaveText([/Literate Programming.*Page 2.*Weaving and tangling/s]);
  await expect(carrel.rows().locator('mark')).toHaveText('tangling');
});

test('pages a long list, and selects across rows that were never drawn', async ({ page, carrel }) => {
  await carrel.open(numbered(900));
  await page.getByRole('button', { name: 'Year' }).click();
  await expect(carrel.rows().first()).toContainText('Item number 900');
  await carrel.rows().first().click();
  expect(await carrel.rows().count()).toBeLessThan(80);

  await page.keyboard.press('End');
  await expect(carrel.rows(/number 1\s*1001/)).toBeInViewport({ ratio: 0.99 });
  await expect(field(page, 'Year')).toHaveValue('1001');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Shift+Home');
  await expect(page.getByRole('contentinfo')).toContainText('900 references, 899 selected');
  await carrel.rows('number 899').click({ modifiers: ['ControlOrMeta'] });
  await expect(page.getByRole('heading', { name: '898 references selected' })).toBeVisible();
});

test('a sort starts at the top while the user has selected nothing', async ({ page, carrel }) => {
  await carrel.open(numbered(900));
  await page.getByRole('button', { name: 'Title', exact: true }).click();
  await expect(carrel.rows(/number 1\s*1001/)).toBeInViewport();
  await expect(field(page, 'Year')).toHaveValue('1001');
});

test('stays with the selection through a sort and a restart, and at the end when that is trashed', async ({
  page,
  carrel,
}) => {
  await carrel.open(numbered(900));
  const waiting = page.getByRole('gridcell', { name: 'Loading' });
  await carrel.rows('number 898').click();
  await expect(field(page, 'Year')).toHaveValue('1898');
  await page.getByRole('button', { name: 'Title', exact: true }).click();
  await expect(carrel.rows('number 898')).toHaveAttribute('aria-rowindex', '888');
  await expect(carrel.rows('number 898')).toBeInViewport();
  await expect(waiting).toHaveCount(0);

  await page.reload();
  await expect(carrel.rows('number 898')).toBeInViewport();
  await expect(waiting).toHaveCount(0);

  await carrel.call('references.trash', { ids: (await carrel.call('search.ids', {})).slice(0, 800) });
  await expect(page.getByRole('contentinfo')).toContainText('100 references');
  await expect(carrel.rows(/number 99\s*1099/)).toBeInViewport();
  await expect(waiting).toHaveCount(0);
});

test('a command waits for the row that the keyboard has jumped to', async ({ page, carrel }) => {
  await carrel.open(numbered(900));
  await carrel.rows('number 900').click();
  await expect(field(page, 'Year')).toHaveValue('1900');
  const held = Promise.withResolvers<undefined>();
  await page.route('**/api/search.rows', (route) => held.promise.then(() => route.continue()));
  await page.keyboard.press('End');
  await page.keyboard.press('Delete');
  held.resolve(undefined);
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('Moved item1 to the trash');

  // So does one that follows a search at once.
  const searched = Promise.withResolvers<undefined>();
  await page.route('**/api/search.rows', (route) => searched.promise.then(() => route.fallback()));
  await page.getByRole('searchbox').fill('"number 450"');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('grid', { name: 'References' })).toBeFocused();
  await page.keyboard.press('Delete');
  searched.resolve(undefined);
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('Moved item450 to the trash');
  await page.unrouteAll({ behavior: 'wait' });
});

test('the selected row opens its document from afar, after a change and after a sort', async ({
  page,
  carrel,
}) => {
  await carrel.open(numbered(900));
  const [referenceId] = await carrel.call('references.resolve', { names: ['item899'] });
  const paths = [carrel.write('moss.pdf', await makePdf({ pages: ['Moss grows slowly.'] }))];
  await carrel.call('attachments.add', { referenceId: referenceId!, paths });
  await carrel.rows('number 899').click();
  await page.getByRole('button', { name: 'Year' }).click();
  const grid = page.getByRole('grid', { name: 'References' });
  await expect(grid).toBeFocused();
  await expect(page.getByRole('columnheader', { name: 'Year' })).toHaveAttribute('aria-sort', 'descending');
  await expect(async () => {
    await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await expect(carrel.rows(/number 1\s*1001/)).toBeInViewport({ timeout: 1000 });
  }).toPass();
  await carrel.call('references.edit', { ids: [referenceId!], fields: { title: 'Retitled' } });
  await expect(carrel.rows('Retitled')).toBeAttached();
  await page.keyboard.press('Enter');
  await expect(page.getByText('Moss grows slowly.')).toBeVisible();
});

test('a range goes on from its own end when a row arrives above it', async ({ page, carrel }) => {
  await carrel.open(numbered(9));
  await carrel.rows('number 7').click();
  await carrel.rows('number 5').click({ modifiers: ['Shift'] });
  await carrel.call('imports.text', { text: '@misc{late, title = {A late arrival}}' });
  await expect(carrel.rows()).toHaveCount(10);
  await page.keyboard.press('Shift+ArrowDown');
  await expect(page.locator('[role=row][aria-selected=true]')).toHaveText([
    /number 7/,
    /number 6/,
    /number 5/,
    /number 4/,
  ]);
});

test('remembers order, columns, widths and selection', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await page.getByRole('button', { name: 'Authors' }).click();
  await expect(carrel.rows()).toHaveText([/Erdős/, /Hopcroft/, /Knuth/, /Lamport/]);
  await page.getByRole('button', { name: 'Choose columns' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Key' }).click();

  const heading = page.getByRole('columnheader', { name: 'Authors' });
  const { x, y, width } = (await heading.boundingBox())!;
  await page.mouse.move(x + width, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + width + 60, y + 10);
  await page.mouse.up();
  await carrel.rows('Hopcroft').click();
  await expect(field(page, 'Year')).toHaveValue('1973');

  await page.reload();
  await expect(carrel.rows()).toHaveText([/erdos1959/, /hopcroft1973/, /knuth1984/, /lamport1994/]);
  await expect(carrel.rows('Hopcroft')).toHaveAttribute('aria-selected', 'true');
  expect(Math.abs((await heading.boundingBox())!.width - width - 60)).toBeLessThan(3);
});

test('copies a cite command, and drops one into an editor', async ({ page, carrel }) => {
  await carrel.open(CLASSICS);
  await page.getByRole('button', { name: 'Authors' }).click();
  await expect(carrel.rows().first()).toContainText('Erdős');
  await carrel.rows('Knuth').click();
  await carrel.rows('Lamport').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+Shift+C');
  await expect.poll(() => clipboardText(page)).toBe('\\cite{knuth1984,lamport1994}');

  await carrel.rows('Knuth').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Copy as' }).click();
  await page.getByRole('menuitem', { name: 'Pandoc' }).click();
  await expect.poll(() => clipboardText(page)).toBe('[@knuth1984; @lamport1994]');

  await carrel.rows('Hopcroft').click();
  await page.getByRole('tab', { name: 'Notes' }).click();
  await carrel.rows('Hopcroft').dragTo(field(page, 'Notes'));
  await expect(field(page, 'Notes')).toHaveValue('\\cite{hopcroft1973}');
});

test('rows that arrive above those in sight do not move them', async ({ page, carrel }) => {
  await carrel.open(numbered(900));
  await carrel.rows('number 900').click();
  await page.keyboard.press('End');
  const last = carrel.rows(/number 1\s*1001/);
  await expect(field(page, 'Year')).toHaveValue('1001');
  const before = await last.boundingBox();
  await carrel.call('imports.text', { text: numbered(300).replaceAll('tem', 'sland') });
  await expect(last).toHaveAttribute('aria-rowindex', '1201');
  await expect.poll(() => last.boundingBox()).toEqual(before);
  await expect(page.getByRole('gridcell', { name: 'Loading' })).toHaveCount(0);
});

test('rows with passages lie edge to edge, wherever the table goes', async ({ page, carrel }) => {
  await carrel.open(numbered(120));
  const paths = [
    carrel.write('moss.pdf', await makePdf({ pages: ['Moss grows slowly on old walls. '.repeat(9)] })),
  ];
  for (const referenceId of await carrel.call('search.ids', {}))
    await carrel.call('attachments.add', { referenceId, paths });
  await page.getByRole('searchbox').fill('walls');
  await expect(carrel.rows().first()).toContainText('Page 1');
  const grid = page.getByRole('grid', { name: 'References' });
  const gaps = () =>
    grid.evaluate((element) => {
      const rows = [...element.querySelectorAll('[aria-selected=false]')].map((row) =>
        row.getBoundingClientRect(),
      );
      return [...new Set(rows.slice(1).map(({ top }, index) => Math.round(top - rows[index]!.bottom)))];
    });
  await expect.poll(gaps).toEqual([0]);

  await grid.press('End');
  const last = grid.locator('[aria-rowindex="121"]');
  await expect(last).toContainText('Page 1');
  await expect(last).toBeInViewport({ ratio: 0.99 });
  await expect.poll(gaps).toEqual([0]);

  // The rows that come in above are taller than was reckoned.
  const watched = grid.locator('[aria-rowindex="118"]');
  const { y } = (await watched.boundingBox())!;
  for (let step = 1; step <= 3; step++) {
    await grid.evaluate((element) => element.scrollBy(0, -60));
    await expect.poll(async () => (await watched.boundingBox())?.y).toBe(y + step * 60);
  }
  await expect.poll(gaps).toEqual([0]);
});

test('a cell that is cut short offers its whole text', async ({ carrel }) => {
  const title = 'On moss, '.repeat(30).trim();
  await carrel.open(`@misc{long, title = {${title}}, year = 2001}`);
  const cells = carrel.rows().getByRole('gridcell');
  await cells.nth(1).hover();
  await expect(cells.nth(1)).toHaveAttribute('title', title);
  await cells.nth(2).hover();
  await expect(carrel.rows().locator('[title]')).toHaveCount(0);
});

test('the row after a trashed range takes its place, and an undo selects what came back', async ({
  page,
  carrel,
}) => {
  await carrel.open(numbered(30));
  const selected = page.locator('[role=row][aria-selected=true]');
  await carrel.rows('number 28').click();
  await carrel.rows('number 26').click({ modifiers: ['Shift'] });
  await expect(selected).toHaveCount(3);
  await page.keyboard.press('Delete');
  await expect(selected).toHaveText([/number 25/]);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(selected).toHaveText([/number 28/, /number 27/, /number 26/]);

  // Each press counts, even one that comes before the row has gone.
  await carrel.rows('number 20').click();
  const held = Promise.withResolvers<undefined>();
  await page.route('**/api/references.trash', (route) => held.promise.then(() => route.continue()));
  for (let press = 0; press < 3; press++) await page.keyboard.press('Delete');
  held.resolve(undefined);
  await expect(selected).toHaveText([/number 17/]);
  await page.unrouteAll({ behavior: 'wait' });
});

test('the table follows the selected row when an edit moves it', async ({ page, carrel }) => {
  await carrel.open(numbered(300));
  await page.getByRole('button', { name: 'Year' }).click();
  await carrel.rows('number 298').click();
  await expect(field(page, 'Year')).toHaveValue('1298');
  await field(page, 'Year').fill('1100');
  await page.keyboard.press('Enter');
  await expect(carrel.rows(/number 298\s*1100/)).toBeInViewport();
});

test('the smallest window leaves room to search', async ({ page, carrel }) => {
  await page.setViewportSize({ width: 800, height: 520 });
  await carrel.open(CLASSICS);
  expect((await page.getByRole('searchbox').boundingBox())?.width).toBeGreaterThan(80);
  await expect(page.getByRole('button', { name: 'Export', exact: true })).toBeInViewport();
});

test('a jump is not taken back by a refresh that was on its way', async ({ page, carrel }) => {
  await carrel.open(numbered(900));
  await carrel.rows('number 900').click();
  await expect(field(page, 'Year')).toHaveValue('1900');
  const [asked, held] = [Promise.withResolvers<undefined>(), Promise.withResolvers<undefined>()];
  await page.route('**/api/search.rows', async (route) => {
    asked.resolve(undefined);
    await held.promise;
    await route.continue();
  });
  await carrel.call('tags.add', { ids: await carrel.call('search.ids', { limit: 1 }), names: ['moss'] });
  await asked.promise;
  await page.keyboard.press('End');
  held.resolve(undefined);
  await expect(field(page, 'Year')).toHaveValue('1001');
  await page.keyboard.press('ArrowUp');
  await expect(field(page, 'Year')).toHaveValue('1002');
  await page.unrouteAll({ behavior: 'wait' });
});
