import type { ResultOf } from '../../../common/api/index.ts';
import { CarrelError } from '../../../common/errors.ts';
import type { Library } from '../library.ts';
import type { Changes } from './changes.ts';
import { prunedTime } from './pruning.ts';
import type { RecordedChange } from './recorded.ts';
import { revertEach } from './revert.ts';

const LABELS_SHOWN = 8;

/** The first change that was made after `time`. */
function firstChangeAfter(library: Library, time: number): number {
  if (time < prunedTime(library)) {
    throw new CarrelError(
      'not-found',
      'The history of that time has been pruned, so the library cannot go back so far.',
    );
  }
  const query =
    'SELECT min(change.id) FROM changeSet CROSS JOIN change ON changeSetId = changeSet.id WHERE at > ?';
  return library.sql.value<number | null>(query, time) ?? library.revision() + 1;
}

export function countChangesSince(library: Library, time: number): number {
  return library.revision() + 1 - firstChangeAfter(library, time);
}

export function previewRewind(library: Library, time: number): ResultOf<'history.previewRewind'> {
  const first = firstChangeAfter(library, time);
  const labels = library.sql.column<string>(
    "SELECT label FROM changeSet WHERE at > ? AND kind = 'do' AND label <> '' ORDER BY id DESC LIMIT ?",
    time,
    LABELS_SHOWN,
  );
  const counts = library.sql.row<{ actions: number; references: number }>(
    'SELECT count(DISTINCT changeSetId) AS actions, count(DISTINCT referenceId) AS "references" FROM change WHERE id >= ?',
    first,
  );
  return { actions: 0, references: 0, ...counts, labels };
}

/** Writes into `changes` the opposite of everything since `time`, latest first. Returns what could not be put back. */
export async function rewind(
  changes: Changes,
  time: number,
  onProgress: (fraction: number) => void,
): Promise<string[]> {
  const { library } = changes;
  if (
    library.sql.value('SELECT 1 FROM changeSet WHERE owner IS NOT NULL AND id <> ?', changes.id) !== undefined
  ) {
    throw new CarrelError(
      'conflict',
      'Something else is changing the library. Try again when it has finished.',
    );
  }
  const first = firstChangeAfter(library, time);
  library.transaction(() => library.sql.run('UPDATE changeSet SET isRewind = 1 WHERE id = ?', changes.id));
  const recorded = library.sql.rows<RecordedChange>(
    'SELECT * FROM change WHERE id >= ? ORDER BY id DESC',
    first,
  );
  return [...(await revertEach(changes, recorded, (done) => onProgress(done / recorded.length)))];
}
