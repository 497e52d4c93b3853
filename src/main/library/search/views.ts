import type { Overview } from '../../../common/api/library.ts';
import type { Sort, View } from '../../../common/api/selection.ts';
import { MEMBERS } from '../collections.ts';
import type { Parameter } from '../connection.ts';
import type { Library } from '../library.ts';
import { DECISION, FOUND } from '../literature-reviews/members.ts';
import { highestId, TRASHED } from '../references.ts';
import { emptySet } from './id-set.ts';
import { selectIds } from './id-sets.ts';
import { Orders } from './orders.ts';

const RECENT_MS = 30 * 24 * 60 * 60 * 1000;

const CONDITIONS: Readonly<Record<View['kind'], string>> = {
  library: 'trashed = 0',
  recent: 'trashed = 0 AND addedAt > ?',
  review: 'id IN (SELECT id FROM reference WHERE review IS NOT NULL AND trashedAt IS NULL)',
  duplicates: '+trashed = 0 AND id IN (SELECT referenceId FROM duplicateMember)',
  trash: 'trashed = 1',
  project: '+trashed = 0 AND id IN (SELECT referenceId FROM link WHERE projectId = ? AND inFile = 1)',
  collection: `+trashed = 0 AND id IN (${MEMBERS})`,
  tag: '+trashed = 0 AND id IN (SELECT referenceId FROM tagging WHERE tagId = ?)',
  literatureReview: `+trashed = 0 AND id IN (${FOUND}) AND (? IS NULL OR ${DECISION} = ?)`,
  // Only one that has been deleted comes here. `Searcher` runs the others.
  saved: 'FALSE AND id = ?',
  change: '+trashed = 0 AND id IN (SELECT referenceId FROM change WHERE changeSetId = ?)',
};

export const NEWEST_FIRST: Sort = { by: 'added', descending: true };

function parametersOf(view: View): Parameter[] {
  if (view.kind === 'literatureReview')
    return [view.id, view.decision ?? null, view.id, view.decision ?? null];
  if (view.kind === 'recent') return [Date.now() - RECENT_MS];
  return 'id' in view ? [view.id] : [];
}

export function idsInView(library: Library, view: View, sort: Sort, orders = new Orders(library)): number[] {
  if (view.kind === 'library') {
    const isLive = emptySet(highestId(library) + 1).fill(1);
    for (const id of selectIds(library, TRASHED)) isLive[id] = 0;
    return orders.sorted(sort, isLive);
  }
  const members = `SELECT id FROM listing WHERE ${CONDITIONS[view.kind]}`;
  const select = (query: string): number[] => selectIds(library, query, ...parametersOf(view));
  const direction = sort.descending ? 'DESC' : 'ASC';
  if (sort.by === 'added') return select(`${members} ORDER BY addedAt ${direction}, id ${direction}`);
  const isMember = emptySet(highestId(library) + 1);
  for (const id of select(members)) isMember[id] = 1;
  return orders.sorted(sort, isMember);
}

export function countInView(library: Library, view: View): number {
  const query = `SELECT count(*) FROM listing WHERE ${CONDITIONS[view.kind]}`;
  return library.sql.value<number>(query, ...parametersOf(view)) ?? 0;
}

export function countViews(library: Library): Overview['counts'] {
  const trash = countInView(library, { kind: 'trash' });
  return {
    // SQLite counts a whole table by its pages, and a part of one by its rows.
    library: (library.sql.value<number>('SELECT count(*) FROM listing') ?? 0) - trash,
    recent: countInView(library, { kind: 'recent' }),
    review: countInView(library, { kind: 'review' }),
    trash,
  };
}
