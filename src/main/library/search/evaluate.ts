import { FACETS, type Facet } from '../../../common/api/search.ts';
import { FIRST_AUTHOR } from '../../../common/search-operators.ts';
import { allCollections, MEMBERS } from '../collections.ts';
import { byField, withField } from './by-field.ts';
import { complement, intersection, union, type IdSet } from './id-set.ts';
import type { IdSets } from './id-sets.ts';
import { POSSESSIONS, STATES, type Property } from './properties.ts';
import { lengthOf, literalText, readText, toMatch, toNameMatch, type Query, type Term } from './query.ts';
import { rangeOf, yearsOf } from './ranges.ts';
import { isInEveryTitle } from './titles.ts';
import { traitKey } from './traits.ts';
import { wordsOf } from './words.ts';

/** A shorter prefix is in every document, and slow to find out about. */
const SHORTEST_DOCUMENT_PREFIX = 3;
/** They join the names in "Smith and Jones" or "Smith et al.", and are no part of the reference. */
const JOINING_WORD = /^(?:and|et|al\.?,?)$/i;

const COLUMNS: ReadonlyMap<string, string> = new Map([
  ['title', 'title'],
  ['venue', 'venue'],
  ['key', 'key'],
  ['abstract', 'abstract'],
  ['notes', 'notes'],
]);

const NAME_COLUMNS: ReadonlyMap<string, string> = new Map([
  ['author', 'people'],
  [FIRST_AUTHOR, 'firstAuthor'],
]);

const TAGGED = 'SELECT referenceId FROM tagging WHERE tagId = ?';
const IN_PROJECT = 'SELECT referenceId FROM link WHERE inFile AND projectId = ?';
const RATED = 'SELECT id FROM reference WHERE rating BETWEEN ? AND ?';
const PUBLISHED = 'SELECT id FROM listing WHERE year BETWEEN ? AND ?';

type Filter = (sets: IdSets, term: Term) => IdSet;

const FILTERS: ReadonlyMap<string, Filter> = new Map<string, Filter>([
  ['text', (sets, term) => sets.inDocuments(toMatch(inDocumentForm(term)))],
  ['year', (sets, { text }) => sets.select(PUBLISHED, ...yearsOf(text))],
  ['rating', (sets, { text }) => sets.select(RATED, ...rangeOf(text))],
  ['type', byType],
  ['tag', (sets, term) => byName(sets, term, namesIn(sets, 'tag'), TAGGED)],
  ['project', (sets, term) => byName(sets, term, namesIn(sets, 'project'), IN_PROJECT)],
  ['collection', (sets, term) => byName(sets, term, allCollections(sets.library), MEMBERS)],
  ['has', byPossession],
  ['is', (sets, { text }) => selectStarting(sets, STATES, text) ?? sets.of([])],
]);

export function evaluate(sets: IdSets, query: Query): IdSet {
  if (query.kind === 'term') return matchesOf(sets, query);
  if (query.kind === 'not') return complement(evaluate(sets, query.part));
  if (query.kind === 'or') return query.parts.map((part) => evaluate(sets, part)).reduce(union);
  const needed = query.parts.filter((part) => !isJoiningWord(part));
  return matchingAll(sets, needed.length > 0 ? needed : query.parts);
}

/** Short words are the slowest to look up. They come last, when the few matches left mostly show them in their titles. */
function matchingAll(sets: IdSets, parts: Query[]): IdSet {
  const terms = parts.filter(isFreeTerm).sort((one, other) => lengthOf(other) - lengthOf(one));
  let matches: IdSet | undefined;
  for (const part of [...parts.filter((other) => !isFreeTerm(other)), ...terms]) {
    if (matches && isFreeTerm(part) && isInEveryTitle(sets, matches, part)) continue;
    matches = matches ? intersection(matches, evaluate(sets, part)) : evaluate(sets, part);
  }
  return matches ?? sets.of([]);
}

function isFreeTerm(part: Query): part is Term & { field: undefined } {
  return part.kind === 'term' && part.field === undefined;
}

export function isJoiningWord(part: Query): boolean {
  return isFreeTerm(part) && !part.isExact && JOINING_WORD.test(part.text);
}

/** Whether the term names words to find, and not a property such as a year or a tag. */
export function isTextual({ field, isWhole }: Term): boolean {
  return !isWhole && (field === undefined || field === 'text' || !FILTERS.has(field));
}

/** The term as it is looked for in the text of documents. */
export function inDocumentForm(term: Term): Term {
  const isShort = (term.words.at(-1)?.length ?? 0) < SHORTEST_DOCUMENT_PREFIX;
  return isShort ? { ...term, isExact: true } : term;
}

/** The key of the trait that a term such as `venue="Nature"` names. */
export function traitKeyOf(facet: Facet, term: Term): string {
  return traitKey(facet, facet === 'tag' ? literalText(term) : readText(term.text));
}

function matchesOf(sets: IdSets, term: Term): IdSet {
  const { field } = term;
  if (field === undefined) {
    return union(sets.inMetadataOrTags(term), sets.inDocuments(toMatch(inDocumentForm(term))));
  }
  const facet = FACETS.find((name) => name === field);
  if (facet && term.isWhole) return byTrait(sets, facet, traitKeyOf(facet, term));
  const filter = FILTERS.get(field);
  if (filter) return filter(sets, term);
  const names = NAME_COLUMNS.get(field);
  if (names) return sets.inMetadata(toNameMatch(term, names));
  const column = COLUMNS.get(field);
  if (column) return sets.inMetadata(toMatch({ ...term, isExact: term.isExact || term.isWhole }, column));
  // What looks like a field's name may as well be the start of a key or an address.
  const asText = { ...term, field: undefined, words: [...wordsOf(field), ...term.words] };
  const inField = byField(sets, field, term);
  return inField.includes(1) ? inField : matchesOf(sets, asText);
}

/** A family name alone stands for everybody who has it. */
function byTrait(sets: IdSets, facet: Facet, wanted: string): IdSet {
  return sets.remember([facet, wanted], () => {
    const { all, byReference } = sets.traits.of(facet);
    const isWanted = all.map(
      ({ key }) => key === wanted || (facet === 'author' && key.startsWith(`${wanted},`)),
    );
    return byReference.flatMap((traits, id) => (traits?.some(({ index }) => isWanted[index]) ? [id] : []));
  });
}

function byType(sets: IdSets, { text }: Term): IdSet {
  const exact = sets.select('SELECT id FROM listing WHERE type = ?', text.toLowerCase());
  if (exact.includes(1)) return exact;
  return sets.select('SELECT id FROM listing WHERE instr(type, ?) > 0', text.toLowerCase());
}

/** `has:note` is the field if any reference has one, and otherwise on its way to `has:notes`. */
function byPossession(sets: IdSets, { text }: Term): IdSet {
  const name = text.toLowerCase();
  const having = POSSESSIONS.has(name) || !/^[\w-]{3,}$/.test(name) ? sets.of([]) : withField(sets, name);
  return having.includes(1) ? having : (selectStarting(sets, POSSESSIONS, name) ?? having);
}

function selectStarting(sets: IdSets, known: ReadonlyMap<string, Property>, text: string): IdSet | undefined {
  const property = [...known].find(([name]) => name.startsWith(text.toLowerCase()))?.[1];
  return property && sets.select(property.query);
}

export interface Named {
  id: number;
  name: string;
}

export function namesIn({ library }: IdSets, table: 'tag' | 'project'): Named[] {
  return library.sql.rows(`SELECT id, name FROM ${table}`);
}

/** Those with exactly this name; failing that, those whose names have these words. */
function byName(sets: IdSets, term: Term, rows: Named[], members: string): IdSet {
  const [literal, wanted] = [literalText(term).normalize().toLowerCase(), term.words.join(' ')];
  const folded = wanted ? rows.map((row) => ({ ...row, words: wordsOf(row.name).join(' ') })) : [];
  const stages = [
    rows.filter(({ name }) => name.toLowerCase() === literal),
    folded.filter(({ words }) => words === wanted),
    folded.filter(({ words }) => !term.isExact && !term.isWhole && ` ${words}`.includes(` ${wanted}`)),
  ];
  const ids = stages.find((found) => found.length > 0)?.map(({ id }) => id) ?? [];
  return sets.remember([members, ids], () =>
    ids.flatMap((id) => sets.library.sql.column<number>(members, id)),
  );
}
