// Which backups there are. Nothing here opens a database, so it works while the library is damaged.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { backupFacts, type Backup } from '../../../common/api/backups.ts';
import { systemCodeOf } from '../../../common/errors.ts';
import { cannotRead } from '../../../common/file-errors.ts';
import { backupsFolder } from '../layout.ts';

export const FACTS_NAME = 'backup.json';
/** A file that holds the path of a backup made elsewhere. */
const POINTER_EXTENSION = '.path';
/** A backup on a disk that is unplugged, or someone else's folder beside the backups. */
const OUT_OF_REACH = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM']);

export function readBackup(folder: string): Backup | undefined {
  try {
    const facts = backupFacts.safeParse(JSON.parse(readFileSync(path.join(folder, FACTS_NAME), 'utf8')));
    return facts.success ? { path: folder, ...facts.data } : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || OUT_OF_REACH.has(systemCodeOf(error) ?? '')) return undefined;
    throw cannotRead(folder, error);
  }
}

/** A hidden folder is a backup that is still being written. */
function visiblePathsIn(folder: string): string[] {
  if (!existsSync(path.join(folder, '/'))) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .map((name) => path.join(folder, name));
}

function newestFirst(folders: string[]): Backup[] {
  return folders.flatMap((folder) => readBackup(folder) ?? []).sort((one, other) => other.at - one.at);
}

/** The backups directly inside a folder, newest first. */
export function backupsIn(folder: string): Backup[] {
  return newestFirst(visiblePathsIn(folder));
}

/** A library's backups, with those made elsewhere that are within reach, newest first. */
export function backupsOf(libraryFolder: string): Backup[] {
  return newestFirst(
    visiblePathsIn(backupsFolder(libraryFolder)).map((item) =>
      item.endsWith(POINTER_EXTENSION) ? readFileSync(item, 'utf8') : item,
    ),
  );
}

/** What a restore replaced is a state that the user turned down, so it comes last. */
export function newestAmong(backups: Backup[]): Backup | undefined {
  const sound = backups.filter(({ kind }) => kind !== 'damaged');
  return sound.find(({ kind }) => kind !== 'replaced') ?? sound[0];
}

export function rememberElsewhere(libraryFolder: string, backup: Backup): void {
  const folder = backupsFolder(libraryFolder);
  if (path.dirname(backup.path) === folder) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, path.basename(backup.path) + POINTER_EXTENSION), backup.path);
}
