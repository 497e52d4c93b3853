import { describe, expect, test } from 'vitest';
import type { Entry, Fields } from '../../../src/common/entry.ts';
import type { Evidence } from '../../../src/main/check/verdict/evidence.ts';
import { judge } from '../../../src/main/check/verdict/judge.ts';
import { identifiersOf } from '../../../src/main/reference/identifiers.ts';
import type { Work } from '../../../src/main/sources/work.ts';
import { changed, evidenceOf } from '../../support/checks.ts';

const PAPER: Entry = {
  key: '',
  type: 'article',
  fields: {
    author: 'Müller, Renée and van der Berg, Robert J. and Adeyemi, Tunde',
    title: 'Modelling the colour of β-carotene in Arctic mosses: A field study',
    journal: 'The Journal of Polar Botany',
    year: '2019',
    volume: '7',
    number: '2',
    pages: '133--141',
    doi: '10.5555/moss.33',
  },
};
const OTHER = changed(PAPER, {
  author: 'Sato, Hana',
  title: 'Lichens on old walls',
  pages: '3--9',
  doi: '10.5555/wall',
});
const PREPRINT = changed(
  PAPER,
  {
    journal: undefined,
    volume: undefined,
    number: undefined,
    pages: undefined,
    doi: undefined,
    year: '2018',
    eprint: '1803.01234',
  },
  'misc',
);
const DOWN = { setbacks: [{ message: 'Crossref is down.', isOffline: false }] };
const ANSWERED = { searched: ['crossref', 'dblp', 'arxiv', 'openlibrary'] };

function work(entry: Entry, more: Partial<Work> = {}): Work {
  return {
    source: 'crossref',
    url: 'https://example.org/record',
    entry,
    ids: identifiersOf(entry.fields),
    ...more,
  };
}

const verdictOn = (
  fields: Partial<Fields>,
  works = [work(OTHER), work(PAPER)],
  more: Partial<Evidence> = ANSWERED,
) => judge(changed(PAPER, fields), evidenceOf(works, more));
const grave = ({ findings }: ReturnType<typeof judge>) =>
  findings.filter(({ severity }) => severity !== 'note');

describe.each([
  ['by its DOI', {}],
  ['by its title', { doi: undefined }],
])('an entry that is found %s', (_, how) => {
  test.each<Partial<Fields>>([
    {},
    { author: 'R. M{\\"u}ller and R. J. van der Berg and T. Adeyemi' },
    { author: 'Mueller, Renee and Berg, Bob van der and ADEYEMI, T' },
    { author: 'Muller, R and Van Der Berg, RJ and Adeyemi, T and {The Moss Consortium}' },
    { author: 'M{\\"u}ller, Ren{\\\'e}e and others' },
    { author: 'R. Müller et al.' },
    { title: '{MODELLING THE COLOUR OF $\\beta$-CAROTENE IN ARCTIC MOSSES -- A FIELD STUDY.}' },
    { title: 'MODELLING THE COLOUR OF Β-CAROTENE IN ARCTIC MOSSES' },
    { title: 'Modeling the color of beta-carotene in {A}rctic mosses' },
    { title: 'Modelling the colour of β-carotene in Arctic mosses', subtitle: 'A field study' },
    { journal: 'J. Polar Bot.' },
    { journal: 'JPB' },
    { journal: '\\jpb' },
    {
      journal: undefined,
      journaltitle: 'Journal of polar botany (Tromsø)',
      year: undefined,
      date: '2019-04',
    },
    { pages: '133-41' },
    { pages: '133', volume: undefined },
  ])('is verified as %j', (fields) => {
    const verdict = verdictOn({ ...fields, ...how });
    expect([verdict.status, grave(verdict)]).toEqual(['verified', []]);
  });

  test.each<[Partial<Fields>, string, string]>([
    [{ author: 'Okafor, Ada and Lindqvist, Per' }, 'does not list Ada Okafor and Per Lindqvist', 'doubtful'],
    [{ author: 'Müller, R. and Okafor, A. and Adeyemi, T.' }, 'lacks Robert J. van der Berg', 'doubtful'],
    [{ author: 'Müller, R. and Okafor, A. and others' }, 'does not list A. Okafor', 'doubtful'],
    [
      { author: 'Müller, Karl and van der Berg, R. and Adeyemi, T.' },
      'does not list Karl Müller',
      'doubtful',
    ],
    [{ author: 'Adeyemi, T. and Müller, R. and van der Berg, R.' }, 'another first author', 'doubtful'],
    [{ author: 'Müller, R. and Adeyemi, T.' }, 'lacks Robert', 'doi' in how ? 'doubtful' : 'certain'],
    [
      { title: 'Modelling the colour of β-carotene in Alpine mosses: A field study' },
      'has the title',
      'doubtful',
    ],
    [{ title: 'Modelling the colour of β-carotene in Arctic mosses: A review' }, 'has the title', 'doubtful'],
    [{ title: 'Modelling the colour of β-carotene in Arctic mosses and ferns' }, 'has the title', 'doubtful'],
    [{ journal: 'Annals of Forestry' }, 'has it in “The Journal of Polar Botany”', 'doubtful'],
    [{ year: '2015' }, 'year 2019, not 2015', 'certain'],
    [{ year: '2020' }, 'year 2019, not 2020', 'doubtful'],
    [{ volume: '17' }, 'volume 7, not 17', 'certain'],
    [{ pages: '233--241' }, 'pages 133–141', 'certain'],
  ])('differs as %j', (fields, words, certainty) => {
    const verdict = verdictOn({ ...fields, ...how });
    const field = Object.keys(fields)[0]!;
    const fix = { certainty, fields: { [field]: PAPER.fields[field] } };
    expect([verdict.status, grave(verdict)]).toMatchObject([
      'differs',
      [{ field, message: expect.stringContaining(words), fix }],
    ]);
  });

  test.each<Partial<Fields>>([
    { year: '2018' },
    { author: 'Müller, R. and Adeyemi, T. and van der Berg, R.' },
    { author: 'Müller, Rosa and van der Berg, R. and Adeyemi, T.' },
    { author: 'Müller, R. and van der Berg, R. and Adeyami, T.' },
    { number: '3' },
  ])('is verified with a warning as %j', (fields) => {
    const verdict = verdictOn({ ...fields, ...how });
    expect([verdict.status, grave(verdict)]).toMatchObject([
      'verified',
      [{ kind: 'variant', fix: { certainty: 'doubtful' } }],
    ]);
  });

  test('is retracted, with the notice; a correction is only noted', () => {
    const noticed = (kind: 'retraction' | 'correction' | 'concern') =>
      verdictOn(how, [work(PAPER, { notices: [{ kind, url: 'https://example.org/notice', date: '2021' }] })]);
    expect(noticed('retraction')).toMatchObject({ status: 'retracted' });
    expect(grave(noticed('retraction'))).toMatchObject([{ url: 'https://example.org/notice' }]);
    expect(noticed('correction').status).toBe('verified');
    expect(noticed('correction').findings[0]).toMatchObject({ kind: 'notice', severity: 'note' });
    expect(grave(noticed('concern'))).toMatchObject([{ severity: 'warning' }]);
  });
});

test('the year online is as right as the year in print', () => {
  expect(verdictOn({ year: '2017' }, [work(PAPER, { otherYears: [2017] })])).toMatchObject({
    status: 'verified',
    findings: [],
  });
});

test.each([
  ['Nature', 'Nature Physics', 'differs'],
  ['Nat. Commun.', 'Nature', 'differs'],
  ['Phys. Rev. A', 'Physical Review B', 'differs'],
  ['JAMA', 'Nature', 'differs'],
  ['Science (New York, N.Y.)', 'Science', 'verified'],
  ['Proc Natl Acad Sci U S A', 'Proceedings of the National Academy of Sciences', 'verified'],
  ['PNAS', 'Proceedings of the National Academy of Sciences', 'verified'],
  ['ApJ', 'The Astrophysical Journal', 'verified'],
  ['A\\&A', 'Astronomy \\& Astrophysics', 'verified'],
  ['IEEE TPAMI', 'IEEE Transactions on Pattern Analysis and Machine Intelligence', 'verified'],
  ['Angew. Chem.', 'Angewandte Chemie International Edition', 'verified'],
  ['Commun. ACM', 'Communications of the ACM', 'verified'],
  ['J. ACM', 'Journal of the ACM', 'verified'],
  ['British Medical Journal', 'BMJ', 'verified'],
  ['Journal of the American Medical Association', 'JAMA', 'verified'],
  ['IEEE Computer', 'Computer', 'verified'],
])('the venue %s against %s: %s', (written, listed, status) => {
  expect(verdictOn({ journal: written }, [work(changed(PAPER, { journal: listed }))]).status).toBe(status);
});

describe('identifiers', () => {
  test('a DOI of another work is replaced by the right one, and that work’s retraction is not this one’s', () => {
    const verdict = verdictOn({ doi: '10.5555/wall' }, [
      work(OTHER, { notices: [{ kind: 'retraction' }] }),
      work(PAPER),
    ]);
    const fix = { certainty: 'certain', fields: { doi: '10.5555/moss.33' } };
    expect(verdict).toMatchObject({
      status: 'differs',
      findings: [{ field: 'doi', message: expect.stringContaining('Lichens'), fix }],
    });
  });

  test('a real DOI on an invented work differs, and no fix is offered', () => {
    const verdict = verdictOn({ doi: '10.5555/wall' }, [work(OTHER)]);
    expect([verdict.status, ...verdict.findings.map(({ kind, fix }) => fix ?? kind)]).toEqual([
      'differs',
      'different',
      'not-found',
    ]);
  });

  test('a DOI that does not exist', () => {
    const unknown = { ...ANSWERED, unknownIds: [{ scheme: 'doi', value: '10.5555/none' }] };
    expect(verdictOn({ doi: '10.5555/none' }, [work(PAPER)], unknown).status).toBe('differs');
    expect(verdictOn({ doi: '10.5555/none' }, [], unknown).status).toBe('not-found');
    expect(verdictOn({ doi: '10.5555/none' }, [work(PAPER)], DOWN).status).toBe('unchecked');
  });

  test('a chapter may carry the DOI of its book', () => {
    const book = work({ key: '', type: 'book', fields: { title: 'Polar plants', doi: '10.5555/book' } });
    const chapter = changed(
      PAPER,
      { journal: undefined, booktitle: 'Polar plants', doi: '10.5555/book' },
      'incollection',
    );
    const verdict = judge(chapter, evidenceOf([book], ANSWERED));
    expect([verdict.status, grave(verdict)]).toEqual(['unchecked', []]);
  });

  test('what is missing is offered, and a DOI only on request', () => {
    const { findings } = verdictOn({ volume: undefined, pages: undefined, doi: undefined });
    expect(findings.map(({ field, fix }) => `${field} ${fix!.certainty}`)).toEqual([
      'volume certain',
      'pages certain',
      'doi identifier',
    ]);
  });
});

describe('versions', () => {
  const preprint = work(PREPRINT, { source: 'arxiv', isPreprint: true });

  test('a preprint is verified until it is published, and then becomes the article', () => {
    expect(judge(PREPRINT, evidenceOf([preprint])).status).toBe('verified');
    const { status, findings } = judge(PREPRINT, evidenceOf([preprint, work(PAPER)]));
    const fix = { type: 'article', certainty: 'doubtful', fields: { year: '2019', doi: '10.5555/moss.33' } };
    expect([status, findings]).toMatchObject(['differs', [{ kind: 'published', fix }]]);
  });

  test('an article is not held against its preprint', () => {
    expect(verdictOn({ doi: undefined, eprint: '1803.01234' }, [preprint, work(PAPER)]).status).toBe(
      'verified',
    );
    const alone = verdictOn({ doi: undefined }, [preprint]);
    expect([alone.status, grave(alone)]).toEqual(['unchecked', []]);
  });

  test('nor a book against its review or another edition, nor a thesis against its paper', () => {
    const book = {
      key: '',
      type: 'book',
      fields: { author: 'Sato, Hana', title: 'A field guide to the lichens of old walls', year: '2004' },
    };
    const review = work(changed(PAPER, { title: book.fields.title, year: '2004' }));
    expect(judge(book, evidenceOf([review, work(book)]))).toMatchObject({ status: 'verified', findings: [] });
    expect(judge(book, evidenceOf([work(changed(book, { year: '2011' }))], ANSWERED)).status).toBe(
      'unchecked',
    );
    const thesis = changed(PAPER, { journal: undefined, doi: undefined, year: '2016' }, 'phdthesis');
    expect(judge(thesis, evidenceOf([work(PAPER)], ANSWERED)).status).toBe('unchecked');
  });

  test('a correction is not the work that it corrects', () => {
    const correction = changed(PAPER, {
      title: `Correction to: ${PAPER.fields.title}`,
      year: '2021',
      pages: '9',
      doi: '10.5555/fix',
    });
    expect(verdictOn({ doi: undefined }, [work(correction)]).status).toBe('not-found');
    expect(grave(verdictOn({ doi: '10.5555/fix' }, [work(correction), work(PAPER)]))).toMatchObject([
      { field: 'doi' },
    ]);
  });
});

test.each<[string, Partial<Fields>, Partial<Evidence>]>([
  ['not-found', {}, ANSWERED],
  ['unchecked', {}, { ...ANSWERED, ...DOWN }],
  ['unchecked', {}, { searched: ['openalex'] }],
  ['unchecked', { note: 'In press' }, ANSWERED],
  ['not-found', { year: '1887' }, ANSWERED],
  ['unchecked', { entrysubtype: 'newspaper' }, ANSWERED],
  ['unchecked', { title: 'Мхи Арктики' }, ANSWERED],
])('an entry that no source has is %s, as %j after %j', (status, fields, more) => {
  expect(verdictOn({ ...fields, doi: undefined }, [work(OTHER)], more).status).toBe(status);
});

test.each([
  [{ title: 'Growing moss indoors | The Moss Pages' }, 'verified'],
  [{ title: 'Cheap flights to anywhere today' }, 'differs'],
  [{ title: 'Home' }, 'unchecked'],
  [{ isGone: true }, 'not-found'],
  [{ setback: DOWN.setbacks[0] }, 'unchecked'],
])('a web reference whose page is %j is %s', (page, status) => {
  const url = 'https://example.org/moss';
  const entry = {
    key: '',
    type: 'misc',
    fields: { title: 'Growing Moss Indoors', howpublished: `\\url{${url}}` },
  };
  expect(judge(entry, evidenceOf([], { visit: { url, isGone: false, ...page } })).status).toBe(status);
});

test.each([
  ['{The Moss Consortium}', 'Müller, R. and others', 'verified'],
  ['{The Moss Consortium}', 'Okafor, Ada and Lindqvist, Per', 'differs'],
  ['{Ministry of Peat and Moss}', 'Ministry of Peat and Moss', 'verified'],
  ['Müller, Renée and {Sukarno} and Li, Bo', 'Müller, R. and Sukarno and Li, B.', 'verified'],
  ['Müller, Renée and Li, Bo', '{The Moss Consortium}', 'verified'],
  ['Иванов, Пётр', 'Ivanov, P.', 'verified'],
  ['Иванов, Пётр', 'Okafor, Ada and Lindqvist, Per', 'differs'],
  ['Li, Bo and Li, Bin and Li, Yan', 'Li, B. and Li, Bin and Li, Y.', 'verified'],
])('the authors %s, cited as %s: %s', (listed, author, status) => {
  expect(verdictOn({ author }, [work(changed(PAPER, { author: listed }))]).status).toBe(status);
});

test('a formula may be spelt in any way, but only an identifier or a page tells two such papers apart', () => {
  const works = [
    work(changed(PAPER, { title: 'First observation of the rare decay $B^{0}\\to K^{+}\\pi^{-}$' })),
  ];
  const title = 'First observation of the rare decay B0 -> K+ pi-';
  expect(verdictOn({ title }, works).status).toBe('verified');
  const sibling = verdictOn(
    { title: 'First observation of the rare decay $D\\to\\mu\\mu$', doi: undefined, pages: '7--9' },
    works,
  );
  expect(sibling.status).not.toBe('verified');
  expect(sibling.findings.filter(({ fix }) => fix?.certainty === 'certain')).toEqual([]);
});

test('a title that may be a translation is neither confirmed nor an alarm', () => {
  const verdict = verdictOn({}, [
    work(changed(PAPER, { title: 'Die Farbe arktischer Moose', langid: 'german' })),
  ]);
  expect([verdict.status, grave(verdict)]).toEqual(['unchecked', []]);
});

test('nothing from a source that gathers by machine is certain', () => {
  const { findings } = verdictOn({ year: '2011', pages: undefined }, [work(PAPER, { source: 'openalex' })]);
  expect(findings.map(({ fix }) => fix!.certainty)).toEqual(['doubtful', 'doubtful']);
});

test('a wrong year is mended in the year and in the date beside it', () => {
  const { findings } = verdictOn({ year: '2015', date: '2015-06-09' }, [work(PAPER)]);
  expect(findings.map(({ fix }) => fix?.fields)).toContainEqual({ year: '2019', date: '2019' });
});
