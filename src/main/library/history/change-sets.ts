import type { Cause } from '../../../common/api/history.ts';
import type { Change } from '../../../common/api/method.ts';
import type { Library } from '../library.ts';
import type { Flag } from '../rows.ts';
import { Changes } from './changes.ts';

export interface ChangeSet {
  id: number;
  at: number;
  /** An undo or a redo keeps the label of what it reverts. */
  label: string;
  cause: Cause;
  /** A `rollback` takes back a change set that was cancelled or cut short. */
  kind: 'do' | 'undo' | 'redo' | 'rollback';
  reverts: number | null;
  /** It put the library back to an earlier time. */
  isRewind: Flag;
  /** While it is unfinished: the name of the lock that its writer holds. */
  owner: string | null;
}

export type NewChangeSet = Pick<ChangeSet, 'cause'> & Partial<Omit<ChangeSet, 'id' | 'at' | 'isRewind'>>;

export function readChangeSet(library: Library, id: number): ChangeSet | undefined {
  return library.sql.row('SELECT * FROM changeSet WHERE id = ?', id);
}

export function reversalOf(library: Library, id: number): ChangeSet | undefined {
  return library.sql.row('SELECT * FROM changeSet WHERE reverts = ?', id);
}

interface RunningChangeSets {
  /** The same until any begins or ends. */
  ids: string;
  /** Of the library before the newest of them changed it. Null if it has yet to. */
  revisionBefore: number | null;
}

/** Set while the newest change set is a long one, such as an import. */
export function runningChangeSets({ sql }: Library): RunningChangeSets | undefined {
  return sql.row(
    `SELECT (SELECT group_concat(id) FROM changeSet WHERE owner IS NOT NULL) AS ids,
       (SELECT min(id) - 1 FROM change WHERE changeSetId = changeSet.id) AS revisionBefore
     FROM changeSet WHERE id = (SELECT max(id) FROM changeSet) AND owner IS NOT NULL AND kind = 'do'`,
  );
}

export function countChanges(library: Library, id: number): number {
  return library.sql.value<number>('SELECT count(*) FROM change WHERE changeSetId = ?', id) ?? 0;
}

export function beginChangeSet(library: Library, set: NewChangeSet): Changes {
  const id = library.transaction(() =>
    library.sql.run(
      'INSERT INTO changeSet (at, label, cause, kind, reverts, owner) VALUES (?, ?, ?, ?, ?, ?)',
      Date.now(),
      set.label ?? '',
      set.cause,
      set.kind ?? 'do',
      set.reverts ?? null,
      set.owner ?? null,
    ),
  );
  return new Changes(library, id);
}

/** A change set that changed nothing, and reverts nothing, leaves no trace. */
export function finishChangeSet({ library, id }: Changes, label: string): Change | null {
  return library.transaction(() => {
    const isEmpty = library.sql.value('SELECT 1 FROM change WHERE changeSetId = ?', id) === undefined;
    if (isEmpty) library.sql.run('DELETE FROM changeSet WHERE id = ? AND reverts IS NULL', id);
    library.sql.run('UPDATE changeSet SET label = ?, owner = NULL WHERE id = ?', label, id);
    return isEmpty ? null : { id, label };
  });
}

/** A change set of one transaction. `work` returns its label. */
export function writeChangeSet(
  library: Library,
  cause: Cause,
  work: (changes: Changes) => string,
): Change | null {
  return library.transaction(() => {
    const changes = beginChangeSet(library, { cause });
    return finishChangeSet(changes, work(changes));
  });
}
