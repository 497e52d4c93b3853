import type { ProjectDetails } from '../../../common/api/projects.ts';
import type { ProjectUse } from '../../../common/api/references.ts';
import type { Library } from '../library.ts';
import { syntaxOf } from './state.ts';

/** `key` is that of the entry which the citation finds. */
export interface StoredCitation {
  key: string;
  file: string;
  line: number;
}

export function saveCitations(library: Library, projectId: number, citations: StoredCitation[]): void {
  library.sql.run('DELETE FROM citation WHERE projectId = ?', projectId);
  for (const { key, file, line } of citations) {
    library.sql.run('INSERT INTO citation VALUES (?, ?, ?, ?)', projectId, key, file, line);
  }
}

/** In the order of their first citation. */
export function citedIn(library: Library, projectId: number): ProjectDetails['cited'] {
  return library.sql.rows(
    `SELECT cited.key, min(referenceId) AS referenceId, count
     FROM (SELECT key, count(*) AS count, min(rowid) AS first FROM citation WHERE projectId = ? GROUP BY key) AS cited
     CROSS JOIN link ON link.key = cited.key COLLATE NOCASE AND link.key = cited.key AND +projectId = ? AND inFile
     GROUP BY cited.key ORDER BY first`,
    projectId,
    projectId,
  );
}

export function projectUsesOf(library: Library, referenceId: number): Omit<ProjectUse, 'ownValues'>[] {
  const uses = library.sql.rows<Pick<ProjectUse, 'projectId' | 'projectName' | 'key'>>(
    `SELECT projectId, name AS projectName, key FROM link JOIN project ON project.id = projectId
     WHERE referenceId = ? AND inFile ORDER BY projectId, link.id`,
    referenceId,
  );
  return uses.map((use) => ({
    ...use,
    syntax: syntaxOf(library, use.projectId),
    citations: library.sql.rows(
      'SELECT file, line FROM citation WHERE projectId = ? AND key = ? GROUP BY file, line ORDER BY min(rowid)',
      use.projectId,
      use.key,
    ),
  }));
}
