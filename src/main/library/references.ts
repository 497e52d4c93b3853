import type { Entry, Fields } from '../../common/entry.ts';
import { CarrelError } from '../../common/errors.ts';
import { withInheritance } from '../reference/inheritance.ts';
import type { Library } from './library.ts';
import type { ReferenceRow } from './rows.ts';

/** A stored reference. Its `crossref` and `xdata` fields hold the library's keys for its parents. */
export interface Reference extends Entry {
  id: number;
  keyIsProvisional: boolean;
  notes: string;
  rating: number;
  isRead: boolean;
  review: string | null;
  addedAt: number;
  trashed: boolean;
}

/** The ids in the trash. Leaving these out of a count is quicker than looking each reference up. */
export const TRASHED = 'SELECT id FROM listing WHERE trashed = 1';

function toReference(row: ReferenceRow): Reference {
  const reference: Reference = {
    id: row.id,
    key: row.key,
    type: row.type,
    fields: JSON.parse(row.fields) as Fields,
    keyIsProvisional: row.keyIsProvisional === 1,
    notes: row.notes,
    rating: row.rating,
    isRead: row.isRead === 1,
    review: row.review,
    addedAt: row.addedAt,
    trashed: row.trashedAt !== null,
  };
  if (row.expressions) reference.expressions = JSON.parse(row.expressions) as Entry['expressions'];
  if (row.commands) reference.commands = JSON.parse(row.commands) as Entry['commands'];
  return reference;
}

export function findReference(library: Library, id: number): Reference | undefined {
  const row = library.sql.row<ReferenceRow>('SELECT * FROM reference WHERE id = ?', id);
  return row && toReference(row);
}

export function readReference(library: Library, id: number): Reference {
  const reference = findReference(library, id);
  if (reference) return reference;
  throw new CarrelError('not-found', 'That reference is no longer in the library.');
}

export function referenceWithKey(library: Library, key: string): Reference | undefined {
  const row = library.sql.row<ReferenceRow>('SELECT * FROM reference WHERE key = ?', key);
  return row && toReference(row);
}

/** Those that exist, each once: oldest first, with those in the trash last. */
export function inOrderOfStanding({ sql }: Library, ids: number[]): number[] {
  if (ids.length === 0) return ids;
  return sql.column(
    'SELECT id FROM reference WHERE id IN (SELECT value FROM json_each(?)) ORDER BY trashedAt IS NOT NULL, id',
    JSON.stringify(ids),
  );
}

export function highestId(library: Library): number {
  return library.sql.value<number | null>('SELECT max(id) FROM listing') ?? 0;
}

export function keyOf(library: Library, id: number): string | undefined {
  return library.sql.value('SELECT key FROM reference WHERE id = ?', id);
}

/** The entry with what it inherits from its parents in the library. */
export function wholeEntry(library: Library, entry: Entry): Entry {
  return withInheritance(entry, (key) => referenceWithKey(library, key));
}

/** The references that name any parent. */
export function allChildren(library: Library): number[] {
  return library.sql.column("SELECT DISTINCT referenceId FROM pointer WHERE scheme = 'parent'");
}

/** The references that name `key` as their `crossref` or `xdata` parent. */
export function childrenOf(library: Library, key: string): number[] {
  return library.sql.column("SELECT referenceId FROM pointer WHERE scheme = 'parent' AND value = ?", key);
}
