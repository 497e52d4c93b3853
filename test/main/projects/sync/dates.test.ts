import { expect, test } from 'vitest';
import { startEngine } from '../../../support/engine.ts';

/** One reference, cited by a BibTeX paper and a BibLaTeX one. */
async function citedTwice(fields: string) {
  const carrel = startEngine({
    'old.tex': String.raw`\cite{a}\bibliography{old}`,
    'new.tex': String.raw`\usepackage{biblatex}\addbibresource{new.bib}\cite{a}`,
  });
  await carrel.add(`@article{a, author = {Roy, Ada}, title = {Moss on walls}, ${fields}}`);
  for (const name of ['old', 'new'])
    await carrel.link(`${name}.bib`, { documents: [carrel.at(`${name}.tex`)] });
  await carrel.sync();
  return carrel;
}

const FULL_DATE = 'year = 2009, month = nov, date = {2009-11-01}';

test('a year that is corrected in one file corrects the date everywhere', async () => {
  const { fields, read, replace, sync } = await citedTwice(FULL_DATE);
  replace('old.bib', 'year = {2009}', 'year = {2010}');
  await sync();
  expect(await fields('a')).toMatchObject({ year: '2010', date: '2010-11-01' });
  expect(read('old.bib') + read('new.bib')).not.toContain('2009');
  expect((await sync()).projects).toMatchObject(Array(2).fill({ toFile: 0, toLibrary: 0 }));
});

test('a date that is corrected in one file corrects the year in the other, and gains none', async () => {
  const { read, replace, sync } = await citedTwice(FULL_DATE);
  replace('new.bib', '2009-11-01', '2010-01-13');
  const edited = read('new.bib');
  await sync();
  expect(read('old.bib')).toMatch(/year = \{2010\},\s+month = jan/);
  expect(read('new.bib')).toBe(edited);
});

test.each([{ year: '2001' }, { year: '2001', month: '3', date: '2001-03-04' }])(
  'an entry that Carrel wrote for biber gains %j under BibLaTeX’s names',
  async (dates) => {
    const { edit, read, sync } = await citedTwice('');
    await edit('a', { journal: 'Moss Letters', ...dates });
    await sync();
    expect(read('new.bib').match(/\w+(?= = )/g)).toEqual(['author', 'title', 'journaltitle', 'date']);
    expect(read('old.bib')).toMatch(/journal = .*year = /s);
    expect((await sync()).projects).toMatchObject(Array(2).fill({ toFile: 0, toLibrary: 0 }));
  },
);

test('a year that contradicts the date is a finding', async () => {
  const { add, details } = startEngine();
  await add('@misc{a, title = {Moss}, year = 2002, date = {2020-09-16}}');
  expect((await details('a')).check.findings).toContainEqual(
    expect.objectContaining({ field: 'year', severity: 'warning' }),
  );
});

test('a date of another year does not keep the old month', async () => {
  const { edit, read, sync } = await citedTwice('year = 2014, month = jul');
  await edit('a', { date: '2015' });
  await sync();
  expect(read('old.bib')).toContain('year = {2015}');
  expect(read('old.bib')).not.toMatch(/month|date/);
});
