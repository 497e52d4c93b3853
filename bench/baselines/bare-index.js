// The least that makes a made library searchable: its fields, cut out by a pattern, in one FTS5 table.
// Its arguments are the file, the database to make, and any options of that table.
import { readFileSync } from 'node:fs';
import Database from 'better-sqlite3';

const COLUMNS = ['author', 'title', 'journal', 'year', 'volume', 'pages', 'doi', 'abstract'];

const [file, target, ...options] = process.argv.slice(2);
const database = new Database(target);
database.exec(`CREATE VIRTUAL TABLE work USING fts5 (${[...COLUMNS, ...options].join()})`);
const insert = database.prepare(`INSERT INTO work VALUES (${COLUMNS.map(() => '?').join()})`);
database.transaction(() => {
  for (const entry of readFileSync(file, 'utf8').trimEnd().split('\n\n')) {
    const fields = new Map(
      Array.from(entry.matchAll(/^ {2}(\w+) = \{(.*)\},$/gm), (match) => match.slice(1)),
    );
    insert.run(COLUMNS.map((name) => fields.get(name)));
  }
})();
database.close();
