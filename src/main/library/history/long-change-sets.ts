import { randomUUID } from 'node:crypto';
import type { Cause } from '../../../common/api/history.ts';
import type { Change } from '../../../common/api/method.ts';
import type { Library } from '../library.ts';
import { discardLock, tryLock } from '../locks.ts';
import { beginChangeSet, finishChangeSet, readChangeSet, reversalOf } from './change-sets.ts';
import type { ChangeSet } from './change-sets.ts';
import { Changes } from './changes.ts';
import { revertChanges, type Revert } from './revert.ts';

/** Runs `work` while holding a lock of a new name, by which others can tell that its writer is alive. */
export async function asOwner<Result>(
  library: Library,
  work: (owner: string) => Promise<Result>,
): Promise<Result> {
  const owner = randomUUID();
  const lock = tryLock(library.folder, owner);
  try {
    return await work(owner);
  } finally {
    if (lock) discardLock(library.folder, owner, lock);
  }
}

/** A change set of many transactions. `work` returns its label; if it fails, what it wrote is taken back under the name `doing`. */
export function recordChangeSet(
  library: Library,
  cause: Cause,
  work: (changes: Changes) => Promise<string>,
  revert: Revert = revertChanges,
  doing: string = '',
): Promise<Change | null> {
  return asOwner(library, async (owner) => {
    const changes = beginChangeSet(library, { cause, owner, label: doing });
    try {
      return finishChangeSet(changes, await work(changes));
    } catch (error) {
      await rollBack(library, changes.id, revert);
      throw error;
    }
  });
}

/** Rolls back the change sets whose writers have died, and finishes any undo or redo of theirs. */
export async function recoverChangeSets(library: Library): Promise<void> {
  const unfinished = library.sql.rows<ChangeSet & { owner: string }>(
    'SELECT * FROM changeSet WHERE owner IS NOT NULL',
  );
  for (const { id, owner, reverts, label } of unfinished) {
    const lock = tryLock(library.folder, owner);
    if (!lock) continue;
    try {
      // Its writer may have finished it just before letting go of the lock.
      if (readChangeSet(library, id)?.owner !== owner) continue;
      if (reverts === null) await rollBack(library, id, revertChanges);
      else await finishReversal(new Changes(library, id), reverts, label, revertChanges);
    } finally {
      discardLock(library.folder, owner, lock);
    }
  }
}

/** Returns what was kept because it has changed since. */
export async function finishReversal(
  changes: Changes,
  reverted: number,
  label: string,
  revert: Revert,
): Promise<string[]> {
  const kept = await revert(changes, reverted);
  finishChangeSet(changes, label);
  return kept;
}

/** The change set stays unfinished until the end, so a rollback that is itself cut short is taken up again. */
async function rollBack(library: Library, id: number, revert: Revert): Promise<void> {
  if (library.sql.value('SELECT 1 FROM change WHERE changeSetId = ?', id) !== undefined) {
    const earlier = reversalOf(library, id);
    const changes = earlier
      ? new Changes(library, earlier.id)
      : beginChangeSet(library, {
          cause: 'user',
          kind: 'rollback',
          reverts: id,
          label: readChangeSet(library, id)?.label,
        });
    await revert(changes, id);
  }
  finishChangeSet(new Changes(library, id), '');
}
