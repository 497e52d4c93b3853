// Ways to reach under a library, as time and bad disks do.
import { closeSync, openSync, writeSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';

/** Runs one statement on the database in a folder, with no regard for history or foreign keys. */
export function runSql<Row>(folder: string, sql: string) {
  const database = new Database(path.join(folder, 'library.sqlite')).unsafeMode();
  try {
    database.pragma('foreign_keys = OFF');
    const statement = database.prepare(sql);
    if (statement.reader) return statement.all() as Row[];
    statement.run();
    return [];
  } finally {
    database.close();
  }
}

/** Makes all that was done a day older. */
export function ageLibrary(folder: string) {
  runSql(folder, 'UPDATE changeSet SET at = at - 86400000');
}

/** Overwrites the first page of a table. The library must be closed. */
export function damageTable(folder: string, table: string) {
  const [found] = runSql<{ rootpage: number; size: number }>(
    folder,
    `SELECT rootpage, page_size AS size FROM sqlite_schema, pragma_page_size WHERE name = '${table}'`,
  );
  const { rootpage, size } = found!;
  const descriptor = openSync(path.join(folder, 'library.sqlite'), 'r+');
  writeSync(descriptor, Buffer.alloc(size, 0xa5), 0, size, (rootpage - 1) * size);
  closeSync(descriptor);
}
