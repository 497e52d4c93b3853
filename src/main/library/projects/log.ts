import type { SyncLogItem, SyncStep } from '../../../common/api/projects.ts';
import type { Entry } from '../../../common/entry.ts';
import { CarrelError } from '../../../common/errors.ts';
import type { Library } from '../library.ts';
import type { Snapshot } from './links.ts';

const STEPS_SHOWN = 300;
const SYNCS_KEPT = 200;

/** A step with what it takes to undo it. */
export interface LoggedStep extends SyncStep {
  /** It ended a difference that was no conflict, so taking it back makes none. */
  wasStanding?: true;
  linkId: number;
  /** Of an entry that was added, as it was written. */
  digest?: string;
  /** An entry that was removed. */
  entry?: Entry;
  /** It had values that the library lacks. */
  hadOwnValues?: true;
  /** On one step of a sync that only removed entries: what restores the file, while its text has the mark `written`. */
  reversal?: {
    written: string;
    /** Once the text has changed, each goes where its `anchor` starts, while the file is still read as `reading`. */
    patches: { start: number; end: number; text: string; anchor?: string }[];
    reading?: string;
  };
  /** Of a rename that left the entry, and joined its citations to another key's: which they were among the `count` of both. */
  joined?: { indexes: number[]; count: number };
  /** What was remembered of a field while it was in conflict. */
  held?: { file: Snapshot; library: Snapshot; isRewound: boolean };
}

/** When the user last did something new, in the library or to a project. What was undone before that is not redone. */
export const LAST_NEW_STEP = `max(
  (SELECT coalesce(max(at), 0) FROM syncLog WHERE isNewStep),
  coalesce((SELECT at FROM changeSet WHERE cause = 'user' AND kind = 'do' ORDER BY id DESC LIMIT 1), 0))`;

export interface LoggedSync {
  changeSetId: number | null;
  undone: boolean;
  steps: LoggedStep[];
}

export function logSync(
  library: Library,
  projectId: number,
  changeSetId: number | null,
  steps: LoggedStep[],
  { occasion, isRedo }: Pick<SyncLogItem, 'occasion'> & { isRedo?: boolean } = {},
): void {
  if (steps.length === 0) return;
  const shown = steps
    .slice(0, STEPS_SHOWN)
    .map(({ side, action, key, field, before, after, isReturn, wasKnown }): SyncStep => ({
      isReturn,
      wasKnown,
      side,
      action,
      key,
      field,
      before,
      after,
    }));
  // The first step holds the occasion, which has no column.
  library.sql.run(
    'INSERT INTO syncLog VALUES (NULL, ?, ?, ?, 0, ?, ?, ?, ?, NULL)',
    ...[
      projectId,
      Date.now(),
      changeSetId,
      steps.length,
      JSON.stringify(shown.map((step, index) => (index === 0 ? { ...step, occasion } : step))),
      JSON.stringify(steps),
      Number(occasion === 'asked' && !isRedo),
    ],
  );
  library.sql.run(
    'DELETE FROM syncLog WHERE id IN (SELECT id FROM syncLog WHERE projectId = ? ORDER BY id DESC LIMIT -1 OFFSET ?)',
    projectId,
    SYNCS_KEPT,
  );
}

export function logOf(library: Library, projectId: number): SyncLogItem[] {
  const rows = library.sql.rows<
    Pick<SyncLogItem, 'id' | 'at' | 'stepCount'> & {
      changeSetId: number | null;
      undone: number;
      firstSteps: string;
    }
  >(
    'SELECT id, at, changeSetId, undone, stepCount, firstSteps FROM syncLog WHERE projectId = ? ORDER BY id DESC',
    projectId,
  );
  return rows.map(({ id, at, stepCount, changeSetId, undone, firstSteps }) => {
    const stored = JSON.parse(firstSteps) as (SyncStep & Pick<SyncLogItem, 'occasion'>)[];
    const steps = stored.map(({ occasion, ...step }) => step);
    const occasion = stored[0]?.occasion;
    const changedAnything =
      changeSetId !== null || steps.some(({ side, action }) => side === 'file' || action === 'let-differ');
    return {
      id,
      at,
      steps,
      stepCount,
      undone: undone === 1,
      canUndo: undone === 0 && changedAnything,
      ...(occasion && { occasion }),
    };
  });
}

export function readLoggedSync(library: Library, projectId: number, id: number): LoggedSync {
  const row = library.sql.row<{ changeSetId: number | null; undone: number; reversal: string }>(
    'SELECT changeSetId, undone, reversal FROM syncLog WHERE id = ? AND projectId = ?',
    id,
    projectId,
  );
  if (!row) throw new CarrelError('not-found', `The project’s log has no sync number ${id}.`);
  return {
    changeSetId: row.changeSetId,
    undone: row.undone === 1,
    steps: JSON.parse(row.reversal) as LoggedStep[],
  };
}

export function markUndone(library: Library, id: number): void {
  library.transaction(() =>
    library.sql.run(
      `UPDATE syncLog SET undone = 1, undoneAt = iif(firstSteps ->> '$[0].occasion' = 'asked', ?, NULL) WHERE id = ?`,
      Date.now(),
      id,
    ),
  );
}

/** The step that the user asked of a project and undid last, unless they have done something new since. */
export function nextSyncToRedo({
  sql,
}: Library): { id: number; projectId: number; undoneAt: number } | undefined {
  return sql.row(
    `SELECT syncLog.id, projectId, undoneAt FROM syncLog CROSS JOIN project ON project.id = projectId
     WHERE undoneAt >= ${LAST_NEW_STEP} ORDER BY undoneAt DESC LIMIT 1`,
  );
}

/** The sync stays undone, since another has taken its place. */
export function markRedone(library: Library, id: number): void {
  library.transaction(() => library.sql.run('UPDATE syncLog SET undoneAt = 0 WHERE id = ?', id));
}
