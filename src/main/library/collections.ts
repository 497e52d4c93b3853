import type { Collection } from '../../common/api/collections.ts';
import { CarrelError } from '../../common/errors.ts';
import { readRow, type Changes } from './history/changes.ts';
import type { Library, OnProgress } from './library.ts';
import { TRASHED } from './references.ts';

/** The ids of the collection that the parameter names and of all below it, parents first. */
const SUBTREE = `WITH RECURSIVE subtree (id) AS
  (SELECT ? UNION SELECT collection.id FROM collection JOIN subtree ON parentId = subtree.id) SELECT id FROM subtree`;

/** The references in the collection that the parameter names, or in one below it. */
export const MEMBERS = `SELECT referenceId FROM membership WHERE collectionId IN (${SUBTREE})`;

export function readCollection(library: Library, id: number): Collection {
  const collection = readRow(library, 'collection', id);
  if (!collection) throw new CarrelError('not-found', 'That collection no longer exists.');
  return collection;
}

export function allCollections(library: Library): Collection[] {
  return library.sql.rows('SELECT * FROM collection ORDER BY name COLLATE NOCASE');
}

export function countMembers(library: Library, id: number): number {
  const query = `SELECT count(DISTINCT referenceId) FROM (${MEMBERS}) WHERE referenceId NOT IN (${TRASHED})`;
  return library.sql.value(query, id) ?? 0;
}

export function collectionsOf(library: Library, referenceId: number): { id: number; name: string }[] {
  return library.sql.rows(
    `SELECT collection.id, name FROM membership JOIN collection ON collection.id = collectionId
     WHERE referenceId = ? ORDER BY name COLLATE NOCASE`,
    referenceId,
  );
}

export function createCollection(changes: Changes, name: string, parentId: number | null): number {
  checkPlace(changes.library, { name, parentId });
  return changes.insert('collection', { name, parentId });
}

/** The collection at a path of names from the top, created where it is missing. */
export function ensureCollection(changes: Changes, names: string[]): number | null {
  return names.reduce<number | null>(
    (parentId, name) =>
      childNamed(changes.library, name, parentId) ?? changes.insert('collection', { name, parentId }),
    null,
  );
}

export function updateCollection(changes: Changes, { id, name, parentId }: Collection): void {
  const { library } = changes;
  if (parentId !== null && library.sql.column<number>(SUBTREE, id).includes(parentId)) {
    throw new CarrelError('invalid-input', 'A collection cannot be moved into itself.');
  }
  checkPlace(library, { id, name, parentId });
  changes.update('collection', id, { name, parentId });
}

export async function deleteCollection(changes: Changes, id: number, onProgress: OnProgress): Promise<void> {
  const { library } = changes;
  const memberships = library.sql.column<number>(
    `SELECT id FROM membership WHERE collectionId IN (${SUBTREE})`,
    id,
  );
  await library.inBatches(memberships, (membership) => changes.delete('membership', membership), onProgress);
  const subtree = library.sql.column<number>(SUBTREE, id).reverse();
  await library.inBatches(subtree, (collection) => changes.delete('collection', collection));
}

export function addToCollection(changes: Changes, collectionId: number, referenceId: number): boolean {
  if (membershipOf(changes.library, collectionId, referenceId) !== undefined) return false;
  changes.insert('membership', { collectionId, referenceId });
  return true;
}

/** Also from its subcollections, since their references show in it. */
export function removeFromCollection(changes: Changes, collectionId: number, referenceId: number): boolean {
  const memberships = changes.library.sql.column<number>(
    `SELECT id FROM membership WHERE referenceId = ? AND collectionId IN (${SUBTREE})`,
    referenceId,
    collectionId,
  );
  for (const id of memberships) changes.delete('membership', id);
  return memberships.length > 0;
}

function membershipOf(library: Library, collectionId: number, referenceId: number): number | undefined {
  const query = 'SELECT id FROM membership WHERE collectionId = ? AND referenceId = ?';
  return library.sql.value(query, collectionId, referenceId);
}

function childNamed(library: Library, name: string, parentId: number | null): number | undefined {
  return library.sql.value('SELECT id FROM collection WHERE parentId IS ? AND name = ?', parentId, name);
}

function checkPlace(
  library: Library,
  { id, name, parentId }: Omit<Collection, 'id'> & { id?: number },
): void {
  if (parentId !== null) readCollection(library, parentId);
  const sibling = childNamed(library, name, parentId);
  if (sibling === undefined || sibling === id) return;
  throw new CarrelError('conflict', `There is already a collection named “${name}” there.`);
}
