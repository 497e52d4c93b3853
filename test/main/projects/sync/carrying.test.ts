import { readFileSync, rmSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startEngine } from '../../../support/engine.ts';

const TWO = `@article{a,
  author = {Roy, Ada},
  title = {Moss on walls},
  year = {2020},
  pages = {1--9},
}

@misc{b,
  title = {Lichen},
}
`;

async function linked(text: string | Uint8Array = TWO, options = {}) {
  const carrel = startEngine({ 'refs.bib': text });
  return { ...carrel, id: await carrel.link('refs.bib', options) };
}

describe('an edit in the library', () => {
  test('changes one byte, and keeps case, quotes, tabs and CRLF', async () => {
    const text = '@ARTICLE{a,\r\n\ttitle="T",\r\n\tyear=2020}';
    const { edit, sync, read } = await linked(text);
    await edit('a', { year: '2021' });
    await sync();
    expect(read('refs.bib')).toBe(text.replace('2020', '2021'));
  });

  test('keeps comments in place, and imports no entry from one', async () => {
    const text = '@Comment{@misc{old,title={X}}}\n% ask Bo\n@misc{a,title={T}}\n';
    const { edit, sync, read, keys } = await linked(text);
    await edit('a', { title: 'U' });
    await sync();
    expect(read('refs.bib')).toBe(text.replace('{T}', '{U}'));
    expect(await keys()).toEqual(['a']);
  });

  test('keeps a legacy encoding, and spells in LaTeX what that cannot hold', async () => {
    const bytes = Buffer.from('@misc{a,author={Ren\xe9 Roy}}\n@misc{b,title={T}}\n', 'latin1');
    const { edit, sync, at, details } = await linked(bytes);
    await edit('b', { title: 'Erdős' });
    await sync();
    expect((await details('a')).people).toEqual(['René Roy']);
    expect(readFileSync(at('refs.bib'), 'latin1')).toMatch(/Ren\xe9 Roy[^]*Erd\{\\H\{?\s?o\}?\}s/);
    expect((await sync()).projects[0]).toMatchObject({ toFile: 0, toLibrary: 0 });
  });

  test('goes to the names that the file uses', async () => {
    const carrel = startEngine({
      'refs.bib': '@article{a, title={Moss}, journal={J}, year=2020, doi={10.5555/a}}\n',
    });
    await carrel.add('@article{own, title={Moss}, journaltitle={J}, date={2020-03-04}, doi={10.5555/a}}');
    await carrel.link('refs.bib');
    await carrel.edit('own', { journaltitle: 'K', date: '2021-03-04' });
    await carrel.sync();
    expect(carrel.read('refs.bib')).toBe(
      '@article{a, title={Moss}, journal={K}, year=2021, doi={10.5555/a}}\n',
    );

    carrel.replace('refs.bib', 'journal={K}, year=2021', 'journal={L}, year=2022');
    await carrel.sync();
    expect(await carrel.fields('own')).toEqual({
      title: 'Moss',
      journaltitle: 'L',
      date: '2022-03-04',
      doi: '10.5555/a',
    });
  });

  test('leaves the month and day of a date when only a year is known', async () => {
    const carrel = startEngine({
      'refs.bib': '@article{a, title={Moss}, date={2020-03-04}, doi={10.5555/a}}\n',
    });
    await carrel.add('@article{a, title={Moss}, year=2020, doi={10.5555/a}}');
    await carrel.link('refs.bib');
    await carrel.edit('a', { year: '2021' });
    await carrel.sync();
    expect(carrel.read('refs.bib')).toContain('date={2021-03-04}, doi');
  });

  test('is undone in the file too', async () => {
    const { edit, sync, read, call } = await linked();
    await edit('a', { year: '1999', note: 'New' });
    await sync();
    await call('history.undo', {});
    await sync();
    expect(read('refs.bib')).toBe(TWO);
  });

  test('keeps private things out until the project asks for them', async () => {
    const { call, idOf, edit, sync, read, id } = await linked();
    await call('references.setNotes', { id: await idOf('a'), notes: 'Weak, 5% sure' });
    await call('tags.add', { ids: [await idOf('a')], names: ['todo'] });
    await edit('a', { file: '/somewhere/a.pdf', annote: 'Mine' });
    await sync();
    expect(read('refs.bib')).toBe(TWO);

    await call('projects.update', { id, settings: { privateFields: ['notes', 'tags'] } });
    await sync();
    expect(read('refs.bib')).toMatch(/comment = \{Weak, 5\\% sure\},\n {2}tags = \{todo\}/);
    await call('projects.update', { id, settings: { privateFields: [] } });
    await sync();
    expect(read('refs.bib')).toBe(TWO);
  });
});

describe('linking', () => {
  test('then syncing and unlinking leave the bytes and the time', async () => {
    const text = '@string{j="J"} @article{a,journal=j}';
    const carrel = startEngine({ 'refs.bib': text });
    const before = statSync(carrel.at('refs.bib')).mtimeMs;
    const id = await carrel.link('refs.bib');
    await carrel.sync();
    await carrel.call('projects.remove', { id });
    expect([carrel.read('refs.bib'), statSync(carrel.at('refs.bib')).mtimeMs]).toEqual([text, before]);
    expect(await carrel.keys()).toEqual(['a']);
  });

  test('ties by DOI only where the titles agree, and leaves differences as they are', async () => {
    const text =
      '@article{x, title={MOSS}, year=2019, doi={10.5555/a}}\n@article{y, title={Ferns}, doi={10.5555/a}}\n';
    const carrel = startEngine({ 'refs.bib': text });
    await carrel.add('@article{own, title={Moss}, year=2020, doi={10.5555/A}}');
    await carrel.link('refs.bib');
    await carrel.sync();
    expect((await carrel.keys()).sort()).toEqual(['own', 'y']);
    expect([(await carrel.fields('own')).year, carrel.read('refs.bib')]).toEqual(['2020', text]);
  });

  test('never ties two entries of one file to one reference', async () => {
    const { keys, edit, sync, read } = await linked('@misc{a,title={T}}\n@misc{a,title={T}}\n');
    expect((await keys()).sort()).toEqual(['a', 'aa']);
    await edit('aa', { title: 'U' });
    await sync();
    expect(read('refs.bib')).toBe('@misc{a,title={T}}\n@misc{a,title={U}}\n');
  });

  test('is one undo step, and redo revives the links', async () => {
    const { call, keys, edit, sync, read } = await linked();
    await call('history.undo', {});
    expect([await keys(), (await call('library.overview', {})).projects]).toEqual([[], []]);
    await call('history.redo', {});
    await edit('a', { year: '2021' });
    await sync();
    expect(read('refs.bib')).toBe(TWO.replace('2020', '2021'));
  });

  test('refuses what is missing, linked already or no .bib', async () => {
    const { link, write } = await linked();
    write('list.ris', 'TY  - JOUR\nTI  - T\nER  - \n');
    await expect(link('refs.bib')).rejects.toThrow('linked already');
    await expect(link('absent.bib')).rejects.toThrow('no such file');
    await expect(link('list.ris')).rejects.toThrow('Import it instead');
  });
});

describe('an edit in the file', () => {
  test('and one in the library both survive', async () => {
    const { edit, sync, read, write, fields, keys } = await linked();
    write('refs.bib', `${TWO.replace('2020', '2021')}@misc{theirs,title={N}}\n`);
    await edit('a', { pages: '2--9' });
    expect((await sync()).conflicts).toEqual([]);
    expect(read('refs.bib')).toBe(
      `${TWO.replace('2020', '2021').replace('1--9', '2--9')}@misc{theirs,title={N}}\n`,
    );
    expect(await fields('a')).toMatchObject({ year: '2021', pages: '2--9' });
    expect(await keys()).toContain('theirs');
  });

  test('of a @string counts as an edit of its entries', async () => {
    const { replace, sync, fields } = await linked('@string{j="J"} @article{a,journal=j}');
    replace('refs.bib', '"J"', '"Journal"');
    await sync();
    expect((await fields('a')).journal).toBe('Journal');
  });

  test('is not what undo takes back', async () => {
    const { edit, replace, sync, call, fields } = await linked();
    await edit('b', { note: 'Mine' });
    replace('refs.bib', '2020', '2021');
    await sync();
    await call('history.undo', {});
    expect([(await fields('a')).year, (await fields('b')).note]).toEqual(['2021', undefined]);
  });

  test('that renames a key keeps the link, with what the library has changed meanwhile', async () => {
    const { edit, replace, sync, read, keys } = await linked();
    await edit('a', { pages: '5' });
    replace('refs.bib', '{a,', '{roy20,');
    await sync();
    expect(read('refs.bib')).toBe(TWO.replace('{a,', '{roy20,').replace('1--9', '5'));
    expect(await keys()).toHaveLength(2);
  });

  test.each([
    ['Roy, Ada', 'Dahl, Bo'],
    ['Roy, Ada', 'Roy, Bo'],
    ['1--9', '20--31'],
  ])('that gives a key to another work (%s, then %s) leaves the first work whole', async (mark, other) => {
    const { write, sync, fields } = await linked();
    write('refs.bib', TWO.replace(mark, other).replace('Moss on walls', 'Sorting networks'));
    await sync();
    expect([(await fields('a')).title, (await fields('aa')).title]).toEqual([
      'Moss on walls',
      'Sorting networks',
    ]);
  });

  test('reaches another project in the same sync', async () => {
    const { write, link, replace, sync, read } = await linked();
    write('other.bib', TWO.replace('{a,', '{theirs,'));
    await link('other.bib');
    replace('other.bib', '2020', '2021');
    await sync();
    expect(read('refs.bib')).toBe(TWO.replace('2020', '2021'));
  });
});

describe('a conflict', () => {
  async function conflicted() {
    const carrel = await linked();
    carrel.replace('refs.bib', '2020', '2021');
    await carrel.edit('a', { year: '2022', pages: '7' });
    return { ...carrel, report: await carrel.sync() };
  }

  test('keeps both values while the rest syncs', async () => {
    const { report, read, fields, sync } = await conflicted();
    expect(report.conflicts).toMatchObject([
      { key: 'a', field: 'year', inFile: '2021', inLibrary: '2022', reason: 'both-changed' },
    ]);
    expect([read('refs.bib'), (await fields('a')).year]).toEqual([
      TWO.replace('2020', '2021').replace('1--9', '7'),
      '2022',
    ]);
    expect((await sync()).conflicts).toEqual(report.conflicts);
  });

  test.each([
    ['file', '2021', '2021'],
    ['library', '2022', '2022'],
    ['both', '2021', '2022'],
  ] as const)('is resolved by keeping %s', async (keep, inFile, inLibrary) => {
    const { call, id, read, fields, sync } = await conflicted();
    await call('projects.resolveConflicts', { id, choices: [{ key: 'a', field: 'year', keep }] });
    expect((await sync()).conflicts).toEqual([]);
    expect([/year = \{(\d+)/.exec(read('refs.bib'))?.[1], (await fields('a')).year]).toEqual([
      inFile,
      inLibrary,
    ]);
  });

  test('holds a value that comes back, so that a checkout does not spread', async () => {
    const { write, link, edit, sync, read, fields } = await linked();
    write('other.bib', TWO);
    await link('other.bib');
    await edit('a', { year: '2021', note: 'New' });
    await sync();
    const newer = read('refs.bib');
    write('refs.bib', TWO);
    expect((await sync()).conflicts.map(({ field, reason }) => `${field} ${reason}`).sort()).toEqual([
      'note reverted',
      'year reverted',
    ]);
    expect([read('refs.bib'), read('other.bib'), (await fields('a')).year]).toEqual([TWO, newer, '2021']);
    write('refs.bib', newer);
    expect((await sync()).conflicts).toEqual([]);
  });
});

describe('nothing is deleted by inference', () => {
  test('an entry that leaves the file is unlinked, and finds its reference when it returns', async () => {
    const { write, sync, keys, edit, read, details } = await linked();
    write('refs.bib', TWO.slice(0, TWO.indexOf('@misc')));
    await sync();
    expect((await details('b')).projects).toEqual([]);
    await edit('b', { title: 'Lichens' });
    write('refs.bib', TWO);
    await sync();
    expect([await keys(), read('refs.bib')]).toEqual([['b', 'a'], TWO.replace('Lichen', 'Lichens')]);
  });

  test('a reference that is trashed or purged stays in the file, and does not come back', async () => {
    const { call, idOf, sync, read, keys } = await linked();
    await call('references.trash', { ids: [await idOf('b')] });
    await sync();
    await call('references.purge', {});
    await sync();
    expect([read('refs.bib'), await keys()]).toEqual([TWO, ['a']]);
  });

  test.each([
    ['empty', '', 1],
    ['conflict markers', `% top\n<<<<<<< HEAD\n${TWO}=======\n>>>>>>> other\n`, 2],
    ['missing', undefined, 1],
  ])('a file that is %s is reported, and edits wait for it', async (cause, text, line) => {
    const { write, at, edit, sync, read, details } = await linked();
    if (text === undefined) rmSync(at('refs.bib'));
    else write('refs.bib', text);
    await edit('a', { year: '2021' });
    expect((await sync()).problems).toMatchObject([
      { line, message: expect.stringContaining(cause) as string },
    ]);
    expect((await details('b')).projects).toHaveLength(1);
    write('refs.bib', TWO);
    await sync();
    expect(read('refs.bib')).toBe(TWO.replace('2020', '2021'));
  });

  test('an entry that does not parse is neither read nor written until it is mended', async () => {
    const { write, edit, sync, read, fields } = await linked();
    const broken = TWO.replace('{Moss on walls}', '{Moss on {walls}');
    write('refs.bib', broken);
    await edit('a', { year: '2021' });
    await edit('b', { title: 'Algae' });
    expect((await sync()).problems).toMatchObject([{ key: 'a', severity: 'error' }]);
    expect([read('refs.bib'), (await fields('a')).title]).toEqual([
      broken.replace('Lichen', 'Algae'),
      'Moss on walls',
    ]);
    write('refs.bib', TWO.replace('Lichen', 'Algae'));
    await sync();
    expect(read('refs.bib')).toContain('2021');
  });
});

describe('direction', () => {
  test.each([
    ['to-file', '2020', '7'],
    ['to-library', '2021', '1--9'],
    ['frozen', '2020', '1--9'],
  ] as const)('%s holds changes back until it is both again', async (direction, year, pages) => {
    const { replace, edit, sync, read, fields, call, id } = await linked(TWO, { settings: { direction } });
    replace('refs.bib', '2020', '2021');
    await edit('a', { pages: '7' });
    await sync();
    expect([(await fields('a')).year, /pages = \{(.*)\}/.exec(read('refs.bib'))?.[1]]).toEqual([year, pages]);
    await call('projects.update', { id, settings: { direction: 'both' } });
    await sync();
    expect([(await fields('a')).year, read('refs.bib')]).toEqual([
      '2021',
      TWO.replace('2020', '2021').replace('1--9', '7'),
    ]);
  });
});

test('a sync is undone on both sides, and what then differs waits as a conflict', async () => {
  const { replace, edit, sync, call, id, read, fields } = await linked();
  replace('refs.bib', '2020', '2021');
  await edit('a', { pages: '7' });
  await sync();
  const [last] = (await call('projects.details', { id })).log;
  expect(last?.steps).toMatchObject([
    { side: 'library', field: 'year', before: '2020', after: '2021' },
    { side: 'file', field: 'pages', before: '1--9', after: '7' },
  ]);
  expect(await call('projects.undoSync', { id, logId: last!.id })).toEqual({ kept: [] });
  expect((await sync()).conflicts).toMatchObject([
    { field: 'pages', reason: 'reverted', inFile: '1--9', inLibrary: '7' },
    { field: 'year', reason: 'rewound', inFile: '2021', inLibrary: '2020' },
  ]);
  expect(read('refs.bib')).toBe(TWO.replace('2020', '2021'));
  expect(await fields('a')).toMatchObject({ year: '2020', pages: '7' });
  await call('projects.resolveConflicts', { id, choices: [{ key: 'a', field: 'year', keep: 'library' }] });
  expect(read('refs.bib')).toBe(TWO);
});

test('a sync counts the fields that it removes from the library, and they can be had back for it alone', async () => {
  const { replace, sync, call, id, read, fields } = await linked();
  replace('refs.bib', /year = .*\n.*pages = .*/, 'year = {2021},');
  const stripped = read('refs.bib');
  expect((await sync()).projects).toMatchObject([{ toLibrary: 2, removed: 1 }]);
  await call('projects.undoSync', { id, logId: (await call('projects.details', { id })).log[0]!.id });
  const choices = [
    { key: 'a', field: 'pages', keep: 'both' as const },
    { key: 'a', field: 'year', keep: 'file' as const },
  ];
  expect((await call('projects.resolveConflicts', { id, choices })).conflicts).toEqual([]);
  expect([read('refs.bib'), await fields('a')]).toMatchObject([stripped, { year: '2021', pages: '1--9' }]);
});
