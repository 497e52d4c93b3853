import type { ProjectDetails } from '../../../common/api/projects.ts';
import type { CitationSyntax } from '../../../common/citation-text.ts';
import type { Library } from '../library.ts';

/** What the last sync found, as far as the sidebar and the watcher need it. */
export interface Brief {
  syntax: CitationSyntax;
  /** Each file that was read, with its size and times then. */
  stamps: Record<string, string>;
  /** The settings that the sync depended on. */
  settings: string;
  conflicts: number;
  missing: number;
  errors: number;
  /** How many cited entries will not print as they should. */
  flawed?: number;
  /** The library has since been put back from a backup, so the file's later edits are not news to be taken. */
  wasRestored?: boolean;
}

export interface Findings extends Pick<
  ProjectDetails,
  'detected' | 'missing' | 'problems' | 'conflicts' | 'doubt'
> {
  uncited: string[];
}

export interface ProjectState {
  /** Every change up to this one has been looked at. */
  revision: number;
  syncedAt: number;
  brief: Brief;
}

export function stateOf(library: Library, projectId: number): ProjectState | undefined {
  const row = library.sql.row<{ revision: number; syncedAt: number; brief: string }>(
    'SELECT revision, syncedAt, brief FROM projectState WHERE projectId = ?',
    projectId,
  );
  return row && { ...row, brief: JSON.parse(row.brief) as Brief };
}

export function findingsOf(library: Library, projectId: number): Findings {
  const json = library.sql.value<string>('SELECT findings FROM projectState WHERE projectId = ?', projectId);
  if (json !== undefined) return JSON.parse(json) as Findings;
  return {
    detected: { dialect: 'bibtex', characters: 'ascii' },
    missing: [],
    problems: [],
    conflicts: [],
    uncited: [],
  };
}

export function syntaxOf(library: Library, projectId: number): CitationSyntax {
  return stateOf(library, projectId)?.brief.syntax ?? 'latex';
}

export function markRestored(library: Library): void {
  library.sql.run("UPDATE projectState SET brief = json_set(brief, '$.wasRestored', json('true'))");
}

export function saveState(
  library: Library,
  projectId: number,
  state: ProjectState,
  findings: Findings,
): void {
  const values = [
    projectId,
    state.revision,
    state.syncedAt,
    JSON.stringify(state.brief),
    JSON.stringify(findings),
  ];
  library.sql.run('INSERT OR REPLACE INTO projectState VALUES (?, ?, ?, ?, ?)', ...values);
}
