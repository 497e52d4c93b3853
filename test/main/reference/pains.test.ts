import { describe, expect, test } from 'vitest';
import { toDialect } from '../../../src/main/reference/dialects.ts';
import { fieldFromText, fieldToText } from '../../../src/main/reference/fields.ts';
import { foldText } from '../../../src/main/reference/folding.ts';
import { findDois, identifiersOf, parseDoi } from '../../../src/main/reference/identifiers.ts';
import { latexToAscii } from '../../../src/main/reference/latex/to-ascii.ts';
import { latexToText } from '../../../src/main/reference/latex/to-text.ts';
import { latexToUnicode } from '../../../src/main/reference/latex/to-unicode.ts';
import { doiUrl } from '../../../src/main/reference/links.ts';
import { parseNames } from '../../../src/main/reference/names/parse.ts';
import { initialsOf } from '../../../src/main/reference/names/person.ts';

const tex = String.raw;

describe('faults that users of other reference managers report', () => {
  test('a title in title case has only its acronyms and inner capitals braced', () => {
    expect(fieldFromText('title', 'Fast Folding of mRNA in DNA Gels')).toBe(
      'Fast Folding of {mRNA} in {DNA} Gels',
    );
  });

  test.each(['bibtex', 'biblatex'] as const)(
    "the user's braces and math survive an export as %s",
    (dialect) => {
      const title = 'On {B}ayesian $O(n^2)$ bounds';
      const exported = toDialect({ key: 'a', type: 'article', fields: { title } }, dialect).fields.title!;
      expect([exported, latexToAscii(exported), latexToUnicode(exported)]).toEqual([title, title, title]);
    },
  );

  test('a compound family name with two initials is one person', () => {
    expect(parseNames('Van Hout, B. C.').people).toEqual([{ family: 'Van Hout', given: 'B. C.' }]);
    expect(parseNames('de la Rue, Jr., Tom and {Food and Drug Office}').people).toEqual([
      { particle: 'de la', family: 'Rue', suffix: 'Jr.', given: 'Tom' },
      { family: 'Food and Drug Office', corporate: true },
    ]);
  });

  test('accent commands do not derail names', () => {
    const { people } = parseNames(tex`S{\o}ren Dahl and {\'E}mile Roy`);
    expect(people.map((person) => `${person.family} ${initialsOf(person)}`)).toEqual(['Dahl S.', 'Roy É.']);
  });

  test.each([tex`Garc{\'{\i}}a`, tex`Garc\'\i a`, 'Garc\u00eda', 'Garci\u0301a'])(
    '%s is shown and found as García',
    (source) => {
      expect(latexToText(source)).toBe('Garc\u00eda');
      expect(foldText(latexToText(source))).toBe('garcia');
    },
  );

  test('escapes are shown as signs and written as escapes', () => {
    const source = tex`5\% of R\&D on $\omega$`;
    expect(latexToText(source)).toBe('5% of R&D on ω');
    expect(latexToUnicode(source)).toBe(source);
  });

  test('an underscore is escaped in a title and left alone in an address', () => {
    const url = 'https://example.org/a_b%20c#d';
    expect(fieldFromText('title', 'a_b')).toBe(tex`a\_b`);
    expect([fieldFromText('url', url), fieldToText('url', url)]).toEqual([url, url]);
  });

  test.each([tex`10.5555/x\_7`, tex`10.5555/x{\_}7`, 'https://doi.org/10.5555/X_7'])(
    '%s is one identifier',
    (doi) => {
      expect(identifiersOf({ doi })).toEqual([{ scheme: 'doi', value: '10.5555/x_7' }]);
    },
  );

  test('a SICI DOI is kept whole and encoded once', () => {
    const doi = '10.5555/(SICI)1234-5678(199901)1:2<3::AID-X4>3.0.CO;2-#';
    const url = 'https://doi.org/10.5555/(SICI)1234-5678(199901)1%3A2%3C3%3A%3AAID-X4%3E3.0.CO%3B2-%23';
    expect([parseDoi(doi), parseDoi(encodeURIComponent(doi)), parseDoi(url)]).toEqual([doi, doi, doi]);
    expect(doiUrl(parseDoi(url)!)).toBe(url);
  });

  test("a sentence's punctuation does not join a DOI", () => {
    expect(findDois('(see doi:10.5555/ab(99)12-3).')).toEqual(['10.5555/ab(99)12-3']);
  });
});

test('a minus sign is spelt so that biber leaves it alone, and reads back as itself', () => {
  expect(latexToAscii('at −2')).toBe('at {$-$}2');
  expect(latexToText('at {$-$}2')).toBe('at −2');
});
