// What the indexes hold of a reference's fields. Pure, so that it can be worked out ahead, on another thread.
import type { Entry, Fields } from '../../common/entry.ts';
import { yearOf } from '../reference/dates.ts';
import { fieldToText } from '../reference/fields.ts';
import { identifiersOf, type Identifier } from '../reference/identifiers.ts';
import { parentKeysOf } from '../reference/inheritance.ts';
import { latexToText } from '../reference/latex/to-text.ts';
import { parseNames } from '../reference/names/parse.ts';
import { familyWithParticle, isEastAsian, type Person } from '../reference/names/person.ts';
import { venueOf } from '../reference/venue.ts';
import { fingerprintOf } from './fingerprint.ts';
import { indexableText, UNSEARCHED_FIELD, wordsOf } from './search/words.ts';

const FIELD_WITH_COLUMN = /^(?:title|subtitle|author|editor|year|abstract)$/;
const SORTED_AUTHORS = 3;
/** Two words that no query can hold. They keep `J. Smith` from matching a Jones who stands beside a Smith. */
const BETWEEN_NAMES = ' ¦ ¦ ';

type Text = string | null;

/** The values of columns, as lists: those cross threads faster than objects do. */
export interface Derived {
  listed: [authors: Text, title: Text, year: number | null, venue: Text, people: Text, venueName: Text];
  searched: [
    firstAuthor: string,
    people: string,
    title: string,
    year: string,
    venue: string,
    abstract: string,
    rest: string,
  ];
  identifiers: Identifier[];
}

/** What taking an entry in needs to know of its content. */
export interface Prepared extends Derived {
  fingerprint: string;
}

/** A reference as plain text. */
interface Reading {
  title: string;
  people: Person[];
  year: number | undefined;
  venue: string;
}

/** `whole` has the fields that the reference inherits, beside its own. */
export function derive(own: Fields, whole: Fields): Derived {
  const reading = read(whole);
  return { listed: listed(reading), searched: searched(whole, reading), identifiers: identifiersOf(own) };
}

/** Null for an entry with parents, since what it says depends on the library. */
export function prepare(entry: Entry): Prepared | null {
  if (parentKeysOf(entry.fields).length > 0) return null;
  return { ...derive(entry.fields, entry.fields), fingerprint: fingerprintOf(entry) };
}

function read(fields: Fields): Reading {
  const { title = '', subtitle, author, editor } = fields;
  return {
    title: latexToText(subtitle ? `${title} ${subtitle}` : title),
    people: parseNames(author ?? editor ?? '').people,
    year: yearOf(fields),
    venue: latexToText(venueOf(fields) ?? ''),
  };
}

function listed({ title, people, year, venue }: Reading): Derived['listed'] {
  const sortable = (text: string): Text => wordsOf(text).join(' ') || null;
  const families = people.slice(0, SORTED_AUTHORS).map((person) => sortable(familyWithParticle(person)));
  return [
    families.join(' , ') || null,
    sortable(title),
    year ?? null,
    sortable(venue),
    people.map(listedName).join('\n') || null,
    oneLine(venue) || null,
  ];
}

function searched(fields: Fields, { title, people, year, venue }: Reading): Derived['searched'] {
  const editors = fields.author && fields.editor ? parseNames(fields.editor).people : [];
  const rest = Object.entries(fields)
    .filter(([name]) => !FIELD_WITH_COLUMN.test(name) && !UNSEARCHED_FIELD.test(name))
    .map(([name, source]) => fieldToText(name, source));
  const names = people.map((person) => indexableText(searchedName(person)));
  return [
    names[0] ?? '',
    names.join(BETWEEN_NAMES),
    indexableText(title),
    indexableText(String(year ?? fields.year ?? '')),
    indexableText(venue),
    indexableText(fieldToText('abstract', fields.abstract ?? '')),
    indexableText([...editors.map(searchedName), ...rest].join('\n')),
  ];
}

/** "Knuth, D.": enough to tell most people apart, and the same however the given names are written. */
function listedName(person: Person): string {
  const initial = /\p{L}\p{M}*/u.exec(person.given ?? '')?.[0];
  const family = oneLine(familyWithParticle(person));
  if (initial === undefined) return family;
  return isEastAsian(initial) ? `${family}, ${person.given}` : `${family}, ${initial.toUpperCase()}.`;
}

function oneLine(text: string): string {
  return text.replaceAll('\n', ' ');
}

/** In the order in which the name is said. */
function searchedName(person: Person): string {
  if (isEastAsian(person.family)) return `${person.family} ${person.given ?? ''}`;
  return `${person.given ?? ''} ${familyWithParticle(person)} ${person.suffix ?? ''}`;
}
