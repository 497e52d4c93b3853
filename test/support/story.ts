import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { expect, type Carrel } from './window.ts';

export interface Story {
  /** A `.bib` to import, words to type, and the title that they should find first. */
  library: { file: string; count: string; query: string; title: string };
  /** A project's `.bib`, and the entry whose year is corrected. */
  project: { bytes: Buffer; key: string; title: string; year: string };
  paper: { bytes: Uint8Array; phrase: string; title: string };
}

/** A new user's first minutes, all through the window. */
export async function playStory(page: Page, carrel: Carrel, { library, project, paper }: Story) {
  const search = page.getByRole('combobox', { name: /^Search/ }).or(page.getByRole('searchbox'));
  const sidebar = page.getByRole('navigation', { name: 'Sidebar' });
  const inbox = path.join(carrel.folder, 'Inbox');
  mkdirSync(inbox);
  await carrel.open();
  await page.getByRole('button', { name: 'Choose a folder…' }).click();
  await carrel.choose(inbox);
  await expect(page.getByRole('main')).toContainText('Watching Inbox');

  await carrel.command('Import files');
  await carrel.choose(library.file);
  await expect(sidebar).toContainText(library.count, { timeout: 120_000 });
  const report = page.getByRole('dialog', { name: 'Import report' });
  await report.getByRole('button', { name: 'Done' }).click();
  await expect(report).toBeHidden();
  await search.pressSequentially(library.query);
  await expect(carrel.rows().first()).toContainText(library.title);

  const file = carrel.write('paper/refs.bib', project.bytes);
  await carrel.command('Link a project');
  await page.getByRole('button', { name: /A \.bib file/ }).click();
  await carrel.choose(file);
  await page.getByRole('dialog', { name: 'Linked refs.bib' }).getByRole('button', { name: 'Done' }).click();
  await search.fill(project.key);
  await carrel.rows(project.title).click();
  await expect(page.getByRole('textbox', { name: 'Year', exact: true })).toHaveValue(project.year);
  await page.getByRole('textbox', { name: 'Year', exact: true }).fill('1777');
  await page.keyboard.press('Enter');
  const entry = new RegExp(String.raw`(\{${project.key},[^]*?\byear\s*=\s*\W?)${project.year}`, 'i');
  await expect
    .poll(() => readFileSync(file, 'latin1'))
    .toBe(project.bytes.toString('latin1').replace(entry, '$11777'));

  carrel.write('paper/refs.bib', readFileSync(file).toString('latin1').replace('1777', '1888'));
  await expect(carrel.rows(project.title)).toContainText('1888');

  await sidebar.getByText('Library', { exact: true }).click();
  carrel.write('Inbox/download.pdf', paper.bytes);
  await search.fill(paper.phrase);
  await expect(carrel.rows().first()).toContainText(paper.title, { timeout: 90_000 });
  await carrel.rows().first().click();
  await page.getByRole('tab', { name: 'PDF' }).click();
  await expect.poll(() => page.locator('canvas').evaluateAll(hasInk)).toBe(true);
}

function hasInk(canvases: HTMLCanvasElement[]) {
  return canvases.some((canvas) => {
    if (canvas.width === 0) return false;
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
    const count = (isWanted: (red: number) => boolean) =>
      data.filter((value, index) => index % 4 === 0 && data[index + 3] === 255 && isWanted(value)).length;
    return count((red) => red < 160) > 20 && count((red) => red > 240) > 1000;
  });
}
