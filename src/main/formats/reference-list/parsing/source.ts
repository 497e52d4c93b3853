import { takeEditors, takeTranslators, type Contributors } from './contributors.ts';
import { partsOf, sortImprint, takeImprint, type Imprint } from './imprint.ts';
import { takeNumbers, type Numbers } from './numbers.ts';
import { GAP, Remainder, sentenceStops, trimPunctuation, wordBefore } from './punctuation.ts';
import {
  isJournalAbbreviation,
  isPlace,
  namesMeeting,
  namesPublisher,
  namesVenue,
  proseWordCount,
  wordCount,
} from './vocabulary.ts';

/** What follows the title: where the work appeared. */
export interface Source extends Numbers, Imprint {
  container?: string;
  /** "In" or editors say that the container is a book or proceedings. */
  isPart: boolean;
  editors?: Contributors;
  translators?: Contributors;
  edition?: string;
  /** "PhD thesis", "Technical Report"… as written. */
  genre?: string;
  /** Of a report or a patent. */
  number?: string;
  series?: string;
  /** The parts that were not understood. */
  leftovers: string[];
}

export interface Hints {
  date?: string;
  /** The title is in quotation marks or otherwise looks like an article's, so a container is to be expected. */
  isArticle: boolean;
}

export const IN_WORD = String.raw`(?:(?:[Ii]n|IN|[Ee]n|[Dd]ans|[Ee]m)(?: ?: ?| (?=[\p{Lu}\d"“«]|(?:the|van|von|de) ))|// ?|(?:Paper |Poster )?[Pp]resented (?:at|to)(?: the|:)? )`;
const IN = new RegExp(String.raw`^[\s¦.,(]*${IN_WORD}(?!(?:Vitro|Vivo|Press)\b)`, 'u');
const LATE_IN = new RegExp(String.raw`^[\s.,)]*${IN_WORD}`, 'u');
const PART_START = String.raw`(?<=^|[.,;:([¦] ?)`;
const ORDINAL = String.raw`\d{1,2}(?:(?:st|nd|rd|th|d|e|ème)\.?|[.ªaº]{1,2})?|first|second|third|fourth|fifth|sixth|rev(?:ised|\.)|new`;
export const EDITION = new RegExp(
  String.raw`${PART_START}(?<edition>${ORDINAL}) ?(?:rev(?:ised|\.) )?(?:[eé]dition|edición|edição|edn|[eé]d|Auflage|Aufl)(?!\p{L})\.?`,
  'iu',
);
const DEGREE = String.raw`(?:ph\.? ?d|d\.? ?phil|doctoral|master['’]?s?|m\.? ?(?:sc?|a|phil|eng)|bachelor['’]?s?|b\.? ?(?:sc?|a)|honou?rs|diploma|senior)\.?`;
export const GENRE = new RegExp(
  String.raw`${PART_START}(?:(?<thesis>(?:unpublished )?(?:${DEGREE} )?(?:thesis|dissertation|diss\b\.?)(?: \(${DEGREE}\))?|(?:thèse|tesis|tese|tesi|mémoire|dissertação)(?: (?:de|di) \p{L}+| doctoral)?|(?:doktor|diplom|master)arbeit)(?= ?[.,;:()\]]|(?<=\.) |$)|(?<report>(?:tech(?:nical|\.)|research|internal|final) (?:report|rep\b\.?|memorandum|note)|(?:\p{L}+ ){0,3}(?:working|discussion) paper|report(?= no)|rfc|(?:\p{L}[\p{L}.]* ){0,2}patent)(?:,? (?:no\.? ?|#)?(?<number>[A-Z/.-]{0,20} ?\d[\w/,.-]*\w|\d))?(?= ?[.,;:()\]]|(?<=\.) |$)|(?<other>preprint|unpublished(?: manuscript)?|manuscript|mimeo)(?=[.,)\]]|$))`,
  'iu',
);
const SERIES =
  /\b(?:series|lecture notes|LNCS|LNAI|collection|coll\.|reihe|monographs?|studies in|texts in|reports?\b|supplement\b)/i;
/** APA's "[Doctoral dissertation, MIT]". */
const BRACKETED_SCHOOL = /(?:thesis|dissertation), ([^\]]{2,200})\]/i;
const LONE_LABEL = /^\W*(?:pp?|pages|vol|no)\W*$/i;
const LONGEST_UNKNOWN_PUBLISHER = 3;
const LONGEST_ABBREVIATION = 6;

export function readSource(text: string, hints: Hints): Source {
  const rest = new Remainder(text.replace(IN, ''));
  const hasIn = rest.text !== text;
  const edition = rest.take(EDITION)?.edition;
  const kind = rest.take(GENRE);
  const translators = takeTranslators(rest);
  const editors = takeEditors(rest);
  const numbers = takeNumbers(rest, hints.date, hasIn);
  const isPart = hasIn || LATE_IN.test(rest.text.split(GAP).find((piece) => /\p{L}/u.test(piece)) ?? '');
  const isInJournal =
    Boolean(numbers.pages && (numbers.volume ?? numbers.issue)) || Boolean(numbers.volume && numbers.issue);
  const firstWord = rest.text.search(/\p{L}/u);
  const expectsContainer = isPart || isInJournal || (hints.isArticle && !kind);
  const imprint = takeImprint(rest, (index) => !expectsContainer || (index > firstWord && !isInJournal));
  const source: Source = {
    ...numbers,
    ...(imprint ?? { guesses: 0 }),
    isPart,
    editors,
    translators,
    edition,
    genre: kind?.thesis ?? kind?.report ?? kind?.other,
    number: kind?.number,
    leftovers: [],
  };
  const pieces = rest.text.split(GAP).map((piece) => piece.replace(LATE_IN, ''));
  sortPieces(pieces, source, expectsContainer);
  const school = kind?.thesis && BRACKETED_SCHOOL.exec(text)?.[1];
  return school && !(source.publisher && school.includes(source.publisher))
    ? withSchool(source, school)
    : source;
}

/** What follows the brackets is the database that holds the thesis. */
function withSchool(source: Source, school: string): Source {
  const leftovers = [...source.leftovers, source.publisher ?? []]
    .flat()
    .filter((part) => !school.includes(part));
  return { ...source, publisher: school, leftovers };
}

function sortPieces(pieces: string[], source: Source, expectsContainer: boolean): void {
  const [first = '', ...others] = pieces.filter((piece) => /\p{L}/u.test(piece) && !LONE_LABEL.test(piece));
  const isNamed = isContainer(trimPunctuation(first), source, expectsContainer);
  const end = isNamed ? containerEnd(first, source) : 0;
  if (isNamed) source.container = containerName(first.slice(0, end));
  const parts = [first.slice(end), ...others].flatMap(partsOf).map(({ text }) => text);
  source.series = parts.find((part) => SERIES.test(part));
  const unsorted = parts.filter((part) => part !== source.series && /\p{L}{2}|\p{Lu}\./u.test(part));
  const numbers = pieces.flatMap((piece) => /^\P{L}*?\d{4}[-–]\d+/u.exec(piece) ?? []);
  source.leftovers = [...sortImprint(unsorted, source), ...numbers];
}

function isContainer(text: string, source: Source, isExpected: boolean): boolean {
  if (!text || /^Suppl/.test(text)) return false;
  if (source.isPart) return true;
  const opening = partsOf(text)[0]?.text ?? '';
  if (source.genre || (isPlace(opening) && !source.volume)) return false;
  if (namesVenue(text)) return true;
  const isNumbered = Boolean(source.volume ?? source.issue);
  if (source.publisher) return (isExpected || Boolean(source.pages)) && !SERIES.test(text);
  if (isNumbered && source.pages) return true;
  const isImprint = partsOf(text).some((part) => namesPublisher(part.text) || isPlace(part.text));
  if (isNumbered) return !isImprint || !text.includes(',');
  if (isExpected) return !namesPublisher(opening);
  const isLongName =
    wordCount(text) > LONGEST_UNKNOWN_PUBLISHER && proseWordCount(text) === 0 && !text.includes(',');
  return !isImprint && (isLongName || Boolean(source.pages) || /\p{L}/u.test(source.date ?? ''));
}

/** A book's or a meeting's name ends where the publisher, the place or another sentence begins. */
function containerEnd(text: string, { isPart, volume, issue, publisher }: Source): number {
  const isJournal = !isPart && Boolean(volume ?? issue) && !/conf|symp|workshop|congress/i.test(text);
  if (isJournal) return text.length;
  const parts = partsOf(text);
  const stops = sentenceStops(text).filter((index) => !isAbbreviated(wordBefore(text, index)));
  const next = parts.slice(1).find(({ text: part, start }, index) => {
    if (/\bProc\.$/.test(text.slice(0, start))) return false;
    if (text[start] === '(' && !text.includes(')', start)) return true;
    if (isPart && (text[start - 1] === ';' || part.startsWith('in '))) return true;
    if (parts.slice(index + 1).some((later) => namesMeeting(later.text))) return false;
    if (isPlace(part) || SERIES.test(part)) return true;
    if (namesVenue(part) || text[start] === '(') return false;
    const isTown = wordCount(part) <= 2 && isPlace(parts[index + 2]?.text ?? '');
    return (
      (!publisher && namesPublisher(part)) ||
      isTown ||
      (isPart && stops.includes(start - 1) && wordCount(part) <= 3)
    );
  });
  return next?.start ?? text.length;
}

/** Whether a word before a full stop in the name of a journal is probably cut short. */
export function isAbbreviated(word: string): boolean {
  if (isJournalAbbreviation(word)) return true;
  if (isPlace(word)) return false;
  return (
    /^\p{Lu}\p{Ll}*$/u.test(word) &&
    (word.length <= LONGEST_ABBREVIATION || /(?:ol|chem|phys|sci|[^aeiou][rn]|[aeiou][cdfgmpv])$/.test(word))
  );
}

/** The last full stop stays where it belongs to an abbreviation, as the others in the name show. */
function containerName(written: string): string {
  const name = trimPunctuation(written).replace(/^["“«] ?(.*?)[,.]? ?["”»]$/, '$1');
  const lastWord = wordBefore(name, name.length);
  const isCutShort = name.includes('. ') ? isAbbreviated(lastWord) : false;
  return isCutShort && written.includes(`${name}.`) ? `${name}.` : name;
}
