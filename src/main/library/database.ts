import { chmodSync, statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { CarrelError } from '../../common/errors.ts';
import { cannotWrite } from '../../common/file-errors.ts';
import { backupsOf } from './backups/catalogue.ts';
import { takeSnapshot } from './backups/snapshot.ts';
import { Connection, READ_TIMEOUT_MS } from './connection.ts';
import { OWNER_MAY_WRITE, sizeOfFile } from './disk.ts';
import { APPLICATION_ID, databaseFile, WORKING_SUFFIXES } from './layout.ts';
import { MIGRATIONS } from './migrations.ts';
import { damagedLibrary, explainStorageError } from './storage-errors.ts';
import { askForTurn } from './waiting-writers.ts';
import { makeFolders } from './folders.ts';

/** Small, because the C library seldom gives this memory back. The system's own cache holds the rest. */
const CACHE_KIBIBYTES = 16_000;

/** Opens the folder's database, creating or migrating it if need be. */
export function openDatabase(folder: string, migrations: readonly string[] = MIGRATIONS): Connection {
  try {
    makeFolders(folder);
  } catch (error) {
    throw cannotWrite(folder, error);
  }
  refuseIfLost(folder);
  let database: Database.Database | undefined;
  try {
    freeWorkingFiles(databaseFile(folder));
    database = new Database(databaseFile(folder), { timeout: READ_TIMEOUT_MS });
    const version = checkedVersion(database, folder, migrations.length);
    configure(database);
    if (version > 0 && version < migrations.length) takeSnapshot(folder, 'migration');
    if (version < migrations.length) migrate(database, migrations);
    return new Connection(database, () => askForTurn(folder));
  } catch (error) {
    database?.close();
    throw explainStorageError(folder, error);
  }
}

export function openMemoryDatabase(): Connection {
  const database = new Database(':memory:');
  migrate(database, MIGRATIONS);
  return new Connection(database);
}

/** SQLite would start a new database in the place of one that is gone, and its backups would push out the old ones. */
function refuseIfLost(folder: string): void {
  if (sizeOfFile(databaseFile(folder)) === 0 && backupsOf(folder).length > 0)
    throw damagedLibrary(folder, undefined, 'is missing or empty');
}

/** SQLite leaves these behind after reading a read-only database, with its mode, and they would keep it read-only. */
function freeWorkingFiles(file: string): void {
  const modeOf = (name: string): number | undefined => statSync(name, { throwIfNoEntry: false })?.mode;
  const mode = modeOf(file) ?? 0;
  for (const name of WORKING_SUFFIXES.map((suffix) => file + suffix)) {
    if (mode & OWNER_MAY_WRITE && !((modeOf(name) ?? mode) & OWNER_MAY_WRITE)) chmodSync(name, mode);
  }
}

/** Only reads, so that a file which is refused stays untouched. */
function checkedVersion(database: Database.Database, folder: string, newest: number): number {
  const { version, application, tables } = database
    .prepare(
      `SELECT user_version AS version, application_id AS application, (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_user_version, pragma_application_id`,
    )
    .get() as { version: number; application: number; tables: number };
  if (tables > 0 && application !== APPLICATION_ID) throw damagedLibrary(folder);
  if (version <= newest) return version;
  throw new CarrelError(
    'library-too-new',
    `The library in ${folder} was saved by a newer Carrel, and has been left as it is. Update Carrel to open it.`,
  );
}

function configure(database: Database.Database): void {
  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');
  database.pragma(`cache_size = -${CACHE_KIBIBYTES}`);
}

function migrate(database: Database.Database, migrations: readonly string[]): void {
  const apply = database.transaction(() => {
    // Read again under the lock: another process may have been quicker.
    const version = database.pragma('user_version', { simple: true }) as number;
    for (const script of migrations.slice(version)) database.exec(script);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${Math.max(version, migrations.length)}`);
  });
  apply.immediate();
}
