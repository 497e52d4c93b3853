import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PDFName, PDFString, type PDFDocument } from 'pdf-lib';
import { annotatePdf, editPdf, makePdf } from '../support/pdf.ts';
import { expect, expectAccessible, test } from '../support/window.ts';
import { clipboardText, notices, saveAs } from './library.ts';
import {
  boxOf,
  countPixels,
  drag,
  goToPage,
  importDocument,
  MOSS,
  pageNumber,
  read,
  reader,
  selectText,
  sheet,
} from './papers.ts';

/** A heading that leads to page 3, and a link on page 1 that leads to page 4. */
function addWaysIn(pdf: PDFDocument) {
  const { context, catalog } = pdf;
  const heading = context.register(
    context.obj({ Title: PDFString.of('Glass'), Dest: [pdf.getPage(2).ref, 'Fit'] }),
  );
  catalog.set(PDFName.of('Outlines'), context.register(context.obj({ First: heading, Last: heading })));
  const link = { Subtype: 'Link', Rect: [72, 560, 200, 580], Dest: [pdf.getPage(3).ref, 'Fit'] };
  pdf.getPage(0).node.addAnnot(context.register(context.obj(link)));
}

function numberFrom97({ catalog, context }: PDFDocument) {
  catalog.set(PDFName.of('PageLabels'), context.obj({ Nums: [0, { S: 'D', St: 97 }] }));
}

test('the reader zooms, follows links, outline and thumbnails, and remembers its place', async ({
  page,
  carrel,
}) => {
  const { attachment } = await importDocument(carrel, 'p.pdf', await editPdf(await makePdf(MOSS), addWaysIn));
  await carrel.open();
  await read(page, carrel, 'Moss');
  await expect.poll(() => countPixels(sheet(page, 1), 'black')).toBeGreaterThan(1000);
  await page.getByRole('link', { name: 'Link within the document' }).click();
  await expect(pageNumber(page)).toHaveValue('4');
  await page.keyboard.press('Backspace');
  await expect(pageNumber(page)).toHaveValue('1');

  await page.keyboard.press('o');
  await page.getByRole('button', { name: 'Go to page 2' }).click();
  await expect(pageNumber(page)).toHaveValue('2');
  await expectAccessible(page);
  await reader(page).getByText('Outline', { exact: true }).click();
  await page.getByRole('button', { name: 'Glass' }).click();
  await expect(pageNumber(page)).toHaveValue('3');

  await page.getByRole('combobox', { name: 'Zoom' }).selectOption('50%');
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect.poll(async () => (await boxOf(sheet(page, 3))).width).toBe(612);
  await expect(pageNumber(page)).toHaveValue('3');

  const position = async () => (await carrel.call('documents.readingState', { id: attachment.id })).position;
  await expect.poll(position).toBe(3);
  await page.reload();
  await read(page, carrel, 'Moss');
  await expect(pageNumber(page)).toHaveValue('3');
  await expect(sheet(page, 3).getByText('Nothing grew')).toBeInViewport();
  await reader(page).getByRole('document').hover();
  await page.mouse.wheel(0, -5000);
  await expect(pageNumber(page)).toHaveValue('1');
});

test('a search hit opens at its page, and find steps through the matches', async ({ page, carrel }) => {
  await importDocument(carrel, 'p.pdf', await makePdf(MOSS));
  await carrel.open();
  await page.keyboard.press('/');
  await page.keyboard.type('quartzite held');
  await expect(carrel.rows('Moss')).toContainText('The quartzite held more spores');
  await read(page, carrel, 'Moss');
  await expect(pageNumber(page)).toHaveValue('4');
  await expect(sheet(page, 4).locator('.match.current')).toBeInViewport();

  await page.keyboard.press('ControlOrMeta+F');
  const find = page.getByRole('search', { name: 'In the document' });
  await find.getByRole('textbox').fill('SPORES');
  await expect(find).toContainText('2 of 2');
  await page.keyboard.press('Enter');
  await expect(sheet(page, 2).locator('.match.current')).toBeInViewport();
  await find.getByRole('textbox').fill('basalt');
  await expect(find).toContainText('No matches');

  await find.getByRole('textbox').fill('spores. slate');
  await expect(find).toContainText('1 of 1');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('group', { name: 'Selected text' })).toBeVisible();
  await page.keyboard.press('2');
  await expect(sheet(page, 2).locator('.highlight')).toHaveCount(2);
});

test('text is quoted, highlighted and exported with its printed page, and the file stays the same', async ({
  page,
  carrel,
}) => {
  const pdf = await editPdf(await makePdf(MOSS), numberFrom97);
  const { key, attachment } = await importDocument(carrel, 'p.pdf', pdf);
  await carrel.open();
  await read(page, carrel, 'Moss');
  await goToPage(page, '98');
  await selectText(page, 'Granite kept', 'Slate kept');
  await page.getByRole('button', { name: 'Copy as quotation' }).click();
  await expect
    .poll(() => clipboardText(page))
    .toBe(`\`\`Granite kept 5\\% of its spores. Slate kept none of them.'' \\cite[p.~98]{${key}}`);

  await page.getByRole('button', { name: 'Highlight and comment' }).click();
  await expect(page.getByRole('textbox', { name: 'Comment' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.type('Compare with limestone\n');
  await expect.poll(() => carrel.call('search.ids', { query: 'limestone' })).toHaveLength(1);
  const line = await boxOf(sheet(page, 2).getByText('Slate kept'));
  await page.mouse.click(line.x + 20, line.y + line.height / 2);
  await page.getByRole('button', { name: 'Highlight in blue' }).click();
  await expect
    .poll(() => carrel.call('highlights.list', { attachmentId: attachment.id }))
    .toMatchObject([{ page: 2, colour: 'blue', boxes: { length: 2 } }]);

  await page.getByRole('button', { name: 'Pages, outline and highlights' }).click();
  await page.getByRole('button', { name: 'Save…' }).click();
  await expect(page.getByRole('textbox', { name: 'Path', exact: true })).not.toHaveValue('');
  await saveAs(page, path.join(carrel.folder, 'marks.md'));
  await expect(notices(page)).toContainText('Saved the highlights');
  expect(readFileSync(path.join(carrel.folder, 'marks.md'), 'utf8')).toContain(
    `Slate kept none of them. [@${key}, p. 98]\n\nCompare with limestone`,
  );
  expect(readFileSync(attachment.path).equals(pdf)).toBe(true);
});

test('a highlight from the file is drawn once, and its removal can be undone', async ({ page, carrel }) => {
  const marked = await annotatePdf(await makePdf(MOSS), [{ area: [70, 98, 400, 124], comment: 'Is it?' }]);
  await importDocument(carrel, 'p.pdf', marked);
  await carrel.open();
  await read(page, carrel, 'Moss');
  await expect(sheet(page, 1).locator('.highlight')).toHaveCount(1);
  expect(await countPixels(sheet(page, 1), 'yellow')).toBe(0);
  await page.keyboard.press('o');
  await page.getByRole('button', { name: /Moss Growth on Northern Walls\s*Is it\?/ }).click();
  await page.getByRole('button', { name: 'Remove the highlight' }).click();
  await expect(sheet(page, 1).locator('.highlight')).toHaveCount(0);
  await notices(page).getByRole('button', { name: 'Undo' }).click();
  await sheet(page, 1).locator('.highlight').click({ force: true });
  await expect(page.getByRole('textbox', { name: 'Comment' })).toBeFocused();
});

test('a giant page is drawn within the cap, and scripts in the file never run', async ({ page, carrel }) => {
  const pdf = await editPdf(await makePdf({ ...MOSS, pages: ['A poster.'] }), (poster) => {
    const script = { S: 'JavaScript', JS: PDFString.of('app.alert("ran")') };
    const scripted = { S: 'URI', URI: PDFString.of('javascript:alert(1)') };
    const ordinary = { S: 'URI', URI: PDFString.of('mailto:roy@example.org') };
    const first = poster.getPage(0);
    first.scale(20, 20);
    poster.catalog.set(PDFName.of('OpenAction'), poster.context.obj(script));
    for (const A of [script, scripted, ordinary])
      first.node.addAnnot(
        poster.context.register(poster.context.obj({ Subtype: 'Link', Rect: [0, 0, 900, 900], A })),
      );
  });
  const dialogs: string[] = [];
  page.on('dialog', (dialog) => (dialogs.push(dialog.message()), dialog.dismiss()));
  await importDocument(carrel, 'poster.pdf', pdf);
  await carrel.open();
  await read(page, carrel, 'Moss');
  await expect(sheet(page, 1).getByRole('link')).toHaveAccessibleName('mailto:roy@example.org');
  await page.getByRole('combobox', { name: 'Zoom' }).selectOption('100%');
  const pixels = () =>
    sheet(page, 1)
      .locator('canvas')
      .evaluate(({ width, height }: HTMLCanvasElement) => width * height);
  await expect.poll(pixels).toBeGreaterThan(11_000_000);
  expect(await pixels()).toBeLessThanOrEqual(12_000_000);
  expect(dialogs).toEqual([]);
});

test('a drag that starts in the margin selects from the line beside it', async ({ page, carrel }) => {
  await importDocument(carrel, 'p.pdf', await makePdf(MOSS));
  await carrel.open();
  await read(page, carrel, 'Moss');
  await goToPage(page, '2');
  const line = await boxOf(sheet(page, 2).getByText('Slate kept'));
  const middle = line.y + line.height / 2;
  await drag(page, [line.x - 15, middle], [line.x + line.width + 15, middle]);
  await page.getByRole('button', { name: 'Copy the text' }).click();
  await expect.poll(() => clipboardText(page)).toBe('Slate kept none of them.');
});
