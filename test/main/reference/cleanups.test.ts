import { describe, expect, test } from 'vitest';
import { oneSpelling, spellingsIn } from '../../../src/main/reference/cleanups/authors.ts';
import {
  bareDoi,
  mendCapitals,
  monthName,
  pageDashes,
  protectAcronyms,
} from '../../../src/main/reference/cleanups/fields.ts';
import { pairsIn, renamingJournals } from '../../../src/main/reference/cleanups/journals.ts';
import { replacing } from '../../../src/main/reference/cleanups/replacing.ts';

const RULES = { pageDashes, bareDoi, monthName, protectAcronyms, mendCapitals };

test.each<[keyof typeof RULES, string, string, string?]>([
  ['pageDashes', 'pages', '33-41', '33--41'],
  ['pageDashes', 'pages', 'S12 – S19, iv-ix', 'S12--S19, iv--ix'],
  ['pageDashes', 'pages', '7{\\textendash}9', '7--9'],
  ['pageDashes', 'pages', 'e1002-15-3'],
  ['pageDashes', 'number', '3-4'],
  ['bareDoi', 'doi', 'https://doi.org/10.5555/Moss\\_33', '10.5555/Moss_33'],
  ['bareDoi', 'doi', 'doi: 10.5555/moss', '10.5555/moss'],
  ['bareDoi', 'doi', 'forthcoming'],
  ['monthName', 'month', '03', 'March'],
  ['monthName', 'month', 'Sept.', 'September'],
  ['monthName', 'month', 'M{\\"a}rz', 'March'],
  ['monthName', 'month', 'March/April'],
  ['monthName', 'month', '13'],
  ['protectAcronyms', 'title', 'DNA \\& mRNA in 50% of mosses', '{DNA} \\& {mRNA} in 50% of mosses'],
  ['protectAcronyms', 'title', 'The {DNA} of $\\mathrm{CO}_2$, $n^2$, {$O(n)$} and {\\LaTeX}'],
  [
    'protectAcronyms',
    'title',
    'Sorting in $O(N)$ or \\(\\Theta(n)\\) with \\LaTeX\\ too',
    'Sorting in {$O(N)$} or {{}\\(\\Theta(n)\\)} with {\\LaTeX}\\ too',
  ],
  ['protectAcronyms', 'title', 'WATER UPTAKE IN MOSSES'],
  ['protectAcronyms', 'journal', 'PLoS ONE'],
  [
    'mendCapitals',
    'title',
    'WATER UPTAKE IN THE MOSSES OF {NATO}, PART II',
    'Water Uptake in the Mosses of {NATO}, Part II',
  ],
  ['mendCapitals', 'title', 'IEEE VIS'],
  ['mendCapitals', 'title', 'Water uptake in MOSSES'],
  [
    'mendCapitals',
    'author',
    "MCBRIDE, JOHN A. and O'NEIL, JA and {NASA}",
    "McBride, John A. and O'Neil, JA and {NASA}",
  ],
  ['mendCapitals', 'author', 'Hana Sato and Nils Berg'],
])('%s on %s = %s', (rule, field, source, expected = source) => {
  expect(RULES[rule](field, source, {})).toBe(expected);
  expect(RULES[rule](field, expected, {})).toBe(expected);
});

test('a title in another language gets only its first capital', () => {
  expect(mendCapitals('title', 'LES MOUSSES DE LA TOUNDRA', { langid: 'french' })).toBe(
    'Les mousses de la toundra',
  );
});

describe('authors', () => {
  test('one spelling replaces the initials of that person alone', () => {
    const rule = oneSpelling('Sato, Hana K.');
    expect(rule('author', 'H. Sato and Nils  Berg and Sato, Hiro and {Sato and Sons}', {})).toBe(
      'Sato, Hana K. and Nils  Berg and Sato, Hiro and {Sato and Sons}',
    );
    expect(rule('title', 'H. Sato', {})).toBe('H. Sato');
    expect(() => oneSpelling('Sato and Berg')).toThrow('Give one name');
  });

  test('initials that fit two people are offered for neither', () => {
    const authors = ['Sato, Hana', 'Sato, Hiro', 'Sato, H.', 'Berg, Nils', 'N. Berg', 'Berg, N.'];
    expect(spellingsIn(authors.map((author) => ({ author })))).toEqual([
      {
        spellings: [
          { name: 'Berg, Nils', count: 1 },
          { name: 'Berg, N.', count: 2 },
        ],
      },
    ]);
  });
});

describe('journals', () => {
  const pairsOf = (...names: string[]) => pairsIn(names.map((journal) => ({ journal })));

  test('a name that abbreviates just one other makes a pair', () => {
    expect(pairsOf('J. Moss Res.', 'Journal of Moss Research')).toEqual([
      { full: 'Journal of Moss Research', short: 'J. Moss Res.' },
    ]);
    expect(pairsOf('J. Moss Res.', 'Journal of Moss Research', 'Journal of Moss Resources')).toEqual([]);
    expect(pairsOf('Phys. Rev. A', 'Physical Review B', 'Science', 'Sciences')).toEqual([]);
  });

  test('an entry that states both names makes a pair, which works both ways', () => {
    const pairs = pairsIn([{ journal: 'JMR', fjournal: 'Journal of Moss Research' }]);
    expect(renamingJournals(pairs, 'full')('journaltitle', 'J.M.R.', {})).toBe('Journal of Moss Research');
    expect(renamingJournals(pairs, 'short')('journal', 'The journal of moss research', {})).toBe('JMR');
  });
});

describe('replacing', () => {
  const replace = (find: string, replacement: string, options = {}) =>
    replacing({ kind: 'replace', find, replacement, isPattern: false, matchCase: false, ...options });

  test('plain text is taken as it stands, on both sides', () => {
    expect(replace('c++ (new)', '$1 $&')('title', 'C++ (new) mosses', {})).toBe('$1 $& mosses');
    expect(replace('moss', 'fern', { matchCase: true })('title', 'Moss moss', {})).toBe('Moss fern');
  });

  test('a pattern has groups, and a bad one is refused', () => {
    expect(replace('^vol\\. (\\d+)', '$1', { isPattern: true })('volume', 'Vol. 7', {})).toBe('7');
    expect(() => replace('(', '', { isPattern: true })).toThrow('Invalid regular expression');
  });

  test('a path or a parent changes only when its field is named', () => {
    expect(replace('moss', 'fern')('file', 'moss.pdf', {})).toBe('moss.pdf');
    expect(replace('moss', 'fern', { field: 'file' })('file', 'moss.pdf', {})).toBe('fern.pdf');
  });
});
