import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { MOSSES, mossLibrary, workspace } from '../../support/command-line.ts';
import { lacks } from '../../support/programs.ts';

const paper = (body: string) =>
  `\\documentclass{article}\n\\begin{document}\n${body}\n\\bibliography{refs}\n\\end{document}\n`;

async function linked(body = '\\cite{sato2004,moreau2019}') {
  const carrel = workspace({ 'refs.bib': MOSSES, 'main.tex': paper(body) });
  await carrel.text('project', 'add', 'refs.bib', '--document', 'main.tex', '--name', 'paper');
  return carrel;
}

/** The year of sato2004 is 2005 in the library and 2006 in the file. */
async function inConflict() {
  const carrel = await linked();
  await carrel.text('edit', 'sato2004', 'year=2005');
  carrel.write('refs.bib', MOSSES.replace('{2004}', '{2006}'));
  await carrel.run('sync');
  return carrel;
}

describe('a project', () => {
  test('an edit reaches the file as its digits alone, is logged, and can be taken back', async () => {
    const carrel = await linked();
    await carrel.text('edit', 'sato2004', 'year=2005');
    expect(await carrel.text('sync')).toBe('paper: 1 change to the file.\n');
    expect(carrel.read('refs.bib')).toBe(MOSSES.replace('{2004}', '{2005}'));
    expect(await carrel.text('project', 'log')).toContain('changed sato2004  year: 2004 → 2005');
    await carrel.text('project', 'undo');
    expect(carrel.read('refs.bib')).toBe(MOSSES);
  });

  test('a conflict and a missing key are findings until they are settled', async () => {
    const carrel = await linked();
    await carrel.text('edit', 'sato2004', 'year=2005');
    carrel.write('refs.bib', MOSSES.replace('{2004}', '{2006}'));
    carrel.write('main.tex', paper('\\cite{sato2040}'));
    const { status, stdout, stderr } = await carrel.run('sync', '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      conflicts: [{ key: 'sato2004', field: 'year' }],
      missing: [{ key: 'sato2040', line: 3 }],
    });
    expect(stderr).toContain('main.tex:3: error: No reference has the key sato2040. Did you mean sato2004?');
    expect(stderr).toMatch(/file +2006\n +library +2005/);

    carrel.write('main.tex', paper('\\cite{sato2004}'));
    await carrel.text('project', 'resolve', '--keep', 'file');
    expect(await carrel.json('show', 'sato2004')).toMatchObject({ issued: { 'date-parts': [[2006]] } });
  });

  test('prune lists before it removes, and unlinking keeps the file', async () => {
    const carrel = await linked();
    carrel.write('main.tex', paper('\\cite{sato2004}'));
    expect(await carrel.text('project', 'prune', '--dry-run')).toBe('moreau2019\nberg2021\n');
    expect(await carrel.text('project', 'prune', 'refs.bib')).toContain('Taken out: moreau2019, berg2021');
    const pruned = carrel.read('refs.bib');
    expect(pruned).not.toContain('berg2021');
    await carrel.text('project', 'set', '--direction', 'frozen', '--omit', 'abstract,file');
    expect(await carrel.text('project', 'show', 'paper')).toMatch(
      /contents +cited\ndirection +frozen\n[^]*omit +abstract,file/,
    );
    await carrel.text('project', 'remove', 'paper');
    expect(await carrel.json('project', 'list')).toEqual([]);
    expect(carrel.read('refs.bib')).toBe(pruned);
  });

  test('renaming a key previews and then rewrites the citations', async () => {
    const carrel = await linked();
    const rename = ['key', 'rename', 'sato2004', 'lichens', '--rewrite'];
    expect(await carrel.text(...rename, '--dry-run')).toContain('main.tex:3: ');
    expect(carrel.read('main.tex')).toContain('sato2004');
    await carrel.text(...rename);
    expect(carrel.read('main.tex')).toContain('\\cite{lichens,moreau2019}');
    expect(carrel.read('refs.bib')).toBe(MOSSES.replace('sato2004', 'lichens'));
  });
});

describe('a manuscript', () => {
  test('cited follows includes, and reads standard input', async () => {
    const carrel = workspace({
      'main.tex': paper('\\input{intro}'),
      'intro.tex': '%\n\\citep{a}\\nocite{*}',
    });
    expect(await carrel.text('cited', 'main.tex')).toBe('a\tintro.tex:2\n*\tintro.tex:2\n');
    const { stdout } = await carrel.pipe('See [@b].', 'cited', '-', '--kind', 'md', '--json');
    expect(JSON.parse(stdout)).toEqual([{ key: 'b', file: '-', line: 1 }]);
  });

  test('source writes what is cited, and exits with 1 while a key is missing', async () => {
    const carrel = await mossLibrary({ 'main.tex': paper('\\cite{berg2021,unknown}') });
    expect(await carrel.run('source', 'main.tex', '--out', 'refs.bib')).toMatchObject({ status: 1 });
    expect(carrel.read('refs.bib').match(/^@.*/gm)).toEqual(['@inproceedings{berg2021,']);
    carrel.write('main.tex', paper('\\cite{berg2021}'));
    expect(await carrel.text('source', 'main.tex', '--out', 'refs.bib')).toBe('refs.bib is up to date.\n');
    expect(await carrel.text('source', 'main.tex')).toBe(carrel.read('refs.bib'));
  });
});

describe('git', () => {
  test.skipIf(lacks('git'))(
    'after git-setup, two branches that each append an entry merge cleanly',
    async () => {
      const carrel = workspace({ 'refs.bib': MOSSES });
      const identity = [
        '-c',
        'user.name=Test',
        '-c',
        'user.email=test@example.org',
        '-c',
        'commit.gpgsign=false',
      ];
      const git = (...words: string[]) =>
        execFileSync('git', [...identity, ...words], { cwd: carrel.folder, stdio: 'pipe' });
      git('init', '--initial-branch=main');
      await carrel.text('git-setup');
      git('add', 'refs.bib', '.gitattributes');
      git('commit', '--message=Start');
      for (const branch of ['left', 'right']) {
        git('switch', '--create', branch, 'main');
        carrel.write('refs.bib', `${MOSSES}\n@misc{${branch},\n  title = {From the ${branch}}\n}\n`);
        git('commit', '--all', '--message=Add');
      }
      git('merge', 'left', '--no-edit');
      expect(
        carrel
          .read('refs.bib')
          .match(/From the \w+/g)
          ?.sort(),
      ).toEqual(['From the left', 'From the right']);
    },
  );

  test('merge-driver exits with 1 and names a field that both sides changed', async () => {
    const withYear = (year: number) => MOSSES.replace('{2004}', `{${year}}`);
    const carrel = workspace({ base: MOSSES, ours: withYear(2005), theirs: withYear(2006) });
    expect(await carrel.run('merge-driver', 'base', 'ours', 'theirs')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'conflict: both sides changed year of sato2004.\n',
    });
    expect(carrel.read('ours')).toMatch(/<<<<<<<[^]*2005[^]*2006[^]*>>>>>>>/);
  });
});

test('a manuscript is not exported over, and a comment at which BibTeX stops is found', async () => {
  const carrel = await linked();
  expect((await carrel.run('export', '--out', 'main.tex')).status).toBe(2);
  expect((await carrel.run('export', '--out', 'all.ris')).stderr).toContain('--format ris');
  carrel.write('refs.bib', MOSSES.replace('{2004}', '{2004} % checked\n'));
  expect((await carrel.run('check', 'refs.bib', '--offline')).stderr).toContain('BibTeX stops reading');
  expect((await carrel.run('watch', '--folder', 'mistyped')).stderr).toContain('is not a folder');
});

test('a key that was renamed earlier can still be rewritten', async () => {
  const carrel = await linked();
  await carrel.text('key', 'rename', 'sato2004', 'moss');
  expect(await carrel.text('key', 'rename', 'sato2004', 'moss', '--rewrite')).toMatch(
    /^main.tex:3[^]*Rewrote 2 places/,
  );
});

test('a slip in --out costs neither a manuscript nor the input', async () => {
  const carrel = workspace({ 'refs.bib': MOSSES, 'main.tex': paper(''), 'paper.md': 'See [@sato2004].' });
  expect((await carrel.run('format', 'refs.bib', '--out', 'main.tex')).stderr).toContain('is a manuscript');
  expect((await carrel.run('check', 'paper.md', '--out', 'paper.md')).stderr).toContain('is a manuscript');
  await carrel.run('duplicates', 'refs.bib', '--merge', '--out', 'merged.bib', '--key-map', 'main.tex');
  await carrel.run('convert', 'refs.bib', '--to', 'markdown', '--out', 'paper.md');
  await carrel.run('convert', 'refs.bib', '--to', 'ris', '--out', 'refs.bib');
  expect(['main.tex', 'paper.md.bak', 'refs.bib.bak'].map((name) => carrel.read(name))).toEqual([
    paper(''),
    'See [@sato2004].',
    MOSSES,
  ]);
});

test('undo takes back a prune before what came earlier, and a project’s undo goes on back', async () => {
  const carrel = await linked();
  await carrel.text('edit', 'sato2004', 'year=2005');
  await carrel.text('sync');
  await carrel.text('project', 'prune');
  expect(await carrel.json('undo')).toMatchObject({ label: expect.stringContaining('paper'), kept: [] });
  expect(carrel.read('refs.bib')).toBe(MOSSES.replace('{2004}', '{2005}'));
  await carrel.text('project', 'undo');
  expect(carrel.read('refs.bib')).toBe(MOSSES);
  expect((await carrel.run('project', 'undo')).stderr).toContain('no sync to undo');
});

describe('redo', () => {
  test('repeats a project’s steps and the library’s in their order', async () => {
    const carrel = await inConflict();
    await carrel.text('project', 'resolve', '--keep', 'file');
    await carrel.text('project', 'prune');
    await carrel.text('edit', 'berg2021', 'note=Last');
    const pruned = carrel.read('refs.bib');
    for (let step = 0; step < 3; step++) await carrel.text('undo');
    expect(await carrel.json('show', 'sato2004')).toMatchObject({ issued: { 'date-parts': [[2005]] } });

    await carrel.text('redo');
    expect(await carrel.json('show', 'sato2004')).toMatchObject({ issued: { 'date-parts': [[2006]] } });
    expect(carrel.read('refs.bib')).toContain('berg2021');
    await carrel.text('redo');
    expect(carrel.read('refs.bib')).toBe(pruned);
    expect(await carrel.text('redo')).toContain('berg2021');
    expect((await carrel.run('redo')).stderr).toContain('nothing to redo');
    expect(await carrel.json('sync')).toMatchObject({ conflicts: [] });
  });

  test('keeps a value that was typed into the file since', async () => {
    const carrel = await inConflict();
    await carrel.text('project', 'resolve', '--keep', 'library');
    await carrel.text('undo');
    carrel.write('refs.bib', MOSSES.replace('{2004}', '{2007}'));
    expect(JSON.parse((await carrel.run('redo', '--json')).stdout).kept).toEqual(['year of sato2004']);
    expect(carrel.read('refs.bib')).toContain('{2007}');
  });

  test('has nothing to do after a new step of either kind', async () => {
    const carrel = await linked();
    await carrel.text('edit', 'sato2004', 'year=2005');
    await carrel.text('undo');
    await carrel.text('project', 'prune');
    expect((await carrel.run('redo')).stderr).toContain('nothing to redo');
    await carrel.text('undo');
    await carrel.text('edit', 'sato2004', 'note=New');
    expect((await carrel.run('redo')).stderr).toContain('nothing to redo');
  });
});

test('the preview of a prune that would be refused lists nothing, and says why', async () => {
  const carrel = await linked();
  carrel.write('main.tex', paper('No citations yet.'));
  const { stdout, stderr } = await carrel.run('project', 'prune', '--dry-run');
  expect([stdout, stderr]).toEqual(['', expect.stringContaining('no citation was found')]);
});

test('a rewrite of keys warns of an included file that is missing', async () => {
  const carrel = await linked('\\cite{sato2004}\\input{later}');
  const { stderr } = await carrel.run('key', 'rename', 'sato2004', 'lichens', '--rewrite', '--dry-run');
  expect(stderr).toMatch(/would keep the old key.*later/);
});

test('labels tell two files of one name apart', async () => {
  const carrel = workspace({ 'refs.bib': MOSSES, 'talk/refs.bib': MOSSES });
  await carrel.text('project', 'add', 'refs.bib');
  await carrel.text('project', 'add', 'talk/refs.bib', '--name', 'talk');
  expect(await carrel.text('undo')).toBe('Undone: Linked refs.bib of “talk”.\n');
});

test.each([
  ['file', '2006'],
  ['library', '2005'],
])('undoing --keep %s brings the conflict back, and redo settles it again', async (side, year) => {
  const carrel = await inConflict();
  await carrel.text('project', 'resolve', '--keep', side);
  expect(await carrel.text('undo')).toMatch(/changed sato2004[^]*file +2006\n +library +2005/);
  await carrel.text('redo');
  expect(carrel.read('refs.bib')).toBe(MOSSES.replace('{2004}', `{${year}}`));
  expect(await carrel.json('show', 'sato2004')).toMatchObject({ issued: { 'date-parts': [[Number(year)]] } });
});

test('a rewrite that changes no key of the library is a step of its own', async () => {
  const carrel = await linked();
  await carrel.text('key', 'rename', 'sato2004', 'lichens');
  await carrel.text('key', 'rename', 'lichens', 'lichens', '--rewrite');
  await carrel.text('undo');
  expect([carrel.read('refs.bib'), (await carrel.json('show', 'sato2004')).id]).toEqual([MOSSES, 'lichens']);
  await carrel.text('redo');
  expect(carrel.read('main.tex')).toContain('\\cite{lichens,');
});
