import type { Progress } from '../../common/events.ts';
import { countChanges } from '../library/history/change-sets.ts';
import { revertChanges, type Revert } from '../library/history/revert.ts';
import type { Context } from './context.ts';
import type { JobControl } from './jobs.ts';
import { FEWEST_IN_BULK } from './tasks/workload.ts';

/** Takes a change set back, a large one as a task. It shows its progress, but half an undo cannot be cancelled. */
export function revertingAs(message: string, { tasks }: Context, job: JobControl): Revert {
  const report = (progress: Progress): void => job.report({ ...progress, isUnstoppable: true });
  return (changes, revertedId) => {
    const count = countChanges(changes.library, revertedId);
    if (count < FEWEST_IN_BULK)
      return revertChanges(changes, revertedId, (done) => report({ message, fraction: done / count }));
    const request = { reversalId: changes.id, revertedId, count, message };
    return tasks.run('revertChangeSet', request, { report, signal: new AbortController().signal });
  };
}
