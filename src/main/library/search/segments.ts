// FTS5 writes the search index in segments, and a search reads each of them. It is set to merge them late, so that
// an import is quick, and this merges them sooner, once nothing else is going on.
import type { Library } from '../library.ts';
import { takeRequestForTurn } from '../waiting-writers.ts';

/** A few milliseconds of work. */
const PAGES_AT_A_TIME = 64;
const LONGEST_TURN_MS = 200;

export function countSegments({ sql }: Library): number {
  return sql.value<number>('SELECT count(DISTINCT segid) FROM referenceSearch_idx') ?? 0;
}

/** Merges for a short while, or until another wants to write. Returns whether nothing is left to merge. */
export function mergeSegments(library: Library): boolean {
  const end = performance.now() + LONGEST_TURN_MS;
  return library.transaction(() => {
    while (mergeSomePages(library))
      if (performance.now() > end || takeRequestForTurn(library.folder)) return false;
    return true;
  });
}

/** FTS5 tells that it had work only by having changed more than one row. */
function mergeSomePages({ sql }: Library): boolean {
  const changes = (): number => sql.value<number>('SELECT total_changes()') ?? 0;
  const before = changes();
  sql.run(`INSERT INTO referenceSearch (referenceSearch, rank) VALUES ('merge', ${PAGES_AT_A_TIME})`);
  return changes() - before > 1;
}
