import { Changes } from '../../library/history/changes.ts';
import { revertChanges } from '../../library/history/revert.ts';
import { rewind } from '../../library/history/rewind.ts';
import type { TaskHost } from './registry.ts';

interface TakingBack {
  /** The change set that takes the changes back, which the caller has begun. */
  reversalId: number;
  /** How many changes there are to take back. */
  count: number;
  message: string;
}

export async function revertChangeSet(
  { reversalId, revertedId, count, message }: TakingBack & { revertedId: number },
  host: TaskHost,
): Promise<string[]> {
  const changes = new Changes(await host.library(), reversalId);
  return await revertChanges(changes, revertedId, (done) => host.report({ message, fraction: done / count }));
}

export async function rewindLibrary(
  { reversalId, time, message }: TakingBack & { time: number },
  host: TaskHost,
): Promise<string[]> {
  const changes = new Changes(await host.library(), reversalId);
  return await rewind(changes, time, (fraction) => host.report({ message, fraction }));
}
