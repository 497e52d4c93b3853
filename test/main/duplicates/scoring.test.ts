import { expect, test } from 'vitest';
import type { Entry } from '../../../src/common/entry.ts';
import { scanEntries } from '../../../src/main/duplicates/scoring/scan.ts';

type Values = Record<string, string | undefined>;

const PAPER = {
  type: 'article',
  author: 'Moreau, Renée and Adeyemi, Tunde and Sato, Hana',
  title: 'Water uptake in Arctic mosses during the spring thaw',
  journal: 'Journal of Polar Botany',
  year: '2019',
  volume: '12',
  pages: '1143--1156',
};
const UNPLACED = { journal: undefined, volume: undefined, pages: undefined };
const BOOK = { ...UNPLACED, type: 'book', isbn: '978-0-306-40615-7' };
const OTHER_ISBN = '978-1-4028-9462-6';
const CHAPTER = { ...BOOK, type: 'incollection', booktitle: 'Parts of plants' };
const DOI = { doi: '10.5555/moss.12' };

function entry(values: Values): Entry {
  const { type, ...fields } = { ...PAPER, ...values };
  return { key: '', type, fields: Object.fromEntries(Object.entries(fields).filter(([, value]) => value)) };
}

const scan = (...records: Values[]) => scanEntries(records.map(entry));
const verdicts = (...records: Values[]) => scan(...records).map(({ confidence }) => confidence);

test.each<[string, Values, Values]>([
  ['a DOI in another spelling', DOI, { ...UNPLACED, type: 'misc', doi: 'https://doi.org/10.5555/MOSS.12' }],
  ['markup and capitals', {}, { title: 'WATER UPTAKE IN <i>{A}RCTIC</i> MOSSES DURING THE SPRING THAW.' }],
  ['a subtitle', {}, { title: `${PAPER.title}: a field study` }],
  ['a translated title in brackets', {}, { title: `[${PAPER.title}]. [Norwegian]` }],
  ['a typo', {}, { title: PAPER.title.replace('Arctic', 'Artic') }],
  ['initials in another order', {}, { author: 'T. Adeyemi and H. Sato and R. Moreau' }],
  ['et al.', {}, { author: 'Moreau, R. and others' }],
  ['a short journal name and page range', {}, { journal: 'J. Polar Bot.', pages: '1143-56' }],
  ['a year off by one', {}, { year: '2020' }],
  ['a book without its year', BOOK, { ...BOOK, isbn: '0306406152', year: undefined }],
])('certain despite %s', (_, one, other) => {
  expect(verdicts(one, other)).toEqual(['certain']);
  expect(verdicts(other, one)).toEqual(['certain']);
});

const column = (number: string, title: string, pages?: string) => ({ title, number, pages });

test.each<[string, ...Values[]]>([
  [
    'parts I and II',
    { title: `${PAPER.title}. Part I`, pages: '' },
    { title: `${PAPER.title}. Part II`, pages: '' },
  ],
  ['an erratum', {}, { title: `Erratum: ${PAPER.title}`, pages: undefined }],
  [
    'a comment and a reply',
    {},
    { title: `Comment on "${PAPER.title}"`, pages: '' },
    { title: `${PAPER.title}: reply`, pages: '' },
  ],
  ['editions', { ...BOOK, edition: '2' }, { ...BOOK, edition: 'Third' }],
  ['a second edition in the same year', BOOK, { ...BOOK, edition: 'Second', isbn: OTHER_ISBN }],
  ['an undated book with another ISBN', BOOK, { ...BOOK, year: undefined, isbn: OTHER_ISBN }],
  [
    'a book and its chapters',
    { ...BOOK, title: 'Parts of plants' },
    { ...CHAPTER, title: 'Roots' },
    { ...CHAPTER, title: 'Leaves' },
  ],
  ['editorials', column('1', 'Editorial', '1--2'), column('2', 'Editorial', '1--2')],
  [
    'a column named after its journal',
    column('1', 'Polar Botany Journal: editor’s notes'),
    column('2', 'Polar Botany Journal: editor’s notes'),
  ],
  [
    'a column on the same pages of each issue',
    column('1', 'Field notes: bogs', '93--95'),
    column('2', 'Field notes: dry stone walls', '93--95'),
  ],
  [
    'abstracts under a supplement’s DOI',
    { ...DOI, pages: 'S12' },
    { ...DOI, pages: 'S12', title: 'Counting spores quickly', author: 'Berg, Nils' },
  ],
])('keeps apart %s', (_, ...records) => {
  expect(scan(...records)).toEqual([]);
});

test('a preprint or a conference paper is a version of its article', () => {
  expect(
    scan(
      { year: '2023' },
      { ...UNPLACED, type: 'misc', year: '2021', eprint: '2101.00001', archiveprefix: 'arXiv' },
    ),
  ).toEqual([
    {
      members: [0, 1],
      confidence: 'version',
      reason: 'A preprint and a journal article with the same title and authors.',
    },
  ]);
  expect(verdicts({}, { ...UNPLACED, type: 'inproceedings', booktitle: 'Workshop on Small Plants' })).toEqual(
    ['version'],
  );
});

test('a doubtful pair is possible, and says why', () => {
  expect(scan({}, { ...UNPLACED, author: undefined })).toEqual([
    {
      members: [0, 1],
      confidence: 'possible',
      reason: 'Same title and year, but the authors cannot be compared.',
    },
  ]);
});

test('pages tell works apart only where both say what they are pages of', () => {
  expect(verdicts({}, { ...UNPLACED, year: undefined, pages: '14' })).toEqual(['possible']);
  expect(verdicts({}, { volume: undefined, pages: '14' })).toEqual([]);
});

test('a record that fits two different works does not join them', () => {
  const groups = scan({}, { volume: undefined, pages: undefined }, { volume: '13', pages: '20--31' });
  expect(groups.map(({ members }) => members)).toEqual([[0, 1]]);
  const books = scan(BOOK, { ...BOOK, isbn: undefined }, { ...BOOK, isbn: OTHER_ISBN });
  expect(books.filter(({ confidence }) => confidence === 'certain')).toMatchObject([{ members: [0, 1] }]);
});

test('one editorial is found twice among hundreds', () => {
  const editorials = Array.from({ length: 300 }, (_, index) => ({
    title: 'Editorial',
    volume: `${index + 1}`,
    pages: '3--4',
    year: `${1700 + index}`,
  }));
  expect(scan(...editorials, editorials[7]!).map(({ members }) => members)).toEqual([[7, 300]]);
});

test('a conference paper that a journal reprints page for page is left to the user', () => {
  const paper = {
    ...DOI,
    type: 'inproceedings',
    journal: undefined,
    volume: undefined,
    booktitle: 'Proceedings of the Tundra Workshop',
  };
  expect(verdicts({}, paper)).toEqual(['possible']);
});
