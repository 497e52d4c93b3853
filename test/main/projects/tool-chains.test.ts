import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { engineIn, startEngine } from '../../support/engine.ts';
import { lacks } from '../../support/programs.ts';

const LIBRARY = `@inproceedings{talk, author={Dåhl, Bo}, title={Ferns \\& fronds}, crossref={conf}}
@proceedings{conf, title={Meeting on Plants}, date={2019}, location={Oslo}}`;
const OWN =
  '@article{own,\n  author = {Roy, Ada},\n  title = {Moss},\n  journal = {Walls},\n  year = {2002}\n}\n';
const DRIVER = [process.execPath, path.resolve('src/main/cli/main.ts'), 'merge-driver'];

const run = (cwd: string, program: string, ...words: string[]) =>
  execFileSync(program, words, { cwd, encoding: 'utf8', stdio: 'pipe' });
const git = (cwd: string, ...words: string[]) =>
  run(
    cwd,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    ...words,
  );

async function synced(name: string, document: string) {
  const carrel = startEngine({ [name]: document, 'refs.bib': OWN });
  await carrel.add(LIBRARY);
  await carrel.link(name);
  await carrel.edit('own', { year: '2020' });
  await carrel.sync();
  return carrel;
}

test.skipIf(lacks('pdflatex', 'bibtex'))(
  'pdflatex and bibtex print the correction and the newly cited entry',
  async () => {
    const { folder, read } = await synced(
      'main.tex',
      '\\documentclass{article}\\begin{document}\\cite{own,talk}\\bibliographystyle{plain}\\bibliography{refs}\\end{document}',
    );
    const latex = () => run(folder, 'pdflatex', '-interaction=nonstopmode', '-draftmode', 'main');
    latex();
    expect(run(folder, 'bibtex', 'main')).not.toMatch(/Warning|error/);
    expect(read('main.bbl').replace(/\s+/g, ' ')).toMatch(/Meeting on Plants\}, Oslo, 2019.*Walls\}, 2020/);
    latex();
    expect(latex()).not.toContain('undefined');
  },
);

test.skipIf(lacks('pdflatex', 'biber'))('biber resolves a newly cited entry', async () => {
  const { folder, read } = await synced(
    'main.tex',
    '\\documentclass{article}\\usepackage{biblatex}\\addbibresource{refs.bib}\\begin{document}\\autocite{talk}\\end{document}',
  );
  run(folder, 'pdflatex', '-interaction=nonstopmode', '-draftmode', 'main');
  expect(run(folder, 'biber', 'main')).not.toMatch(/WARN|ERROR/);
  expect(read('main.bbl')).toMatch(/\\entry\{talk\}[^]*\\field\{booktitle\}\{Meeting on Plants\}/);
});

test.skipIf(lacks('pandoc'))('pandoc resolves a newly cited entry', async () => {
  const { folder } = await synced('main.md', '---\nbibliography: refs.bib\n---\nSee [@talk; @own].\n');
  const text = run(folder, 'pandoc', '--citeproc', '--fail-if-warnings', '--to', 'plain', 'main.md');
  expect(text).toContain('(Dåhl 2019; Roy 2020)');
});

test.skipIf(lacks('git'))(
  'two branches that each append an entry and edit one entry’s fields merge cleanly',
  async () => {
    const { call, at, read, write } = startEngine({ 'paper/refs.bib': OWN });
    const paper = at('paper');
    git(paper, 'init', '-b', 'main');
    await call('bib.installMergeDriver', { folder: paper, command: DRIVER });
    git(paper, 'add', '.');
    git(paper, 'commit', '-m', 'Start');
    git(paper, 'checkout', '-b', 'theirs');
    write('paper/refs.bib', `${OWN.replace('Walls', 'Roofs')}\n@misc{theirs, title = {T}}\n`);
    git(paper, 'commit', '-am', 'Theirs');
    git(paper, 'checkout', 'main');
    write('paper/refs.bib', `${OWN.replace('2002', '2020')}\n@misc{ours, title = {O}}\n`);
    git(paper, 'commit', '-am', 'Ours');
    git(paper, 'merge', '--no-edit', 'theirs');
    expect(read('paper/refs.bib')).toBe(
      `${OWN.replace('Walls', 'Roofs').replace('2002', '2020')}\n@misc{ours, title = {O}}\n\n@misc{theirs, title = {T}}\n`,
    );
  },
);

test.skipIf(lacks('git'))('two libraries exchange edits through one repository', async () => {
  const laptop = startEngine({ 'laptop/all.bib': OWN });
  const desktop = engineIn(laptop.folder, 'command', 'other-library');
  git(laptop.at('laptop'), 'init', '-b', 'main');
  await laptop.call('bib.installMergeDriver', { folder: laptop.at('laptop'), command: DRIVER });
  git(laptop.at('laptop'), 'add', '.');
  git(laptop.at('laptop'), 'commit', '-m', 'Start');
  git(laptop.folder, 'clone', 'laptop', 'desktop');
  await desktop.call('bib.installMergeDriver', { folder: desktop.at('desktop'), command: DRIVER });

  const machines = [
    [laptop, 'laptop', { year: '2020' }],
    [desktop, 'desktop', { journal: 'Roofs' }],
  ] as const;
  for (const [carrel, name, fields] of machines) {
    await carrel.link(`${name}/all.bib`, { settings: { contents: { kind: 'library' } } });
    await carrel.edit('own', fields);
    await carrel.add(`@misc{${name}, title={Found on the ${name}}}`);
    await carrel.sync();
    git(carrel.at(name), 'commit', '-am', name);
  }
  git(desktop.at('desktop'), 'pull', '--no-rebase', '--no-edit', '../laptop', 'main');
  git(laptop.at('laptop'), 'pull', '--no-rebase', '../desktop', 'main');
  for (const [carrel, name] of machines) {
    expect((await carrel.sync()).conflicts).toEqual([]);
    expect((await carrel.keys()).sort()).toEqual(['desktop', 'laptop', 'own']);
    expect(await carrel.fields('own')).toMatchObject({ year: '2020', journal: 'Roofs' });
    expect(git(carrel.at(name), 'status', '--porcelain')).toBe('');
  }
});

const FOREIGN = `@book{hay, title={Մամուռ}, year=2020} @book{ru, title={Мох}, year=2020}
@book{fr, title={« Mousse »}, year=2020} @book{de, title={Blätter}, abstract={Մամուռ}, year=2020}`;

test.each([
  ['', ['fr \\guillemotleft', 'hay letters', 'ru Cyrillic']],
  ['\\usepackage[T2A,T1]{fontenc}', ['hay letters']],
  ['\\usepackage{fontspec}', []],
])('a document with the preamble “%s” is warned of what it will not print', async (preamble, warnings) => {
  const body = '\\cite{hay,ru,fr,de}\\bibliographystyle{plain}\\bibliography{refs}';
  const carrel = startEngine({
    'main.tex': `\\documentclass{article}${preamble}\\begin{document}${body}\\end{document}`,
  });
  await carrel.add(FOREIGN);
  const gist = ({ problems }: { problems: { message: string }[] }) =>
    problems.map(({ message }) => message.replace(/^(\w+) has ([\\\w]+).*/, '$1 $2')).sort();
  const documents = [carrel.at('main.tex')];
  expect(gist(await carrel.call('projects.source', { documents, path: carrel.at('out.bib') }))).toEqual(
    warnings,
  );
  await carrel.link('main.tex');
  expect(gist(await carrel.sync())).toEqual(warnings);
});

const BIBLATEX = (preamble: string, keys: string) =>
  `\\documentclass{article}${preamble}\\usepackage{biblatex}\\addbibresource{refs.bib}
  \\begin{document}\\cite{${keys}}\\printbibliography\\end{document}`;
const SIGNS = '@book{signs, title={Blätter under 5\u2009μm: Δ ≥ −2, CO₂ and ℝ}, language={en-GB}, year=2020}';

test.skipIf(lacks('pdflatex', 'biber'))(
  'pdflatex and biber print Greek letters and signs, and no language code',
  async () => {
    const { add, link, sync, folder, read } = startEngine({ 'main.tex': BIBLATEX('', 'signs') });
    await add(SIGNS);
    await link('main.tex');
    expect((await sync()).problems).toEqual([]);
    expect(read('refs.bib')).toMatch(/Blätter under 5\\,\{\$\\mu\$\}m/);
    expect(read('refs.bib')).not.toContain('language');
    const latex = () => run(folder, 'pdflatex', '-interaction=nonstopmode', '-draftmode', 'main');
    latex();
    run(folder, 'biber', 'main');
    expect(latex()).not.toContain('Unicode character');
  },
);

test.each([
  ['', ['“μ”', '“Մ”']],
  ['\\usepackage{fontspec}', []],
  ['\\usepackage[greek,english]{babel}', []],
])('with the preamble “%s”, characters in the file that stop pdfLaTeX are named', async (preamble, found) => {
  const { link, sync } = startEngine({
    'main.tex': BIBLATEX(preamble, 'signs,hay,de'),
    'refs.bib': `${SIGNS.replace('\u2009', '')}\n${FOREIGN}`,
  });
  await link('main.tex');
  expect((await sync()).problems.map(({ message }) => /“.”/.exec(message)?.[0])).toEqual(found);
});

test('a cited reference in the trash is a warning until it is restored', async () => {
  const { link, sync, call, idOf } = startEngine({ 'main.tex': BIBLATEX('', 'own'), 'refs.bib': OWN });
  await link('main.tex');
  await call('references.trash', { ids: [await idOf('own')] });
  expect((await sync()).problems).toMatchObject([
    { key: 'own', severity: 'warning', message: expect.stringContaining('in the trash') },
  ]);
  await call('history.undo', {});
  expect((await sync()).problems).toEqual([]);
});

test.each([
  ['Anglais', false],
  ['Englisch', false],
  ['french', true],
])('a BibLaTeX entry that is added with the language %s has it: %s', async (language, isWritten) => {
  const { add, link, sync, read } = startEngine({ 'main.tex': BIBLATEX('', 'moss') });
  await add(`@book{moss, title={Mosses}, language={${language}}, year=2020}`);
  await link('main.tex');
  await sync();
  expect(read('refs.bib')).toContain('Mosses');
  expect(read('refs.bib').includes(language)).toBe(isWritten);
});
