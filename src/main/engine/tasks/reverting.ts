import { Changes } from '../../library/history/changes.ts';
import { revertChanges } from '../../library/history/revert.ts';
import type { TaskHost } from './registry.ts';

interface RevertRequest {
  /** The change set that takes the other back, which the caller has begun. */
  reversalId: number;
  revertedId: number;
  /** How many changes that has. */
  count: number;
  message: string;
}

export async function revertChangeSet(
  { reversalId, revertedId, count, message }: RevertRequest,
  host: TaskHost,
): Promise<string[]> {
  const changes = new Changes(await host.library(), reversalId);
  return await revertChanges(changes, revertedId, (done) => host.report({ message, fraction: done / count }));
}
