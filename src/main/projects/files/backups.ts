import { hash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cannotWrite } from '../../../common/file-errors.ts';
import { renameOnceReleased } from '../../library/held-files.ts';
import { withTemporaryBeside } from './temporary-file.ts';

const VERSIONS_KEPT = 50;
const BYTES_KEPT = 200 * 1024 ** 2;
const FEWEST_KEPT = 5;
/** A larger file was not written by hand. */
const SMALL_BYTES = 10 * 1024 ** 2;

/** Keeps bytes that a file had, and returns where. The first version and the latest ones stay. */
export function backUp(libraryFolder: string, file: string, bytes: Uint8Array): string {
  const folder = path.join(
    libraryFolder,
    'backups',
    'files',
    `${path.basename(file)}-${hash('sha256', file).slice(0, 8)}`,
  );
  const time = new Date().toISOString().replaceAll(':', '.');
  const backup = path.join(folder, `${time}-${randomUUID().slice(0, 4)}${path.extname(file)}`);
  mkdirSync(folder, { recursive: true });
  const kept = Math.max(FEWEST_KEPT, Math.min(VERSIONS_KEPT, Math.floor(BYTES_KEPT / bytes.length)));
  const versions = readdirSync(folder).filter((name) => !name.startsWith('.'));
  for (const old of versions.sort().slice(1, -kept)) rmSync(path.join(folder, old));
  withTemporaryBeside(backup, (temporary) => {
    writeFileSync(temporary, bytes, { flush: true });
    renameOnceReleased(temporary, backup);
  });
  return backup;
}

/** For a file that is about to be replaced whole, perhaps by a slip of the hand. */
export function backUpIfSmall(libraryFolder: string, file: string): string | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size === 0 || stats.size > SMALL_BYTES) return undefined;
    return backUp(libraryFolder, file, readFileSync(file));
  } catch (error) {
    throw cannotWrite(file, error);
  }
}
