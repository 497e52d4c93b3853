import type { Sort } from '../../../common/api/selection.ts';
import type { Library } from '../library.ts';
import { allChildren } from '../references.ts';
import { selectIds } from './id-sets.ts';

interface Index {
  table: string;
  columns: [first: string, ...ties: string[]];
  /** The first column can be null. */
  hasGaps?: true;
}

/** Each is the order of an index, so that nothing is sorted while the user waits. */
const INDEXES: Readonly<Record<Sort['by'], Index>> = {
  added: { table: 'listing', columns: ['trashed', 'addedAt'] },
  authors: { table: 'listing', columns: ['authors', 'year', 'title'], hasGaps: true },
  title: { table: 'listing', columns: ['title'], hasGaps: true },
  year: { table: 'listing', columns: ['year', 'authors'], hasGaps: true },
  venue: { table: 'listing', columns: ['venue', 'year'], hasGaps: true },
  key: { table: 'reference', columns: ['key'] },
  type: { table: 'listing', columns: ['type', 'authors'] },
  rating: { table: 'reference', columns: ['nullif(rating, 0)'], hasGaps: true },
  read: { table: 'reference', columns: ['isRead'] },
};

/** Finding the places of more references takes longer than reading a large index again. */
const MOST_MOVED = 100;

/** Every id in an index's own order, in which those that lack the value come first. */
export interface Order {
  ids: Int32Array;
  lacking: number;
  revision: number;
}

/** The order as it is now. After a few changes it is made from an `earlier` one. */
export function readOrder(library: Library, by: Sort['by'], earlier?: Order): Order {
  const index = INDEXES[by];
  const { table, columns, hasGaps } = index;
  return library.sql.snapshot(() => {
    const revision = library.revision();
    const moved = earlier && movedBetween(library, earlier.revision, revision);
    const ids = moved
      ? withMoved(library, index, earlier.ids, moved)
      : new Int32Array(selectIds(library, `SELECT id FROM ${table} ORDER BY ${columns.join()}, id`));
    const gaps = `SELECT count(*) FROM ${table} WHERE ${columns[0]} IS NULL`;
    return { ids, lacking: hasGaps ? (library.sql.value<number>(gaps) ?? 0) : 0, revision };
  });
}

/** Undefined if they are many, or if the history does not account for each revision, as after a restore. */
function movedBetween(library: Library, first: number, last: number): number[] | undefined {
  if (last - first > MOST_MOVED) return undefined;
  const query = "SELECT iif(tableName = 'reference', referenceId, NULL) FROM change WHERE id > ?";
  const changes = library.sql.column<number | null>(query, first);
  if (changes.length !== last - first) return undefined;
  const changed = changes.filter((id) => id !== null);
  // Any child may inherit from one of them, or have done so.
  const moved = new Set(changed.length > 0 ? [...changed, ...allChildren(library)] : []);
  return moved.size > MOST_MOVED ? undefined : [...moved];
}

function withMoved(library: Library, index: Index, earlier: Int32Array, moved: number[]): Int32Array {
  const ids = new Int32Array(earlier.length + moved.length);
  ids.set(earlier);
  let length = earlier.length;
  for (const id of moved) {
    const at = ids.subarray(0, length).indexOf(id);
    if (at >= 0) ids.copyWithin(at, at + 1, length--);
  }
  for (const id of moved) {
    if (library.sql.value(`SELECT 1 FROM ${index.table} WHERE id = ?`, id) === undefined) continue;
    const at = placeOf(library, index, ids.subarray(0, length), id);
    ids.copyWithin(at + 1, at, length++)[at] = id;
  }
  return ids.subarray(0, length);
}

/** A binary search in which SQLite compares, so that it is by the index's own rules. */
function placeOf({ sql }: Library, { table, columns }: Index, ids: Int32Array, id: number): number {
  const firstOfTwo = `SELECT id FROM ${table} NOT INDEXED WHERE id IN (?, ?) ORDER BY ${columns.join()}, id LIMIT 1`;
  let [low, high] = [0, ids.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sql.value(firstOfTwo, id, ids[middle] as number) === id) high = middle;
    else low = middle + 1;
  }
  return low;
}
