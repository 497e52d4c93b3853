import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { engineIn, startEngine, type TestEngine } from '../../support/engine.ts';
import { encryptPdf } from '../../support/pdf-encryption.ts';
import { annotatePdf, makePdf, makeScan } from '../../support/pdf.ts';

const MOSS = {
  title: 'Moss Growth on Northern Walls',
  authors: ['Ada Roy', 'Bo Dahl'],
  pages: ['We measured moss.', 'Second page.', 'The quartzite held more spores.'],
};
const SCAN = {
  title: 'Ferns of the Shaded Valley',
  authors: ['Eva Lund'],
  pages: ['We counted ferns.', 'Bracken outgrew everything else.'],
};
const take = (carrel: TestEngine, ...names: string[]) =>
  carrel.call('imports.files', { paths: names.map(carrel.at) });
const titles = async ({ call }: TestEngine, query = '') =>
  (await call('search.rows', { query })).rows.map(({ title }) => title.map(({ text }) => text).join(''));

describe('importing a PDF', () => {
  test('stores it under a readable name, with its text, highlights and page found by search, as one undo step', async () => {
    const pdf = await annotatePdf(await makePdf(MOSS), [{ area: [50, 50, 500, 200], comment: 'Doubtful' }]);
    const carrel = startEngine({ 'p.pdf': pdf });
    expect(await take(carrel, 'p.pdf')).toMatchObject({ read: 1, added: 1 });
    const [row] = (await carrel.call('search.rows', { query: 'quartzite held' })).rows;
    expect(row).toMatchObject({ authors: 'Roy and Dahl', passage: { page: 3 } });
    const [attachment] = (await carrel.details(row!.key)).attachments;
    expect(attachment).toMatchObject({
      name: 'Roy and Dahl - Moss Growth on Northern Walls.pdf',
      status: 'read',
      pageCount: 3,
    });
    expect(fs.readFileSync(attachment!.path).equals(pdf)).toBe(true);
    expect(await carrel.call('highlights.markdown', { referenceId: row!.id })).toMatch(/p\. 1\]\n\nDoubtful/);
    expect(await take(carrel, 'p.pdf')).toMatchObject({ added: 0, skipped: 1, change: null });
    await carrel.call('history.undo', {});
    expect(await carrel.keys()).toEqual([]);
  });

  test('attaches it to its work, but not to another that has the DOI it prints', async () => {
    const carrel = startEngine({
      'moss.pdf': await makePdf(MOSS),
      'ferns.pdf': await makePdf({ ...SCAN, doi: '10.5555/sort' }),
    });
    await carrel.add(
      `@article{own, author={Roy, A.}, title={Moss growth on northern walls}} @article{sort, title={Fast Sorting}, doi={10.5555/sort}}`,
    );
    expect(await take(carrel, 'moss.pdf', 'ferns.pdf')).toMatchObject({ added: 1, attached: 2 });
    expect(await carrel.keys('quartzite')).toEqual(['own']);
    const [ferns] = await carrel.keys('bracken');
    expect(await carrel.fields(ferns!)).not.toHaveProperty('doi');
    expect((await carrel.details(ferns!)).review).toContain('that of sort');
  });

  test('takes no placeholder for its DOI, and keeps its title', async () => {
    const carrel = startEngine({ 'p.pdf': await makePdf({ ...MOSS, doi: '10.1145/nnnnnnn.nnnnnnn' }) });
    await take(carrel, 'p.pdf');
    expect(await titles(carrel)).toEqual([MOSS.title]);
    expect(await carrel.fields((await carrel.keys())[0]!)).not.toHaveProperty('doi');
  });

  test('keeps one that is empty, cut short, misnamed or locked, with the reason, and reads it once unlocked', async () => {
    const pdf = await makePdf(MOSS);
    const files = {
      'empty.pdf': '',
      'cut.pdf': pdf.subarray(0, 300),
      'page.pdf': '<html>Log in</html>',
      'locked.pdf': await encryptPdf(pdf, 'open'),
    };
    const carrel = startEngine(files);
    expect(await take(carrel, ...Object.keys(files))).toMatchObject({
      added: 4,
      doubtful: 4,
      problems: { length: 4 },
    });
    const attachmentOf = async (name: string) =>
      (await carrel.details((await carrel.keys(`title:${name}`))[0]!)).attachments[0]!;
    const attachments = await Promise.all(['empty', 'cut', 'page', 'locked'].map(attachmentOf));
    expect(attachments.map(({ status }) => status)).toEqual(['empty', 'damaged', 'wrong-kind', 'encrypted']);
    const { id } = attachments[3]!;
    await expect(carrel.call('documents.unlock', { id, password: 'shut' })).rejects.toMatchObject({
      code: 'invalid-input',
    });
    await carrel.call('documents.unlock', { id, password: 'open' });
    expect(await titles(carrel, 'quartzite')).toEqual([MOSS.title]);
  });
});

test('a linked file that has gone is shown as missing, and can be relinked', async () => {
  const { add, call, at, details, keys } = startEngine({ 'p.pdf': await makePdf(MOSS) });
  const { ids } = await add('@misc{a, title={A}}');
  await call('attachments.add', { referenceId: ids[0]!, paths: [at('p.pdf')], link: true });
  fs.renameSync(at('p.pdf'), at('q.pdf'));
  const [{ id, missing } = { id: 0, missing: false }] = (await details('a')).attachments;
  await call('attachments.relink', { id, path: at('q.pdf') });
  expect([missing, (await details('a')).attachments, await keys('quartzite')]).toMatchObject([
    true,
    [{ path: at('q.pdf'), missing: false }],
    ['a'],
  ]);
  expect(await call('highlights.quotation', { attachmentId: id, page: 2, text: '5% of sur-\nfaces' })).toBe(
    "``5\\% of surfaces'' \\cite[p.~2]{a}",
  );
});

test('a quotation cites the numbers that its pages print, behind a cover sheet too', async () => {
  const folio = (text: string) => [{ text, x: 300, y: 750, size: 9 }];
  const pages = ['A cover sheet.', 'First.', 'Second.', 'Third.', 'Fourth.'];
  const placed = [[], [], folio('212'), folio('213'), folio('214')];
  const carrel = startEngine({ 'p.pdf': await makePdf({ ...MOSS, pages, placed }) });
  await take(carrel, 'p.pdf');
  const { key, attachments } = await carrel.details((await carrel.keys())[0]!);
  const request = { attachmentId: attachments[0]!.id, page: 2, lastPage: 3, text: 'First. Second.' };
  expect(await carrel.call('highlights.quotation', request)).toContain(`\\cite[pp.~211--212]{${key}}`);
});

test('reading a file again neither repeats its highlights nor brings back a removed one', async () => {
  const marks = [1, 2].map((page) => ({
    page,
    area: [50, 50, 500, 200] as [number, number, number, number],
  }));
  const carrel = startEngine({ 'p.pdf': await annotatePdf(await makePdf(MOSS), marks) });
  await take(carrel, 'p.pdf');
  const { id } = (await carrel.details((await carrel.keys())[0]!)).attachments[0]!;
  const [first, second] = await carrel.call('highlights.list', { attachmentId: id });
  await carrel.call('highlights.remove', { id: first!.id });
  await carrel.call('documents.reread', { id });
  expect(await carrel.call('highlights.list', { attachmentId: id })).toEqual([second]);
});

describe('a drop folder', () => {
  async function watching(carrel: TestEngine, rules = {}) {
    await carrel.call('settings.set', { values: { dropFolders: [{ path: carrel.at('in'), ...rules }] } });
    await carrel.engine.startWatching();
    return carrel;
  }

  test('waits for a download, takes its bytes once, and reads a scan to its last page', async () => {
    const carrel = await watching(startEngine({ 'in/.keep': '' }, 'resident'), { tag: 'inbox' });
    const pdf = await makePdf(MOSS);
    carrel.write('in/p.pdf', '');
    carrel.write('in/p.pdf.part', pdf.subarray(0, 400));
    carrel.write('in/slow.pdf', pdf.subarray(0, 400));
    carrel.write('in/first.bib', '@misc{first, title={First}}');
    await expect.poll(() => carrel.keys()).toEqual(['first']);
    fs.appendFileSync(carrel.at('in/p.pdf.part'), pdf.subarray(400));
    fs.renameSync(carrel.at('in/p.pdf.part'), carrel.at('in/p.pdf'));
    fs.appendFileSync(carrel.at('in/slow.pdf'), pdf.subarray(400));
    fs.mkdirSync(carrel.at('in/deep'));
    carrel.write('in/deep/scan.pdf', await makeScan(SCAN));
    await expect.poll(() => titles(carrel, 'bracken outgrew')).toEqual([SCAN.title]);
    await expect
      .poll(async () => (await titles(carrel, 'tag:inbox')).sort())
      .toEqual([SCAN.title, 'First', MOSS.title]);
    expect(fs.existsSync(carrel.at('in/p.pdf'))).toBe(true);
  });

  test('catches up after a restart, and does not bring back what was deleted', async () => {
    const first = await watching(startEngine({ 'in/p.pdf': await makePdf(MOSS) }, 'resident'));
    await expect.poll(() => first.notices.length).toBe(1);
    await first.call('references.trash', { ids: await first.call('search.ids', {}) });
    await first.call('references.purge', {});
    await first.engine.close();
    fs.renameSync(first.at('in/p.pdf'), first.at('in/a-renamed.pdf'));
    first.write('in/new.pdf', await makePdf(SCAN));
    const second = await watching(engineIn(first.folder, 'resident'));
    await expect.poll(() => second.notices.length).toBe(1);
    await expect.poll(() => second.call('jobs.list', {})).toEqual([]);
    expect(await titles(second)).toEqual([SCAN.title]);
  });

  test("may be a link to a folder, and leaves a project's file there alone", async () => {
    const carrel = startEngine({ 'real/a.bib': '@misc{a, title={A}}' }, 'resident');
    await carrel.link('real/a.bib');
    fs.symlinkSync(carrel.at('real'), carrel.at('in'), 'junction');
    await watching(carrel, { mode: 'move' });
    carrel.write('in/b.bib', '@misc{b, title={B}}');
    await expect.poll(() => fs.readdirSync(carrel.at('real'))).toEqual(['a.bib']);
    expect((await carrel.keys()).sort()).toEqual(['a', 'b']);
  });

  test('gives one entry for a slow download and a later copy of it', async () => {
    const carrel = await watching(startEngine({ 'in/.keep': '' }, 'resident'), { mode: 'move' });
    const pdf = await makePdf(MOSS);
    for (let at = 0; at < pdf.length; at += 200)
      await fs.promises.appendFile(carrel.at('in/p.pdf.part'), pdf.subarray(at, at + 200));
    fs.renameSync(carrel.at('in/p.pdf.part'), carrel.at('in/p.pdf'));
    // A file leaves the folder once it has been dealt with.
    await expect.poll(() => fs.readdirSync(carrel.at('in'))).toEqual(['.keep']);
    carrel.write('in/p (1).pdf', pdf);
    await expect.poll(() => fs.readdirSync(carrel.at('in'))).toEqual(['.keep']);
    const keys = await carrel.keys();
    expect(keys).toHaveLength(1);
    expect((await carrel.details(keys[0]!)).attachments).toHaveLength(1);
  });

  test('never moves a file that is attached where it lies', async () => {
    const carrel = startEngine({ 'in/linked.pdf': await makePdf(MOSS) }, 'resident');
    const { ids } = await carrel.add('@misc{a, title={A}} @misc{b, title={B}}');
    const paths = [carrel.at('in/linked.pdf')];
    await carrel.call('attachments.add', { referenceId: ids[0]!, paths, link: true });
    await carrel.call('attachments.add', { referenceId: ids[1]!, paths });
    await watching(carrel, { mode: 'move' });
    carrel.write('in/later.pdf', await makePdf(SCAN));
    await expect.poll(() => fs.existsSync(carrel.at('in/later.pdf'))).toBe(false);
    await carrel.engine.close();
    expect(fs.readdirSync(carrel.at('in'))).toEqual(['linked.pdf']);
  });

  test('takes nothing out of a backup, an export or a manuscript’s folder', async () => {
    const carrel = startEngine(
      {
        'p.pdf': await makePdf(MOSS),
        'in/paper/main.tex': '\\bibliography{refs}',
        'in/paper/figure.pdf': await makePdf(SCAN),
      },
      'resident',
    );
    await take(carrel, 'p.pdf');
    await carrel.link('in/paper/main.tex');
    await carrel.call('backups.create', { folder: carrel.at('in') });
    await carrel.call('exports.file', {
      selection: { ids: [1] },
      path: carrel.at('in/all.bib'),
      format: 'bibtex',
      withFiles: true,
    });
    const documents = () => fs.globSync('in/**/*.pdf', { cwd: carrel.folder });
    const before = documents();
    await watching(carrel, { mode: 'move' });
    await expect.poll(() => titles(carrel)).toContain(SCAN.title);
    fs.renameSync(carrel.at('p.pdf'), carrel.at('in/later.pdf'));
    await expect.poll(() => fs.existsSync(carrel.at('in/later.pdf'))).toBe(false);
    await carrel.engine.close();
    expect([before.length, documents()]).toEqual([3, before]);
  });

  test('moves only what is safely stored', async () => {
    const files = {
      'in/p.pdf': await makePdf(MOSS),
      'in/a.bib': '@misc{a, title={A}}',
      'in/shopping.txt': 'Milk',
      'in/bad.ris': 'Milk',
    };
    const carrel = await watching(startEngine(files, 'resident'), { mode: 'move' });
    await expect.poll(() => fs.readdirSync(carrel.at('in'))).toEqual(['bad.ris', 'shopping.txt']);
    await expect.poll(() => carrel.notices.filter(({ level }) => level === 'error').length).toBe(1);
    expect(fs.globSync('{attachments,backups/imported}/*', { cwd: carrel.libraryFolder })).toHaveLength(2);
  });
});

test('a download that was no PDF is recognised once it has been replaced', async () => {
  const carrel = startEngine({
    'article.pdf': '<!DOCTYPE html><html>Sign in</html>',
    'p.pdf': await makePdf(MOSS),
  });
  const { ids } = await take(carrel, 'article.pdf');
  const details = () => carrel.call('references.details', { id: ids[0]! });
  await carrel.call('attachments.relink', {
    id: (await details()).attachments[0]!.id,
    path: carrel.at('p.pdf'),
  });
  expect(await titles(carrel, 'quartzite')).toEqual([MOSS.title]);
  expect((await details()).review ?? '').not.toContain('web page');
});

test('a download that was no PDF is not replaced by one that the library has already', async () => {
  const carrel = startEngine({
    'article.pdf': '<!DOCTYPE html><html>Sign in</html>',
    'p.pdf': await makePdf(MOSS),
  });
  const { ids } = await take(carrel, 'article.pdf');
  await take(carrel, 'p.pdf');
  const { attachments } = await carrel.call('references.details', { id: ids[0]! });
  await expect(
    carrel.call('attachments.relink', { id: attachments[0]!.id, path: carrel.at('p.pdf') }),
  ).rejects.toThrow('in your library already');
});

test('undoing a replacement takes back what was read from the new file', async () => {
  const carrel = startEngine({
    'article.pdf': '<!DOCTYPE html><html>Sign in</html>',
    'moss.pdf': await makePdf(MOSS),
    'fern.pdf': await makePdf({ ...MOSS, title: 'Ferns beside the northern rivers of Lapland' }),
  });
  const { ids } = await take(carrel, 'article.pdf');
  const details = () => carrel.call('references.details', { id: ids[0]! });
  const { key, fields, review, attachments } = await details();
  const replaceBy = (name: string) =>
    carrel.call('attachments.relink', { id: attachments[0]!.id, path: carrel.at(name) });
  await replaceBy('moss.pdf');
  expect(await carrel.call('history.undo', {})).toMatchObject({ kept: [] });
  expect(await details()).toMatchObject({ key, fields, review });
  await replaceBy('fern.pdf');
  expect(await titles(carrel, 'Lapland')).toEqual(['Ferns beside the northern rivers of Lapland']);
});
