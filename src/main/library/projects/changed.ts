import { prunedRevision } from '../history/pruning.ts';
import type { Library } from '../library.ts';

/** The references changed after `revision`, and the children that inherit from them. */
const CHANGED = `WITH changed (id) AS (SELECT referenceId FROM change NOT INDEXED WHERE id > ? AND referenceId IS NOT NULL)
  SELECT id FROM changed UNION ALL
  SELECT referenceId FROM changed CROSS JOIN listing USING (id) CROSS JOIN pointer ON scheme = 'parent' AND value = key`;

export function referencesChangedSince(library: Library, revision: number): Set<number> {
  return new Set(library.sql.column<number>(CHANGED, revision));
}

export function referencesRewoundSince(library: Library, revision: number): Set<number> {
  const query = `SELECT referenceId FROM change NOT INDEXED CROSS JOIN changeSet ON changeSet.id = changeSetId
    WHERE change.id > ? AND isRewind AND tableName = 'reference'`;
  return new Set(library.sql.column<number>(query, revision));
}

/** Those whose last edit was an undo or a redo. */
export function referencesRevertedSince(library: Library, revision: number): Set<number> {
  const query = `SELECT referenceId FROM (
    SELECT referenceId, max(change.id), reverts FROM change NOT INDEXED CROSS JOIN changeSet ON changeSet.id = changeSetId
    WHERE change.id > ? AND tableName = 'reference' GROUP BY referenceId) WHERE reverts IS NOT NULL`;
  return new Set(library.sql.column<number>(query, revision));
}

export function hasLinkedChangeSince(library: Library, projectId: number, revision: number): boolean {
  const query = `SELECT 1 FROM (${CHANGED}) AS changed CROSS JOIN link ON referenceId = changed.id AND projectId = ? AND inFile`;
  return library.sql.value(query, revision, projectId) !== undefined;
}

/** A project's settings, and the names of tags, bear on every entry of its file. So may what has been pruned. */
export function hasSweepingChangeSince(library: Library, projectId: number, revision: number): boolean {
  if (revision < prunedRevision(library)) return true;
  const query = `SELECT 1 FROM change WHERE id > ? AND before IS NOT NULL
    AND (tableName = 'project' AND rowNumber = ? OR tableName = 'tag')`;
  return library.sql.value(query, revision, projectId) !== undefined;
}

/** The references that an import in progress has added. It may yet be cancelled, so no file gets them by a rule. */
export function unfinishedReferences(library: Library): Set<number> {
  return new Set(
    library.sql.column<number>(
      `SELECT rowNumber FROM changeSet CROSS JOIN change ON changeSetId = changeSet.id
       WHERE owner IS NOT NULL AND +tableName = 'reference' AND before IS NULL`,
    ),
  );
}

export function countUnfinishedChangeSets(library: Library): number {
  return library.sql.value('SELECT count(*) FROM changeSet WHERE owner IS NOT NULL') ?? 0;
}
