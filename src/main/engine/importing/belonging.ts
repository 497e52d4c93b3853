// A drop folder may hold other things whole, which would break if their files were moved out.
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { realPathOf } from '../../documents/file-facts.ts';
import { databaseFile } from '../../library/layout.ts';
import { isWithin } from '../../library/paths.ts';
import type { Project } from '../../library/projects/projects.ts';

/** From the file's own folder up to the drop folder. */
function foldersAbove(file: string, dropFolder: string): string[] {
  const [top, folders] = [realPathOf(dropFolder), [] as string[]];
  for (let at = path.dirname(file); isWithin(top, at) && !folders.includes(at); at = path.dirname(at))
    folders.push(at);
  return folders;
}

export function isInBackup(file: string, dropFolder: string): boolean {
  return foldersAbove(file, dropFolder).some((folder) => existsSync(databaseFile(folder)));
}

/** `refs-files`, beside `refs.bib`. */
function holdsFilesOfExport(folder: string): boolean {
  const stem = /^(.+)-files$/.exec(path.basename(folder))?.[1];
  return (
    stem !== undefined && readdirSync(path.dirname(folder)).some((name) => path.parse(name).name === stem)
  );
}

/** Whether it is part of a linked manuscript's folder, of Zotero's, or of an export. */
export function isPartOfMore(file: string, dropFolder: string, projects: Project[]): boolean {
  const manuscripts = new Set(
    projects.flatMap(({ documents }) => documents.map((each) => path.dirname(realPathOf(each)))),
  );
  return foldersAbove(file, dropFolder).some(
    (folder) =>
      manuscripts.has(folder) || existsSync(path.join(folder, 'zotero.sqlite')) || holdsFilesOfExport(folder),
  );
}
