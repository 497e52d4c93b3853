import { expect, test } from 'vitest';
import { parseBib, tidyBib } from '../../../../src/main/formats/bibtex/index.ts';
import type { TidyOptions } from '../../../../src/main/formats/bibtex/index.ts';
import { entriesOf, keysOf } from './support.ts';

const tidy = (text: string, options?: TidyOptions) => tidyBib(parseBib(text), options);

test('lays entries out evenly, and keeps comments, macros and delimiters', () => {
  const text =
    '% head\n\n\n@string{j="J"}\n% on a\n@ARTICLE(a,Title="T", % sic\njournal=j,pages={1 - 2}) % after\n@comment{end}';
  expect(tidy(text)).toBe(
    '% head\n\n@string{j="J"}\n\n% on a\n@article{a,\n  title   = "T", % sic\n  journal = j,\n  pages   = {1--2},\n} % after\n\n@comment{end}\n',
  );
});

test('follows the options', () => {
  const options = { indent: 'tab', align: false, fieldOrder: true, pageDashes: false } as const;
  expect(tidy('@misc{a,odd={O},pages={1-2},author={A}}', options)).toBe(
    '@misc{a,\n\tauthor = {A},\n\tpages = {1-2},\n\todd = {O},\n}\n',
  );
});

test.each([
  ['{March}', 'mar'],
  ['"3"', 'mar'],
  ['{March--April}', '{March--April}'],
])('on request, the month %s becomes %s', (month, expected) => {
  expect(tidy(`@misc{a, month=${month}}`, { monthMacros: true })).toContain(`month = ${expected},`);
  expect(tidy(`@misc{a, month=${month}}`)).toContain(`month = ${month},`);
});

test.each([
  ['e12-e19, 30–31', 'e12--e19, 30--31'],
  ['iv-xii', 'iv--xii'],
  ['3-1-3-20', '3-1-3-20'],
  ['S-12', 'S-12'],
])('the pages %s become %s', (pages, expected) => {
  expect(entriesOf(tidy(`@misc{a, pages={${pages}}}`))[0]?.fields.pages).toBe(expected);
});

test('sorting moves comments with their entries, and parents after their children', () => {
  const text = '@book{a}\n% on z\n@inbook{z, crossref={a}}\n@misc{k10}\n@misc{K9}\n';
  const sorted = tidy(text, { sort: true });
  expect(keysOf(sorted)).toEqual(['K9', 'k10', 'z', 'a']);
  expect(sorted).toContain('% on z\n@inbook{z');
});

test('prose above an entry that sorting brings to the top stays with it', () => {
  const sorted = tidy('@misc{b}\n\nAbout a:\n@misc{a}\n', { sort: true });
  expect(tidy(sorted, { sort: true })).toBe(sorted);
});

test('sorts by fields, in either direction', () => {
  const text =
    '@misc{a, author={Bo Zed}, year=1}@misc{b}@misc{c, author={Zoe Abel}, year=1}@misc{d, date={2020-01}}';
  expect(keysOf(tidy(text.replaceAll('=1', '=1999'), { sort: ['-year', 'author'] }))).toEqual([
    'd',
    'c',
    'a',
    'b',
  ]);
});

test.each([
  ['a redefined macro', '@string{j="1"}@misc{z, note=j}@string{j="2"}@misc{a, note=j}'],
  ['a redefined month', '@misc{z, month=jan}@string{jan="Januar"}@string{jan="Jänner"}@misc{a, month=jan}'],
])('sorting changes no value: %s', (_, text) => {
  const byKey = (source: string) =>
    Object.fromEntries(entriesOf(source).map(({ key, fields }) => [key, fields]));
  expect(byKey(tidy(text, { sort: true }))).toEqual(byKey(text));
});

test('line ends, damaged entries and files in conflict stay as they are', () => {
  expect(tidy('@misc{a,year=1}\r\n')).toBe('@misc{a,\r\n  year = 1,\r\n}\r\n');
  for (const text of ['@MISC{a, title={T} year=1}\n', '<<<<<<< ours\n@MISC{a}\n=======\n>>>>>>> theirs\n']) {
    expect(tidy(text)).toBe(text);
  }
});
