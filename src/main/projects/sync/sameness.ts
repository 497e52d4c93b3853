import type { Fields } from '../../../common/entry.ts';
import { wordsOf } from '../../library/search/words.ts';
import { isMisspelling, isTelling } from '../../reference/comparing/words.ts';
import { comparableText } from '../../reference/folding.ts';
import { doiOf } from '../../reference/identifiers.ts';
import { latexToText } from '../../reference/latex/to-text.ts';
import { parseNames } from '../../reference/names/parse.ts';

/** A corrected title keeps at least this share of its words. */
const LEAST_SHARED_WORDS = 0.4;
const SHORTEST_TELLING_WORD = 4;
const MOST_WORDS_COMPARED = 100;

export function identityOf(fields: Fields): string {
  const title = comparableText(latexToText(fields.title ?? ''));
  return title && `${title} ${firstAuthorOf(fields)} ${fields.year ?? fields.date ?? ''}`;
}

function nameOfFirstPerson({ author, editor }: Fields, part: 'family' | 'given'): string {
  return comparableText(parseNames(author ?? editor ?? '').people[0]?.[part] ?? '');
}

function firstAuthorOf(fields: Fields): string {
  return nameOfFirstPerson(fields, 'family');
}

function venueOf({ journal, journaltitle, booktitle, publisher }: Fields): string {
  return comparableText(latexToText(journal ?? journaltitle ?? booktitle ?? publisher ?? ''));
}

/** Keys of a surname and a year collide just where those two agree, so more is looked at. */
const MARKS_OF_A_WORK: readonly ((fields: Fields) => string | undefined)[] = [
  firstAuthorOf,
  (fields) => nameOfFirstPerson(fields, 'given').charAt(0),
  venueOf,
  (fields) => doiOf(fields)?.toLowerCase(),
  ({ pages }) => pages?.match(/\d+/)?.[0],
];

function differ(one: string | undefined, other: string | undefined): boolean {
  return Boolean(one && other && one !== other);
}

function areUnlikeTitles(before: string | undefined, now: string | undefined): boolean {
  if (before === now || !before || !now) return false;
  const telling = (title: string): Set<string> =>
    new Set(wordsOf(latexToText(title)).filter((word) => word.length >= SHORTEST_TELLING_WORD));
  const [old, fresh] = [telling(before), telling(now)];
  return old.intersection(fresh).size < LEAST_SHARED_WORDS * Math.max(1, Math.min(old.size, fresh.size));
}

/** With the year and the volume, which alone say too little, since they are so often corrected. */
export function marksOf(fields: Fields): string[] {
  const year = (fields.year ?? fields.date)?.match(/\d{4}/)?.[0];
  return [...MARKS_OF_A_WORK.map((markOf) => markOf(fields)), year, fields.volume].map((mark) => mark ?? '');
}

export function countChangedMarks(before: string[], now: Fields): number {
  return marksOf(now).filter((mark, index) => differ(before[index], mark)).length;
}

/** A key that has been given to another work must not turn the library's reference into that work. */
export function isAnotherWork(before: Fields, now: Fields): boolean {
  return (
    areUnlikeTitles(before.title, now.title) &&
    MARKS_OF_A_WORK.some((markOf) => differ(markOf(before), markOf(now)))
  );
}

export type TitleChange = 'respelt' | 'resized' | 'reworded' | 'unlike';

const NUMERAL = /^(?:\d+|i{2,3}|iv|vi{1,3})$/;

function isFormOf(word: string, other: string): boolean {
  const [short, long] = word.length < other.length ? [word, other] : [other, word];
  return (
    word === other ||
    (!NUMERAL.test(long) && short.length >= SHORTEST_TELLING_WORD && long.startsWith(short)) ||
    isMisspelling(word, other)
  );
}

function comparedWords(title: string): string[] {
  return wordsOf(latexToText(title)).slice(0, MOST_WORDS_COMPARED);
}

/** `resized`: words were only added or only dropped, as with a subtitle. */
export function titleChange(before: string, now: string): TitleChange {
  if (areUnlikeTitles(before, now)) return 'unlike';
  const [old, fresh] = [comparedWords(before), comparedWords(now)];
  const strangers = (words: string[], others: string[]): string[] =>
    words.filter((word) => isTelling(word) && !others.some((other) => isFormOf(word, other)));
  const [dropped, added] = [strangers(old, fresh), strangers(fresh, old)];
  if ((dropped.length > 0 && added.length > 0) || added.some((word) => NUMERAL.test(word))) return 'reworded';
  return dropped.length + added.length > 0 ? 'resized' : 'respelt';
}
