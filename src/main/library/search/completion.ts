import { FACETS, type Completion, type Facet } from '../../../common/api/search.ts';
import { completeName, filled, gapAt, type Gap, type Offer } from '../../../common/search-completion.ts';
import { FIRST_AUTHOR } from '../../../common/search-operators.ts';
import { entryTypes } from '../../reference/entry-types.ts';
import { allCollections } from '../collections.ts';
import { namesIn } from './evaluate.ts';
import type { IdSets } from './id-sets.ts';
import { POSSESSIONS, STATES, type Property } from './properties.ts';
import { quoted } from './query.ts';
import { countTraits } from './traits.ts';
import { wordsOf } from './words.ts';

const MOST_VALUES = 8;

/** Ways to finish what is being typed at `caret`. Values come from the references with these `ids`. */
export function completionsOf(sets: IdSets, ids: number[], text: string, caret: number): Completion[] {
  const gap = gapAt(text, caret);
  if (!gap) return [];
  return gap.prefix ? completeValue(sets, ids, gap.prefix, gap) : completeName(gap, standardFields());
}

/** The facet whose values would be offered at `caret`, if any. */
export function facetAt(text: string, caret: number): Facet | undefined {
  const prefix = gapAt(text, caret)?.prefix;
  return FACETS.find((name) => prefix !== undefined && name === fieldOf(prefix));
}

function fieldOf(prefix: string): string {
  return prefix === FIRST_AUTHOR ? 'author' : prefix.slice(0, -1).toLowerCase();
}

function completeValue(sets: IdSets, ids: number[], prefix: string, gap: Gap): Completion[] {
  const field = fieldOf(prefix);
  if (field === 'year' && /\D/.test(gap.start)) return [];
  const typed = gap.start.replace(/^"/, '');
  const wanted = ` ${wordsOf(typed).join(' ')}`;
  const offers = offersFor(sets, ids, field, prefix.endsWith('='))
    .filter(({ key }) => ` ${key}`.includes(wanted))
    .slice(0, MOST_VALUES);
  if (offers.length === 1 && offers[0]?.label.toLowerCase() === gap.start.toLowerCase()) return [];
  const after = gap.after.trimStart();
  const space = after.startsWith(')') ? '' : ' ';
  return offers.map((offer) => filled({ ...gap, after }, offer, quoted(field, offer.label) + space));
}

function offersFor(
  sets: IdSets,
  ids: number[],
  field: string,
  isWhole: boolean,
): (Offer & { key: string })[] {
  const facet = FACETS.find((name) => name === field);
  if (!facet)
    return namesFor(sets, field).map((offer) => ({ ...offer, key: wordsOf(offer.label).join(' ') }));
  const counted = countTraits(sets.traits.of(facet), ids);
  const values = facet === 'author' && !isWhole ? byFamily(counted) : counted;
  return values
    .sort((one, other) => (facet === 'year' ? Number(other.key) - Number(one.key) : other.count - one.count))
    .map(({ key, label }) => ({
      label,
      detail: '',
      key: facet === 'tag' ? wordsOf(key).join(' ') : key.replace(',', ' '),
    }));
}

interface Counted {
  key: string;
  label: string;
  count: number;
}

function byFamily(authors: Counted[]): Counted[] {
  const families = new Map<string, Counted>();
  const familyOf = (name: string): string => name.split(',', 1)[0] ?? name;
  for (const { key, label, count } of authors) {
    const family = families.get(familyOf(key)) ?? { key: familyOf(key), label: familyOf(label), count: 0 };
    family.count += count;
    families.set(family.key, family);
  }
  return [...families.values()];
}

function namesFor(sets: IdSets, field: string): Offer[] {
  const plain = (names: string[]): Offer[] => [...new Set(names)].map((label) => ({ label, detail: '' }));
  const explained = (known: ReadonlyMap<string, Property>): Offer[] =>
    [...known].map(([label, { meaning }]) => ({ label, detail: meaning }));
  if (field === 'is') return explained(STATES);
  if (field === 'has') {
    return [...explained(POSSESSIONS), ...plain(standardFields().filter((name) => !POSSESSIONS.has(name)))];
  }
  if (field === 'collection') return plain(allCollections(sets.library).map(({ name }) => name));
  return field === 'project' ? plain(namesIn(sets, 'project').map(({ name }) => name)) : [];
}

export function standardFields(): string[] {
  const names = entryTypes().flatMap(({ required, optional }) => [...required, ...optional].flat());
  return [...new Set(['abstract', 'keywords', ...names.flatMap((name) => name.split(/[^\w-]/))])].sort();
}
