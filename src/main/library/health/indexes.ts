// Checks the derived tables against what they are derived from, and rebuilds them.
import { plural } from '../../../common/plural.ts';
import type { Report } from '../backups/files.ts';
import { removeFromIndexes } from '../indexing.ts';
import type { Library } from '../library.ts';
import { indexableText } from '../search/words.ts';

const SEARCH_TABLES = ['referenceSearch', 'pageSearch'];

const unmatched = (one: string, other: string): string =>
  `SELECT count(DISTINCT id) FROM (SELECT * FROM (${one} EXCEPT ${other}) UNION ALL SELECT * FROM (${other} EXCEPT ${one}))`;

const CHECKS = [
  {
    index: 'The list of references',
    noun: 'reference',
    query: unmatched(
      'SELECT id, key, type, addedAt, trashedAt IS NOT NULL FROM reference',
      'SELECT id, key, type, addedAt, trashed FROM listing',
    ),
  },
  {
    index: 'The search index',
    noun: 'reference',
    query: unmatched('SELECT id FROM reference', 'SELECT rowid AS id FROM referenceSearch'),
  },
  {
    index: 'The index of identifiers',
    noun: 'reference',
    query:
      'SELECT count(DISTINCT referenceId) FROM pointer WHERE referenceId NOT IN (SELECT id FROM reference)',
  },
  {
    index: 'The index of documents’ text',
    noun: 'page',
    query: unmatched('SELECT id FROM page', 'SELECT rowid AS id FROM pageSearch'),
  },
];

export function indexFaults({ sql }: Library): string[] {
  return CHECKS.flatMap(({ index, noun, query }) => {
    const count = sql.value<number>(query) ?? 0;
    return count === 0 ? [] : [`${index} was wrong for ${plural(count, noun)}.`];
  });
}

/** For indexes that SQLite itself finds broken. Search finds nothing until `rebuildIndexes` has run. */
export function clearBrokenIndexes(library: Library): void {
  library.transaction(() => {
    for (const table of SEARCH_TABLES)
      library.sql.run(`INSERT INTO ${table} (${table}) VALUES ('delete-all')`);
    library.sql.run('REINDEX');
  });
}

/** One reference at a time, so that the library stays usable meanwhile and after a crash. */
export async function rebuildIndexes(library: Library, report: Report): Promise<void> {
  const { sql } = library;
  const references = sql.column<number>(
    `SELECT id FROM reference UNION SELECT id FROM listing
     UNION SELECT rowid FROM referenceSearch UNION SELECT referenceId FROM pointer`,
  );
  const pages = sql.column<number>('SELECT id FROM page UNION SELECT rowid FROM pageSearch');
  const progress = (done: number): void =>
    report({ message: 'Rebuilding the indexes', fraction: done / (references.length + pages.length) });
  await library.inBatches(references, (id) => renewReference(library, id), progress);
  await library.inBatches(
    pages,
    (id) => renewPage(library, id),
    (done) => progress(references.length + done),
  );
  library.advanceRevision();
}

function renewReference(library: Library, id: number): void {
  removeFromIndexes(library, id);
  library.stale.mark(id, 'content');
  library.sql.run('REPLACE INTO duplicateQueue VALUES (?, 0)', id);
}

function renewPage({ sql }: Library, id: number): void {
  sql.run('DELETE FROM pageSearch WHERE rowid = ?', id);
  const text = sql.value<string>('SELECT text FROM page WHERE id = ?', id);
  if (text !== undefined)
    sql.run('INSERT INTO pageSearch (rowid, text) VALUES (?, ?)', id, indexableText(text));
}
