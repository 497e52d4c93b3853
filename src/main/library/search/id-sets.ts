import type { Parameter } from '../connection.ts';
import type { Library } from '../library.ts';
import { highestId } from '../references.ts';
import { nearWords, type NearWord, type Vocabulary } from './near-words.ts';
import { toMatch, type Term } from './query.ts';
import { TagWords } from './tag-words.ts';
import type { TraitIndex } from './traits.ts';

/** One byte for each reference id: 1 if it is in the set. */
export type IdSet = Uint8Array;

const MOST_REMEMBERED = 128;
const MATCHING = 'SELECT rowid FROM referenceSearch WHERE referenceSearch MATCH ?';
const TAGGED = 'SELECT referenceId FROM tagging WHERE tagId IN (SELECT value FROM json_each(?))';

/**
 * Runs queries for sets of references, and remembers the last few: each keystroke of a search repeats
 * all but one of the previous keystroke's. It holds for one version of the library.
 */
export class IdSets {
  readonly library: Library;
  readonly traits: TraitIndex;
  readonly #size: number;
  readonly #remembered = new Map<string, IdSet>();
  readonly #nearWords = new Map<string, NearWord[]>();
  #tagWords: TagWords | undefined;

  constructor(library: Library, traits: TraitIndex) {
    this.library = library;
    this.traits = traits;
    this.#size = highestId(library) + 1;
  }

  get tagWords(): TagWords {
    return (this.#tagWords ??= new TagWords(this.library));
  }

  of(ids: readonly number[]): IdSet {
    const set = new Uint8Array(this.#size);
    for (let at = 0; at < ids.length; at++) set[ids[at] as number] = 1;
    return set;
  }

  /** `question` is anything that tells this set from others. */
  remember(question: unknown[], findIds: () => number[]): IdSet {
    const key = JSON.stringify(question);
    const set = this.#remembered.get(key) ?? this.of(findIds());
    this.#remembered.delete(key);
    this.#remembered.set(key, set);
    const [oldest] = this.#remembered.keys();
    if (oldest && this.#remembered.size > MOST_REMEMBERED) this.#remembered.delete(oldest);
    return set;
  }

  /** A misspelt word stays in the box while the rest is typed. */
  nearWords(vocabulary: Vocabulary, word: string, most: number): NearWord[] {
    const key = JSON.stringify([vocabulary, word, most]);
    if (this.#nearWords.size > MOST_REMEMBERED) this.#nearWords.clear();
    const near = this.#nearWords.get(key) ?? nearWords(this.library, vocabulary, word, most);
    this.#nearWords.set(key, near);
    return near;
  }

  select(query: string, ...parameters: Parameter[]): IdSet {
    return this.remember([query, parameters], () => selectIds(this.library, query, ...parameters));
  }

  inMetadata(match: string): IdSet {
    return this.select(MATCHING, match);
  }

  /** In any field, in the notes, or in the name of a tag. */
  inMetadataOrTags(term: Pick<Term, 'words' | 'isExact'>): IdSet {
    const match = toMatch(term);
    return this.remember(['with tags', match], () => {
      const tags = JSON.stringify(this.tagWords.matching(term));
      return selectIds(this.library, MATCHING, match).concat(selectIds(this.library, TAGGED, tags));
    });
  }

  inDocuments(match: string): IdSet {
    return this.select(
      `SELECT referenceId FROM attachment WHERE hash IN
         (SELECT hash FROM pageSearch JOIN page ON page.id = pageSearch.rowid WHERE pageSearch MATCH ?)`,
      match,
    );
  }
}

/** As one JSON list, many ids cross from SQLite several times faster than as rows. */
export function selectIds(library: Library, query: string, ...parameters: Parameter[]): number[] {
  const list = `WITH found (id) AS (${query}) SELECT json_group_array(id) FROM found`;
  return JSON.parse(library.sql.value<string>(list, ...parameters) ?? '[]') as number[];
}

export function membersOf(set: IdSet): number[] {
  const ids: number[] = [];
  for (let id = set.indexOf(1); id >= 0; id = set.indexOf(1, id + 1)) ids.push(id);
  return ids;
}

/** Those of `ids` that are in the set, in their order. */
export function among(ids: number[], set: IdSet): number[] {
  const found = ids.slice();
  let count = 0;
  for (let at = 0; at < ids.length; at++)
    if (set[ids[at] as number] === 1) found[count++] = ids[at] as number;
  found.length = count;
  return found;
}

export function union(first: IdSet, second: IdSet): IdSet {
  const result = new Uint8Array(first.length);
  for (let id = 0; id < result.length; id++) result[id] = (first[id] ?? 0) | (second[id] ?? 0);
  return result;
}

export function intersection(first: IdSet, second: IdSet): IdSet {
  const result = new Uint8Array(first.length);
  for (let id = 0; id < result.length; id++) result[id] = (first[id] ?? 0) & (second[id] ?? 0);
  return result;
}

export function complement(set: IdSet): IdSet {
  return set.map((member) => 1 - member);
}
