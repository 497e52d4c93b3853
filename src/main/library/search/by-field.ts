import { fieldValue } from '../../../common/entry.ts';
import { FIELD_SYNONYMS } from '../../reference/dialects/vocabulary.ts';
import { fieldToText } from '../../reference/fields.ts';
import type { Library } from '../library.ts';
import { readReference, wholeEntry } from '../references.ts';
import { membersOf, union, type IdSet } from './id-set.ts';
import type { IdSets } from './id-sets.ts';
import { toMatch, type Term } from './query.ts';
import { UNSEARCHED_FIELD, wordsOf } from './words.ts';

type Source = [id: number, source: string];

/** Looking for the name as text first spares most rows from being parsed. */
const HAVING_FIELD = "SELECT id FROM reference WHERE instr(fields, ?) AND fields ->> ? <> ''";

/** The references that have the term in a field that has no column in the index. */
export function byField(sets: IdSets, field: string, term: Term): IdSet {
  const { library } = sets;
  const wanted = ` ${term.words.join(' ')}${term.isExact || term.isWhole ? ' ' : ''}`;
  const verdicts = new Map<string, boolean>();
  const holds = (source: string): boolean => {
    if (!verdicts.has(source)) {
      const text = ` ${wordsOf(fieldToText(field, source)).join(' ')} `;
      verdicts.set(source, term.isWhole ? text === wanted : text.includes(wanted));
    }
    return verdicts.get(source) === true;
  };
  return sets.remember([field, wanted, term.isWhole], () => {
    const candidates = UNSEARCHED_FIELD.test(field) ? withField(sets, field) : sets.inMetadata(toMatch(term));
    return sourcesOf(library, field, candidates).flatMap(([id, source]) => (holds(source) ? [id] : []));
  });
}

/** The references that have the field at all. */
export function withField(sets: IdSets, field: string): IdSet {
  const inherited = sets.remember([field], () => inheritedSources(sets.library, field).map(([id]) => id));
  const own = namesOf(field)
    .map((name) => JSON.stringify(name))
    .map((name) => sets.select(HAVING_FIELD, `${name}:`, `$.${name}`));
  return own.reduce(union, inherited);
}

function namesOf(field: string): readonly string[] {
  return FIELD_SYNONYMS.find((pair) => pair.includes(field)) ?? [field];
}

/** Each value that these references have or inherit under this name or its synonym. */
function sourcesOf(library: Library, field: string, among: IdSet): Source[] {
  const own = library.sql.value<string>(
    `SELECT json_group_array(json_array(id, source)) FROM
       (SELECT reference.id, fields ->> ('$.' || json_quote(name.value)) AS source
        FROM json_each(?) AS wanted CROSS JOIN reference ON reference.id = wanted.value CROSS JOIN json_each(?) AS name)
     WHERE source <> ''`,
    JSON.stringify(membersOf(among)),
    JSON.stringify(namesOf(field)),
  );
  return (JSON.parse(own ?? '[]') as Source[]).concat(inheritedSources(library, field, among));
}

function inheritedSources(library: Library, field: string, among?: IdSet): Source[] {
  const children = library.sql.column<number>("SELECT referenceId FROM pointer WHERE scheme = 'parent'");
  return children
    .filter((id) => !among || among[id])
    .flatMap((id) => {
      const { fields } = wholeEntry(library, readReference(library, id));
      return namesOf(field)
        .flatMap((name) => fieldValue(fields, name) || [])
        .map((source): Source => [id, source]);
    });
}
