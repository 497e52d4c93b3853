import type { Fields } from '../../../common/entry.ts';
import { dateOf } from '../../reference/dates.ts';
import { isVerbatimField } from '../../reference/fields.ts';
import { parseNames } from '../../reference/names/parse.ts';
import { isPlaceholder } from '../../reference/comparing/bylines.ts';
import { readPages } from '../../reference/comparing/pages.ts';
import { readTitle } from '../../reference/comparing/titles.ts';
import { plainText } from '../../reference/comparing/words.ts';

/** Compared member by member: the first that differs decides, and more is better. */
type Merit = number[];

/** A bare & or # stops LaTeX. Markup and lost characters are what databases leave behind. */
const DAMAGE = /(?<!\\)[&#]|<\/?\w+>|\ufffd|\p{L}\?\p{L}/u;
/** What a web page's title has after the work's. */
const SITE_NAME = / (?:- \p{Lu}\S*\p{Lu}\S*|\| .+)$/u;
/** Raised and lowered text, which most databases flatten. */
const SCRIPTS = /\\text(?:super|sub)script|\$[^$]*[_^][^$]*\$/;
const LEAST_SHOUTED_LETTERS = 12;

function isShouted(text: string): boolean {
  return !/\p{Ll}/u.test(text) && (text.match(/\p{Lu}/gu)?.length ?? 0) >= LEAST_SHOUTED_LETTERS;
}

function meritOfNames(source: string): Merit {
  const { people, hasOthers } = parseNames(source);
  const written = people.map(({ given = '', family }) => given + family).join('');
  const count = (pattern: RegExp): number => written.match(pattern)?.length ?? 0;
  return [
    people.length,
    -Number(hasOthers),
    -Number(source.includes(';')),
    count(/\p{Ll}/gu),
    count(/[^ -~]/g),
  ];
}

function meritOfTitle(source: string): Merit {
  const text = plainText(source);
  const { words, translations } = readTitle(text);
  const flaws = [isShouted(text), translations.length, /[[\]]/.test(text), SITE_NAME.test(text)];
  return [...flaws.map((flaw) => -Number(flaw)), Number(SCRIPTS.test(source)), words.length];
}

/** Catalogues add a subtitle or a place to a journal's name, which does not make it fuller. */
function meritOfJournal(source: string): Merit {
  const text = plainText(source);
  const [name = ''] = text.split(/ [:=] | \(/);
  const letters = name.replace(/^the |\band\b|\P{L}/giu, '').length;
  return [-Number(isShouted(text)), letters, -Number(name !== text)];
}

function meritOfPages(source: string): Merit {
  const pages = readPages(plainText(source));
  const isPossible = pages !== undefined && pages.first <= (pages.last ?? pages.first);
  return [Number(isPossible), Number(pages?.last !== undefined), source.replace(/\D/g, '').length];
}

/** A date is better for being fuller, but not for being of another year. */
function meritOfDate(fields: Fields, lead: Fields): Merit {
  const { year, month, day } = dateOf(fields)?.start ?? {};
  const isLeadYear = year === dateOf(lead)?.start.year;
  return [Number(year !== undefined), Number(isLeadYear), Number(Boolean(month)) + Number(Boolean(day))];
}

const MERITS: ReadonlyMap<string, (source: string) => Merit> = new Map([
  ['author', meritOfNames],
  ['editor', meritOfNames],
  ['title', meritOfTitle],
  ['journal', meritOfJournal],
  ['booktitle', meritOfJournal],
  ['pages', meritOfPages],
  ['abstract', (source) => [source.length]],
  ['doi', (source) => [Number(source.startsWith('10.'))]],
  ['volume', (source) => [Number(/^\d+$/.test(source))]],
]);

/** How good a record's value for one choice is. `fields` are those of the choice, and `lead` the best record's. */
export function meritOf(name: string, fields: Fields, lead: Fields): Merit {
  if (name === 'date') return meritOfDate(fields, lead);
  const source = Object.values(fields).join(': ');
  const isDamaged = name !== 'abstract' && !isVerbatimField(name) && DAMAGE.test(source);
  return [-Number(isPlaceholder(source)), -Number(isDamaged), ...(MERITS.get(name)?.(source) ?? [])];
}

export function isBetter(merit: Merit, other: Merit): boolean {
  const index = merit.findIndex((value, place) => value !== other[place]);
  return (merit[index] ?? 0) > (other[index] ?? 0);
}
