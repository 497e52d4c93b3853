import type { Library } from '../library.ts';

/** The keys that a change set took from references, and that projects' files still have for them. */
export function keysLeftInFiles({ sql }: Library, changeSetId: number): { project: string; key: string }[] {
  if (sql.value('SELECT 1 FROM project LIMIT 1') === undefined) return [];
  return sql.rows(
    `SELECT DISTINCT project.name AS project, link.key FROM change
     CROSS JOIN link ON link.referenceId = change.referenceId AND inFile
     CROSS JOIN reference ON reference.id = change.referenceId
     CROSS JOIN project ON project.id = projectId
     WHERE changeSetId = ? AND +tableName = 'reference' AND link.key = before ->> 'key' AND reference.key <> link.key`,
    changeSetId,
  );
}
