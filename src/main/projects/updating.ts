import { existsSync } from 'node:fs';
import path from 'node:path';
import { CarrelError } from '../../common/errors.ts';
import type { ProjectSettings } from '../../common/project-settings.ts';
import type { Changes } from '../library/history/changes.ts';
import type { Library } from '../library/library.ts';
import { isSamePath } from '../library/paths.ts';
import { allProjects, readProject, saveProject, type Project } from '../library/projects/projects.ts';
import { refuseFolders } from './bibliographies.ts';

export interface ProjectEdit extends Partial<Omit<Project, 'settings'>> {
  id: number;
  settings: Partial<ProjectSettings>;
}

/** Returns the label of the change. */
export function updateProject(changes: Changes, { id, settings, ...values }: ProjectEdit): string {
  const old = readProject(changes.library, id);
  const { name = old.name, file = old.file, documents = documentsMovedWith(old, file) } = values;
  const gainsDocuments =
    old.documents.length === 0 && documents.length > 0 && old.settings.contents.kind === 'file';
  const contents = gainsDocuments ? { kind: 'cited' as const } : old.settings.contents;
  const project = { id, name, file, documents, settings: { ...old.settings, contents, ...settings } };
  checkUpdate(changes.library, old, project);
  saveProject(changes, project);
  const dropped = values.documents ? old.documents.filter((document) => !documents.includes(document)) : [];
  const names = dropped.map((document) => path.basename(document)).join(', ');
  return `Changed the project “${name}”${names && `, which no longer has ${names}`}`;
}

/** A `.bib` that has moved has most likely done so with its whole folder. */
function documentsMovedWith(old: Project, file: string): string[] {
  return old.documents.map((document) => {
    const moved = path.resolve(path.dirname(file), path.relative(path.dirname(old.file), document));
    return !existsSync(document) && existsSync(moved) ? moved : document;
  });
}

function checkUpdate(library: Library, old: Project, { id, name, file, documents }: Project): void {
  const absent = [file, ...documents].find(
    (one) => ![old.file, ...old.documents].includes(one) && !existsSync(one),
  );
  if (absent !== undefined) throw new CarrelError('not-found', `There is no file ${absent}.`);
  refuseFolders(documents.filter((document) => !old.documents.includes(document)));
  const rival = allProjects(library).find(
    (other) =>
      other.id !== id && (isSamePath(other.file, file) || other.name.toLowerCase() === name.toLowerCase()),
  );
  if (rival)
    throw new CarrelError(
      'conflict',
      `The project “${rival.name}” has that ${isSamePath(rival.file, file) ? 'file' : 'name'} already.`,
    );
}
