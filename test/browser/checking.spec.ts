import { readFileSync } from 'node:fs';
import { BIBLIOGRAPHY, stockWorks } from '../support/checks.ts';
import { expect, expectAccessible, onlineTest as test } from '../support/window.ts';
import { select } from './library.ts';

test('a project is checked, and its fixes reach its file', async ({ page, carrel, services }) => {
  stockWorks(services);
  const file = carrel.write('paper/refs.bib', BIBLIOGRAPHY);
  await carrel.call('projects.add', { path: file, name: 'paper' });
  await carrel.open();
  await page.getByRole('navigation', { name: 'Sidebar' }).getByText('paper', { exact: true }).click();
  await page.getByRole('button', { name: 'Check references' }).click();
  const list = page.getByRole('listbox', { name: 'References checked' });
  const pane = page.getByRole('region', { name: 'Reference', exact: true });
  await expect(list.getByRole('option')).toHaveText([
    /Retracted/,
    /Not found/,
    /Differs\s+early/,
    /Differs\s+misdated/,
  ]);
  await expect(pane.getByRole('link', { name: 'Read the notice' })).toHaveAttribute('href', /notice\.9/);

  await page.keyboard.press('j');
  await expect(pane).toContainText('No work with this title');
  await page.keyboard.press('h');
  await expect(pane.getByRole('radio', { name: 'Journal from Proposed' })).toBeChecked();
  await expectAccessible(page);
  await page.keyboard.press('a');
  await expect.poll(() => readFileSync(file, 'utf8')).toContain('10.5555/moss.101');

  await page.getByRole('button', { name: 'Fix 1 safely' }).click();
  await expect(list.getByRole('option')).toHaveText([/Retracted/]);
  await expect.poll(() => readFileSync(file, 'utf8')).toContain('"70--88"');

  await page.keyboard.press('Escape');
  await expect(carrel.rows('Peat').getByRole('img', { name: 'Retracted' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Project', exact: true })).toContainText('1 retracted work');
});

test('one reference is checked and fixed from its details', async ({ page, carrel, services }) => {
  stockWorks(services);
  await carrel.open(BIBLIOGRAPHY);
  await select(page, carrel, 'drying');
  const check = page.getByRole('region', { name: 'Check', exact: true });
  await check.getByRole('button', { name: 'Check online' }).click();
  await expect(check).toContainText('Crossref has the year 2022, not 2012.');
  await expectAccessible(page);
  await check.getByRole('button', { name: 'Fix: Year' }).click();
  await expect(check).toContainText('Verified');
  await expect(carrel.rows('drying')).toContainText('2022');
});

test('a check that could not ask is not shown as passed', async ({ page, carrel }) => {
  await carrel.call('settings.set', { values: { offline: true } });
  await carrel.open(
    '@book{moss, author = {Sato, Hana}, title = {Mosses}, publisher = {Fen Press}, year = 2020}',
  );
  await carrel.command('Check these references');
  await expect(page.getByText('The check is not complete')).toBeVisible();
});
