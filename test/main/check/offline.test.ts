import { expect, test } from 'vitest';
import type { Entry, Fields } from '../../../src/common/entry.ts';
import { offlineFindings, type Surroundings } from '../../../src/main/check/offline/findings.ts';

const ALONE: Surroundings = {
  complete: (entry) => entry,
  hasKey: () => false,
  customTypes: {},
  twins: [],
  sharesKey: false,
};

const findings = (fields: Fields, entry: Partial<Entry> = {}, surroundings: Partial<Surroundings> = {}) =>
  offlineFindings({ key: 'a', type: 'misc', fields, ...entry }, { ...ALONE, ...surroundings });

test.each([
  ['year', '20211', '2021', 'four digits', undefined],
  ['date', '4.3.2021', '../1997', 'Biber cannot read', undefined],
  ['doi', 'https://doi.org/10.5555/x', '10.5555/x', 'DOI alone', '10.5555/x'],
  ['doi', '10.5555', '10.5555/x_y', 'not a real DOI', undefined],
  ['isbn', '0-306-40615-3', '0-306-40615-2', 'valid ISBN', undefined],
  ['isbn', '0-306-40615-2, 978-3-16-148410-0', '0-306-40615-2', 'all 2 ISBNs', undefined],
  ['issn', '0378-5954', '0378-5955', 'valid ISSN', undefined],
  ['orcid', '0000-0002-1825-0098', 'https://orcid.org/0000-0002-1825-0097', 'valid ORCID', undefined],
  [
    'orcid-numbers',
    'A/0000-0002-1825-0097 B/0000-0002-1694',
    'A/0000-0002-1825-0097 B/0000-0002-1694-233X',
    'valid ORCID',
    undefined,
  ],
  ['pages', '19--11', '1021--35', 'last page comes before', undefined],
  ['pages', 'pp. 3-9', 'e1002', 'Leave out', '3--9'],
  ['url', 'example.org/a b', 'https://example.org/a_b#c', 'web address', undefined],
  ['journal', 'Bits & 5% bytes', 'R\\&D in $x_1$', 'Write \\& and \\%', 'Bits \\& 5\\% bytes'],
  ['journal', 'Bits &amp; bytes', '\\url{a_b}', 'Write \\&', undefined],
  ['title', 'Uptake of co_2', 'Uptake of co$_2$', 'Write \\_', undefined],
  ['title', 'A $5 lens', 'A \\$5 lens', 'never closed', undefined],
  ['author', 'Ng, A. & Li, B.', 'Ng, A. and Li, B.', 'Write \\&', undefined],
  ['title', 'The DNA of mosses', 'The {DNA} of Mosses', 'Write {DNA}', 'The {DNA} of mosses'],
  ['author', 'Ada Ng, Bo Li, Tom Roy', 'Ng, Jr., Ada', 'between people', 'Ng, Ada and Li, Bo and Roy, Tom'],
  [
    'author',
    'Ada Ng, Bo Li and Tom Roy',
    'Van Ng, Ada Bo and Tom Roy',
    'between people',
    'Ng, Ada and Li, Bo and Roy, Tom',
  ],
  ['author', 'Ng, Ada et al.', 'Ng, Ada', 'et al.', 'Ng, Ada and others'],
  ['author', 'Ng, Ada and others', 'Ng, Ada and Brothers, Tom', 'and others', undefined],
])('%s = %s is found fault with, and %s is not', (field, wrong, right, words, mended) => {
  expect(findings({ [field]: wrong })).toMatchObject([{ field, message: expect.stringContaining(words) }]);
  expect(findings({ [field]: wrong })[0]!.fix?.fields[field]).toBe(mended);
  expect(findings({ [field]: right })).toEqual([]);
});

test.each([
  ['On Euler flows in narrow channels', 'On {Euler} flows in narrow channels'],
  [
    'Mosses between H{\\"o}rby and \\"Orebro, a second survey',
    'Mosses between {H{\\"o}rby} and {{}\\"Orebro}, a second survey',
  ],
  ['Narrow channels: Euler flows revisited', undefined],
  ['Euler Flows in Narrow Channels without Walls', undefined],
  ['On {Euler} flows in narrow channels', undefined],
  ['Über die seltenen Moose der nördlichen Alpen', undefined],
])('in “%s”, a name that a style would lower is left to a person to protect', (title, mended) => {
  const fixes = findings({ title }).map(({ fix }) => fix);
  expect(fixes).toEqual(mended ? [{ fields: { title: mended }, certainty: 'doubtful' }] : []);
});

test('a special character in a field that is not printed is only noted, and left alone', () => {
  expect(findings({ abstract: '5% more' })).toEqual([
    expect.not.objectContaining({ fix: expect.anything() }),
  ]);
  expect(findings({ abstract: '5% more' })[0]!.severity).toBe('note');
});

test('required and recommended fields go by the type, in either dialect', () => {
  const kinds = (fields: Fields, more = {}) =>
    findings(fields, { type: 'article' }, more).map(({ kind, field }) => `${kind} ${field}`);
  expect(kinds({ title: 'A', date: '2020' })).toEqual([
    'required author',
    'required journal',
    'recommended volume',
    'recommended pages',
  ]);
  expect(kinds({ author: 'B', title: 'A', journaltitle: 'J', date: '2020', volume: '1', eid: '3' })).toEqual(
    [],
  );
  expect(
    kinds({ volume: '1', pages: '2' }, { customTypes: { article: { required: ['shelf'], optional: [] } } }),
  ).toEqual(['required shelf']);
});

test('a missing parent is told in place of the fields that it would give', () => {
  expect(findings({ crossref: 'book' }, { type: 'incollection' })).toMatchObject([
    { kind: 'missing-parent', field: 'crossref' },
  ]);
  expect(findings({ crossref: 'book' }, {}, { hasKey: () => true })).toEqual([]);
});

test('an undefined macro is told, and a value from a macro is never mended', () => {
  expect(findings({ journal: 'jm' }, { expressions: { journal: [{ macro: 'jm' }] } })).toMatchObject([
    { kind: 'missing-macro' },
  ]);
  const [finding] = findings(
    { journal: 'A & B' },
    { expressions: { journal: [{ macro: 'ab', text: 'A & B' }] } },
  );
  expect([finding!.kind, finding!.fix]).toEqual(['unescaped', undefined]);
});
