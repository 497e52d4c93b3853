// Puts a database in the place of a library's, in one transaction, while other connections stay open.
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { CarrelError } from '../../../common/errors.ts';
import { databaseFile } from '../layout.ts';
import { tryLock } from '../locks.ts';
import { isDamage } from '../storage-errors.ts';
import { ALL_PAGES, withDatabase } from './snapshot.ts';

const RETRY_MS = 20;
const PATIENCE_MS = 60_000;

/** `whileLocked` runs when nobody else can write any more, and nothing has been replaced yet. */
export async function overwrite(
  stagedFolder: string,
  libraryFolder: string,
  whileLocked: () => void,
): Promise<void> {
  const staged = new Database(databaseFile(stagedFolder), { fileMustExist: true });
  const progress = (): number => {
    refuseWhileChanging(libraryFolder);
    whileLocked();
    continueNumbering(staged, libraryFolder);
    stayOffline(staged, libraryFolder);
    return ALL_PAGES;
  };
  try {
    const deadline = Date.now() + PATIENCE_MS;
    // A copy that cannot get the lock ends without an error, having copied no pages.
    while ((await staged.backup(databaseFile(libraryFolder), { progress })).totalPages === 0) {
      if (Date.now() > deadline) throw busy();
      await sleep(RETRY_MS);
    }
  } finally {
    staged.close();
  }
  // The copy's own connection does not wait for the disk.
  withDatabase(libraryFolder, (database) => database.pragma('wal_checkpoint(FULL)'));
}

function busy(): CarrelError {
  return new CarrelError(
    'conflict',
    'The library is in the middle of another change. Restore it when that has finished.',
  );
}

/** A change of many transactions would go on in the restored library. */
function refuseWhileChanging(folder: string): void {
  const query = 'SELECT owner FROM changeSet WHERE owner IS NOT NULL';
  for (const owner of readIfSound<{ owner: string }>(folder, query).map((row) => row.owner)) {
    const lock = tryLock(folder, owner);
    if (!lock) throw busy();
    lock.release();
  }
}

/**
 * No id is given out twice, so what an open window still holds cannot come to mean something else. To whoever
 * follows the changes it looks like pruned history, which makes them read everything again.
 */
function continueNumbering(staged: Database.Database, folder: string): void {
  const reached = readIfSound<{ name: string; seq: number }>(folder, 'SELECT name, seq FROM sqlite_sequence');
  staged.transaction(() => {
    for (const { name, seq } of reached) {
      const own = staged
        .prepare('DELETE FROM sqlite_sequence WHERE name = ? RETURNING seq')
        .pluck()
        .get(name);
      const next = Math.max(seq, Number(own ?? 0)) + Number(name === 'change');
      staged.prepare('INSERT INTO sqlite_sequence VALUES (?, CAST(? AS INTEGER))').run(name, next);
    }
    staged.exec("INSERT INTO pruning SELECT 0, seq FROM sqlite_sequence WHERE name = 'change'");
  })();
}

/** The other settings go back with the library. This one would send titles to the services unasked. */
function stayOffline(staged: Database.Database, folder: string): void {
  if (readIfSound(folder, "SELECT 1 FROM setting WHERE name = 'offline' AND value = 'true'").length > 0)
    staged.exec("INSERT OR REPLACE INTO setting VALUES ('offline', 'true')");
}

/** The damage may be in just these rows, and must not stand in the way of its cure. */
function readIfSound<Row>(folder: string, query: string): Row[] {
  try {
    return withDatabase(folder, (database) => database.prepare(query).all() as Row[]);
  } catch (error) {
    if (isDamage(error)) return [];
    throw error;
  }
}
