import { setTimeout as sleep } from 'node:timers/promises';
import type { Reversal } from '../../../common/api/history.ts';
import { CarrelError } from '../../../common/errors.ts';
import type { Library } from '../library.ts';
import { keysLeftInFiles } from '../projects/kept-keys.ts';
import { beginChangeSet, countChanges, readChangeSet, reversalOf, type ChangeSet } from './change-sets.ts';
import { asOwner, finishReversal, recoverChangeSets } from './long-change-sets.ts';
import { revertChanges, type Revert } from './revert.ts';
import { LAST_NEW_STEP } from '../projects/log.ts';

const IN_FORCE =
  'owner IS NULL AND NOT EXISTS (SELECT 1 FROM changeSet later WHERE later.reverts = changeSet.id)';

/** A change to some thousands of references is over within this time. */
const PATIENCE_MS = 2000;
const POLL_MS = 25;

/** The user's last change that still holds. */
export function nextToUndo(library: Library): ChangeSet | undefined {
  return library.sql.row(
    `SELECT * FROM changeSet WHERE +cause = 'user' AND kind IN ('do', 'redo') AND ${IN_FORCE}
     ORDER BY id DESC LIMIT 1`,
  );
}

/** The last undo, unless the user has done something new since. What a project's step pulled is redone with that step. */
export function nextToRedo(library: Library): ChangeSet | undefined {
  return library.sql.row(
    `SELECT * FROM changeSet WHERE cause = 'user' AND kind = 'undo' AND ${IN_FORCE}
       AND id > (SELECT coalesce(max(id), 0) FROM changeSet WHERE cause = 'user' AND kind = 'do')
       AND at >= ${LAST_NEW_STEP}
       AND NOT EXISTS (SELECT 1 FROM syncLog WHERE undoneAt IS NOT NULL AND changeSetId = changeSet.reverts)
     ORDER BY id DESC LIMIT 1`,
  );
}

/** What stands for the change set today: itself, or its last redo. Undefined while it is undone. */
export function changeSetInForce(library: Library, id: number): ChangeSet | undefined {
  let set = readChangeSet(library, id);
  if (!set) throw new CarrelError('not-found', `There is no change number ${id}.`);
  for (let undone = reversalOf(library, id); undone; undone = reversalOf(library, set.id)) {
    set = reversalOf(library, undone.id);
    if (!set) return undefined;
  }
  return set.owner === null ? set : undefined;
}

/** The user's last change, if it is still being made. */
function changeUnderWay(library: Library): number | undefined {
  return library.sql.value(
    `SELECT max(id) FROM changeSet WHERE owner IS NOT NULL AND +cause = 'user' AND kind IN ('do', 'redo')
     HAVING max(id) > ?`,
    nextToUndo(library)?.id ?? 0,
  );
}

/** An undo is meant for that change, and must not fall on the one before it. Returns its id once it has ended. */
async function awaitChangeUnderWay(library: Library): Promise<number | undefined> {
  if (changeUnderWay(library) === undefined) return undefined;
  await recoverChangeSets(library);
  const id = changeUnderWay(library);
  const end = performance.now() + PATIENCE_MS;
  while (id !== undefined && readChangeSet(library, id)?.owner) {
    if (performance.now() > end)
      throw new CarrelError(
        'busy',
        'Your last change is still being made. Cancel it, or undo it when it is done.',
      );
    await sleep(POLL_MS);
  }
  return id;
}

export function undo(
  library: Library,
  changeSetId: number,
  revert: Revert = revertChanges,
): Promise<Reversal | null> {
  return reverse(library, 'undo', revert, () => changeSetInForce(library, changeSetId));
}

/** Takes back the user's last change, unless that began before the time `since`. */
export async function undoLast(library: Library, since: number, revert: Revert): Promise<Reversal | null> {
  const awaited = (await awaitChangeUnderWay(library)) ?? 0;
  return await reverse(library, 'undo', revert, () => {
    const last = nextToUndo(library);
    return last && last.id >= awaited && last.at >= since ? last : undefined;
  });
}

/** Makes the last undone change again, unless it was undone before the time `since`. */
export function redo(library: Library, revert: Revert = revertChanges, since = 0): Promise<Reversal | null> {
  return reverse(library, 'redo', revert, () => {
    const last = nextToRedo(library);
    return last && last.at >= since ? last : undefined;
  });
}

function reverse(
  library: Library,
  kind: 'undo' | 'redo',
  revert: Revert,
  choose: () => ChangeSet | undefined,
): Promise<Reversal | null> {
  return asOwner(library, async (owner) => {
    // Chosen and claimed in one transaction, so that two processes cannot both take it back.
    const claim = library.transaction(() => {
      const set = choose();
      if (!set) return undefined;
      const { id, label } = set;
      return {
        id,
        label,
        changes: beginChangeSet(library, { cause: 'user', kind, label, reverts: id, owner }),
      };
    });
    if (!claim) return null;
    const kept = await finishReversal(claim.changes, claim.id, claim.label, revert);
    const leftInFiles = keysLeftInFiles(library, claim.changes.id);
    const isIdle = kept.length > 0 && countChanges(library, claim.changes.id) === 0;
    return {
      label: claim.label,
      kept,
      ...(isIdle && { isIdle }),
      ...(leftInFiles.length > 0 && { leftInFiles }),
    };
  });
}

export function lastReversed({ sql }: Library): number[] {
  return sql.column(
    `SELECT DISTINCT referenceId FROM change WHERE referenceId IS NOT NULL AND changeSetId =
       (SELECT max(id) FROM changeSet WHERE cause = 'user' AND kind IN ('undo', 'redo'))`,
  );
}
