import path from 'node:path';
import type { Activity } from '../../../common/api/history.ts';
import type { Change } from '../../../common/api/method.ts';
import type { SyncStep } from '../../../common/api/projects.ts';
import type { Library } from '../library.ts';
import { reversalOf, type ChangeSet } from './change-sets.ts';
import type { RecordedChange } from './recorded.ts';
import { describeChange, describeEdit } from './step-words.ts';
import { isUndone } from './timeline.ts';

const STEPS_SHOWN = 12;
const PREFIXES = {
  do: '',
  undo: 'Undid',
  redo: 'Redid',
  rollback: 'Took back an action that was cut short',
};

/** The last actions on the library and on projects' files, newest first. */
export function activityOf(library: Library, limit: number): Activity[] {
  const sets = library.sql.rows<ChangeSet>(
    "SELECT * FROM changeSet WHERE owner IS NULL AND (label <> '' OR kind = 'rollback') ORDER BY id DESC LIMIT ?",
    limit,
  );
  const all = [...writesToFiles(library, limit), ...sets.map((set) => actionOf(library, set))];
  return all.sort((a, b) => b.at - a.at).slice(0, limit);
}

function actionOf(library: Library, { id, at, label, cause, kind }: ChangeSet): Activity {
  const first = library.sql.rows<RecordedChange>(
    'SELECT * FROM change WHERE changeSetId = ? ORDER BY id LIMIT ?',
    id,
    STEPS_SHOWN,
  );
  const steps = first.flatMap((change) => describeChange(library, change));
  const rest =
    (library.sql.value<number>('SELECT count(*) FROM change WHERE changeSetId = ?', id) ?? 0) - first.length;
  const undone = kind === 'do' && isUndone(library, id);
  const canUndo = kind === 'do' ? !undone : kind === 'redo' && !reversalOf(library, id);
  return {
    changeId: id,
    at,
    label: [PREFIXES[kind], label].filter(Boolean).join(': '),
    cause,
    canUndo,
    undone,
    steps,
    stepCount: steps.length + rest,
  };
}

function writesToFiles(library: Library, limit: number): Activity[] {
  const syncs = library.sql.rows<{
    at: number;
    file: string;
    undone: number;
    stepCount: number;
    firstSteps: string;
  }>(
    `SELECT at, file, undone, stepCount, firstSteps FROM syncLog JOIN project ON project.id = projectId
     WHERE instr(firstSteps, '"side":"file"') ORDER BY syncLog.id DESC LIMIT ?`,
    limit,
  );
  return syncs.map(({ at, file, undone, stepCount, firstSteps }) => {
    const all = JSON.parse(firstSteps) as SyncStep[];
    const inFile = all.filter(({ side }) => side === 'file');
    const counts = {
      steps: inFile.slice(0, STEPS_SHOWN).map(describeFileStep),
      stepCount: stepCount - all.length + inFile.length,
    };
    return {
      changeId: null,
      at,
      label: `Wrote ${path.basename(file)}`,
      cause: 'project',
      canUndo: false,
      undone: undone === 1,
      ...counts,
    };
  });
}

function describeFileStep({ action, key, field = 'key', before = null, after = null }: SyncStep): string {
  if (action === 'added' || action === 'removed') return `${key}: ${action}`;
  return describeEdit(key, { name: field === '@type' ? 'entry type' : field, before, after });
}

/** What was under way when it was cancelled or Carrel was closed, if nothing has been done since. */
export function lastCutShort({ sql }: Library): Change | null {
  const query = `SELECT id, label FROM changeSet WHERE kind = 'rollback' AND label <> ''
    AND id = (SELECT id FROM changeSet WHERE +cause = 'user' ORDER BY id DESC LIMIT 1)`;
  return sql.row<Change>(query) ?? null;
}
