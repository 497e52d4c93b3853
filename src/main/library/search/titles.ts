import type { Library } from '../library.ts';
import type { IdSet } from './id-set.ts';
import type { IdSets } from './id-sets.ts';
import type { Term } from './query.ts';

/** Reading more titles than this is slower than asking the index. */
const MOST_TITLES = 50;

/** The title's words as the index holds them, with a space between each two. */
export function listedTitle({ sql }: Library, id: number): string | null {
  return sql.value<string | null>('SELECT title FROM listing WHERE id = ?', id) ?? null;
}

export function isInTitle({ words, isExact }: Term, title: string | null): boolean {
  return ` ${title ?? ''} `.includes(` ${words.join(' ')}${isExact ? ' ' : ''}`);
}

/** Whether the set is small and each of its titles has the term, so that the index need not be asked. */
export function isInEveryTitle({ library }: IdSets, set: IdSet, term: Term): boolean {
  let count = 0;
  for (let id = set.indexOf(1); id >= 0; id = set.indexOf(1, id + 1)) {
    if (++count > MOST_TITLES || !isInTitle(term, listedTitle(library, id))) return false;
  }
  return true;
}
