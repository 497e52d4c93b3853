// Finds the backup that the user means, and makes a checked, current copy of its database.
import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { CarrelError } from '../../../common/errors.ts';
import { openDatabase } from '../database.ts';
import { recoverChangeSets } from '../history/long-change-sets.ts';
import { DATABASE_NAME, databaseFile, LOG_SUFFIX } from '../layout.ts';
import { Library } from '../library.ts';
import { markRestored } from '../projects/state.ts';
import { isDamage } from '../storage-errors.ts';
import { backupsIn, backupsOf, newestAmong } from './catalogue.ts';
import type { Draft } from './draft.ts';
import { copyWhole } from './files.ts';
import { COUNT_REFERENCES, isSound, opensAsLibrary, withDatabase } from './snapshot.ts';

export interface Source {
  /** As the user knows it. */
  name: string;
  database: string;
  /** Where its files are. A database on its own has none. */
  folder?: string;
}

export interface Contents {
  references: number;
  projects: number;
}

export function findSource(libraryFolder: string, named: string | undefined): Source {
  const source = sourceAt(named ?? newestPathOf(libraryFolder));
  const live = databaseFile(libraryFolder);
  if (existsSync(live) && realpathSync(live) === realpathSync(source.database))
    throw new CarrelError('invalid-input', `${source.name} is the library itself, not a backup of it.`);
  return source;
}

function newestPathOf(libraryFolder: string): string {
  const newest = newestAmong(backupsOf(libraryFolder));
  if (!newest) throw new CarrelError('not-found', `The library in ${libraryFolder} has no backup.`);
  return newest.path;
}

function sourceAt(name: string): Source {
  if (!existsSync(name)) throw new CarrelError('not-found', `There is no backup at ${name}.`);
  if (statSync(name).isFile())
    return {
      name,
      database: name,
      ...(path.basename(name) === DATABASE_NAME && { folder: path.dirname(name) }),
    };
  if (existsSync(databaseFile(name))) return { name, database: databaseFile(name), folder: name };
  const newest = newestAmong(backupsIn(name));
  if (!newest) throw new CarrelError('not-found', `${name} holds no backup of a library.`);
  return sourceAt(newest.path);
}

/** Byte for byte, with the log. Only for a database that this process does not have open. */
export async function copyClosedDatabase(file: string, draft: Draft): Promise<void> {
  for (const suffix of ['', LOG_SUFFIX]) {
    if (existsSync(file + suffix)) await copyWhole(file + suffix, databaseFile(draft.folder) + suffix);
  }
}

/** The backup itself is never opened, so it stays as it is and may be on a read-only disk. */
export async function stage(source: Source, staging: Draft): Promise<Contents> {
  const refusal = (problem: string, cause?: unknown): CarrelError =>
    new CarrelError('unreadable', `${source.name} ${problem}. Nothing was changed.`, { cause });
  const unusable = 'is damaged, or is not a backup of a library';
  await copyClosedDatabase(source.database, staging);
  try {
    if (!opensAsLibrary(staging.folder) || !withDatabase(staging.folder, isSound)) throw refusal(unusable);
    return await bringUpToDate(staging.folder);
  } catch (error) {
    if (isDamage(error)) throw refusal(unusable, error);
    if (error instanceof CarrelError && error.code === 'library-too-new')
      throw refusal('was saved by a newer Carrel', error);
    throw error;
  }
}

/** Migrates it, and takes back any change that was half made when it was saved. */
async function bringUpToDate(folder: string): Promise<Contents> {
  const library = new Library(folder, openDatabase(folder));
  try {
    await recoverChangeSets(library);
    library.transaction(() => markRestored(library));
    const count = (query: string): number => library.sql.value<number>(query) ?? 0;
    return { references: count(COUNT_REFERENCES), projects: count('SELECT count(*) FROM project') };
  } finally {
    library.close();
  }
}
