import type { Fields } from '../../../common/entry.ts';
import { MONTH_NAMES, monthNamed, nameOfMonthNumber } from '../dates/months.ts';
import { isNameField, isTitleField } from '../fields.ts';
import { foldText } from '../folding.ts';
import { parseDoi } from '../identifiers.ts';
import { unwrapDoubleBraces } from '../latex/braces.ts';
import { protectCapitals } from '../latex/from-text.ts';
import { isEnglishTitle, toTitleCase } from '../latex/letter-case.ts';
import { findFormulas } from '../latex/math.ts';
import { latexToText } from '../latex/to-text.ts';
import { latexToUnicode } from '../latex/to-unicode.ts';
import { closingBrace, readToken } from '../latex/tokens.ts';
import { parseNames } from '../names/parse.ts';
import { namesToLatex } from '../names/write.ts';

/** What a clean-up makes of one field's source. */
export type FieldRule = (name: string, source: string, fields: Fields) => string;

/** Commands that take no argument, and so can be braced alone. */
const LOGO = /^\\(?:La|Bib|Xe|Lua|Con)?TeXe?(?![A-Za-z])/;
const PAGE = String.raw`\p{L}{0,3}\d+\p{L}?|[ivxlcdm]+`;
const PAGE_RANGE = new RegExp(
  String.raw`^(\s*(?:${PAGE}))\s*(?:[-‐‑‒–—−]{1,3}|\{?\\texte[nm]dash(?:\{\}|\})?)\s*(${PAGE})\s*$`,
  'iu',
);
/** A title of fewer words may be an acronym, or a few of them. */
const FEWEST_SHOUTED_WORDS = 3;
/** What stays in capitals: a Roman numeral that is no English word, or a word with a digit. */
const STAYS_CAPITAL = /^(?:X{0,3}(?:IX|IV|V?I{0,3})|.*\d.*)$/u;

/** Only where a piece is plainly one range: `e1002-15-3` may be an article's number. */
export const pageDashes: FieldRule = (name, source) =>
  name === 'pages'
    ? source
        .split(',')
        .map((piece) => piece.replace(PAGE_RANGE, '$1--$2'))
        .join(',')
    : source;

export const bareDoi: FieldRule = (name, source) => (name === 'doi' ? (parseDoi(source) ?? source) : source);

/** The month's full name, which is what its macro stands for. */
export const monthName: FieldRule = (name, source) => {
  if (name !== 'month') return source;
  const text = foldText(latexToText(source)).replace(/\.$/, '');
  return nameOfMonthNumber(text) ?? MONTH_NAMES[(monthNamed(text) ?? 0) - 1] ?? source;
};

export const protectAcronyms: FieldRule = (name, source) =>
  isTitleField(name) && !isShouted(latexToText(source))
    ? mapPlainText(protectMarkup(source), (plain) => protectCapitals(plain, (piece) => piece))
    : source;

export const mendCapitals: FieldRule = (name, source, { language, langid }) => {
  if (isNameField(name)) return mendNames(source);
  const text = latexToText(source);
  if (!isTitleField(name) || !isShouted(text) || text.split(/\s+/).length < FEWEST_SHOUTED_WORDS)
    return source;
  const lowered = mapPlainText(latexToUnicode(unwrapDoubleBraces(source)), (plain) =>
    plain.replace(/[\p{L}\p{N}]+/gu, (word) => (STAYS_CAPITAL.test(word) ? word : word.toLowerCase())),
  );
  if (isEnglishTitle(lowered, langid ?? language)) return toTitleCase(lowered, langid ?? language);
  return lowered.replace(/^[^\p{L}\\{$]*\p{Ll}/u, (start) => start.toUpperCase());
};

function isShouted(text: string): boolean {
  return /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);
}

/** BibTeX lowers formulas and commands too: `$O(N)$` changes its meaning, and `\latex` does not exist. */
function protectMarkup(source: string): string {
  const formulas = findFormulas(source);
  let result = '';
  for (let index = 0; index < source.length;) {
    const token = readToken(source, index);
    const formula = formulas.get(index);
    const end = formula?.end ?? (token.kind === 'open' ? closingBrace(source, index) + 1 : token.end);
    const written = source.slice(index, end);
    // A group that starts with a command would still be lowered.
    if (formula && /\p{Lu}/u.test(written.replace(/\{[^{}]*\}/g, '')))
      result += `{${written.startsWith('$') ? '' : '{}'}${written}}`;
    else result += written.replace(LOGO, '{$&}');
    index = end;
  }
  return result;
}

/** Changes the text outside braces and math. The word after a command may be its argument, and stays. */
function mapPlainText(source: string, change: (text: string) => string): string {
  let [result, depth, isMath, takesArgument] = ['', 0, false, false];
  for (let index = 0; index < source.length;) {
    const { kind, end } = readToken(source, index);
    const written = source.slice(index, end);
    depth += Number(kind === 'open') - Number(kind === 'close');
    if (/^(?:\$\$?|\\[()])$/.test(written)) isMath = !isMath;
    const isPlain = kind === 'text' && depth === 0 && !isMath;
    const argument = takesArgument ? (/^\s*\S*/.exec(written)?.[0] ?? '') : '';
    result += isPlain ? argument + change(written.slice(argument.length)) : written;
    takesArgument = kind === 'command' && !/^\\[&%#$_ ,]/.test(written);
    index = end;
  }
  return result;
}

function mendNames(source: string): string {
  const { people, hasOthers } = parseNames(source);
  const capitalise = (part: string): string =>
    part.toLowerCase().replace(/(?<=^|[\s'’.-]|\bmc)\p{Ll}/gu, (letter) => letter.toUpperCase());
  // Up to three capitals in a given name are initials, and a name that stands alone may be a body's acronym.
  const mended = people.map((person) =>
    person.corporate || !person.given || !isShouted(person.family)
      ? person
      : {
          ...person,
          family: capitalise(person.family),
          given: person.given.replace(/\p{Lu}{4,}/gu, capitalise),
        },
  );
  return mended.some((person, index) => person !== people[index]) ? namesToLatex(mended, hasOthers) : source;
}
