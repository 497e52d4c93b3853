import type { Parameter } from '../connection.ts';
import type { Library } from '../library.ts';
import { highestId } from '../references.ts';
import { emptySet, listedIn, union, type IdSet } from './id-set.ts';
import { nearWords, type NearWord, type Vocabulary } from './near-words.ts';
import { toMatch, type Term } from './query.ts';
import { TagWords } from './tag-words.ts';
import type { TraitIndex } from './traits.ts';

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
    const set = emptySet(this.#size);
    for (let at = 0; at < ids.length; at++) set[ids[at] as number] = 1;
    return set;
  }

  /** `question` is anything that tells this set from others. */
  remember(question: unknown[], findIds: () => number[]): IdSet {
    return this.#recall(question, () => this.of(findIds()));
  }

  #recall(question: unknown[], make: () => IdSet): IdSet {
    const key = JSON.stringify(question);
    const set = this.#remembered.get(key) ?? make();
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
    return this.#recall([query, parameters], () => {
      const list = `WITH found (id) AS (${query}) SELECT CAST(group_concat(id) || ',' AS BLOB) FROM found`;
      return listedIn(
        this.library.sql.value<Uint8Array | null>(list, ...parameters) ?? Buffer.alloc(0),
        this.#size,
      );
    });
  }

  inMetadata(match: string): IdSet {
    return this.select(MATCHING, match);
  }

  /** In any field, in the notes, or in the name of a tag. */
  inMetadataOrTags(term: Pick<Term, 'words' | 'isExact'>): IdSet {
    const match = toMatch(term);
    return this.#recall(['with tags', match], () => {
      const [own, tags] = [this.inMetadata(match), this.tagWords.matching(term)];
      return tags.length > 0 ? union(own, this.select(TAGGED, JSON.stringify(tags))) : own;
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
