import path from 'node:path';
import { CarrelError } from '../../../common/errors.ts';
import type { ProjectSettings } from '../../../common/project-settings.ts';
import { readRow, type Changes } from '../history/changes.ts';
import type { Library } from '../library.ts';
import type { TrackedRows } from '../rows.ts';

export interface Project {
  id: number;
  name: string;
  file: string;
  documents: string[];
  settings: ProjectSettings;
}

function toProject(row: TrackedRows['project']): Project {
  return {
    ...row,
    documents: JSON.parse(row.documents) as string[],
    settings: JSON.parse(row.settings) as ProjectSettings,
  };
}

export function allProjects(library: Library): Project[] {
  return library.sql.rows<TrackedRows['project']>('SELECT * FROM project ORDER BY id').map(toProject);
}

export function readProject(library: Library, id: number): Project {
  const row = readRow(library, 'project', id);
  if (!row) throw new CarrelError('not-found', 'That project is no longer linked.');
  return toProject(row);
}

/** Adds the project, or with an `id` replaces it. */
export function saveProject(
  changes: Changes,
  { id, ...project }: Omit<Project, 'id'> & { id?: number },
): number {
  const row = {
    ...project,
    documents: JSON.stringify(project.documents),
    settings: JSON.stringify(project.settings),
  };
  if (id === undefined) return changes.insert('project', row);
  changes.update('project', id, row);
  return id;
}

/** What a project's file is called in labels: its name, with the project's if another has a file of that name. */
export function fileLabelOf(library: Library, { id, name, file }: Project): string {
  const fileName = path.basename(file);
  const hasNamesake = allProjects(library).some(
    (other) => other.id !== id && path.basename(other.file) === fileName,
  );
  return hasNamesake ? `${fileName} of “${name}”` : fileName;
}
