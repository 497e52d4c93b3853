import { CarrelError } from '../../common/errors.ts';
import { changeSetInForce, undo } from '../library/history/undo.ts';
import { linksOfProject, memoryOf, updateLink } from '../library/projects/links.ts';
import { markRedone, markUndone, readLoggedSync, type LoggedStep } from '../library/projects/log.ts';
import { readProject } from '../library/projects/projects.ts';
import { reopenConflicts } from './sync/letting-differ.ts';
import { planRepeat } from './sync/repeating.ts';
import { rememberRewound, withValuesOf } from './sync/snapshots.ts';
import { syncProject, type SyncHost } from './sync/sync-project.ts';
import { refuseFrozen, whileSyncing } from './syncing.ts';

/** Takes back what one sync wrote, on both sides. The fields in which they then differ wait as conflicts. */
export function undoSync(host: SyncHost, projectId: number, logId: number): Promise<{ kept: string[] }> {
  const { library } = host;
  return whileSyncing(host, async () => {
    const project = readProject(library, projectId);
    const { changeSetId, steps, undone } = readLoggedSync(library, projectId, logId);
    if (undone) throw new CarrelError('conflict', 'That sync has been undone already.');
    refuseFrozen(project);
    const renamed = steps.filter(
      ({ side, action, joined }) => side === 'file' && action === 'renamed' && !joined,
    );
    const renames = renamed.map(({ before, after }): [string, string] => [after ?? '', before ?? '']);
    const { kept } = await syncProject(host, project, {
      undo: steps,
      ...(renames.length > 0 && { renames }),
    });
    if (changeSetId !== null && changeSetInForce(library, changeSetId)) {
      kept.push(...((await undo(library, changeSetId))?.kept ?? []));
      holdPulls(host, projectId, steps);
    }
    kept.push(...reopenConflicts(library, projectId, steps));
    markUndone(library, logId);
    await syncProject(host, project);
    return { kept };
  });
}

/** Otherwise the library's old values would count as new edits, and overwrite the file's. */
function holdPulls({ library }: SyncHost, projectId: number, steps: LoggedStep[]): void {
  const links = new Map(linksOfProject(library, projectId).map((link) => [link.id, link]));
  library.transaction(() => {
    for (const { side, action, linkId, field, before, wasStanding } of steps) {
      const link = links.get(linkId);
      if (side !== 'library' || action !== 'changed' || !link || field === undefined) continue;
      const undone = before ? { [field]: before } : {};
      const memory = memoryOf(library, link);
      const standing = { ...memory, library: withValuesOf(memory.library, undone, [field]) };
      updateLink(library, link, {}, wasStanding ? standing : rememberRewound(memory, undone, [field]));
    }
  });
}

/** Asks again for what an undone sync did. The values that it would replace must be the ones that it replaced before. */
export function redoSync(host: SyncHost, projectId: number, logId: number): Promise<{ kept: string[] }> {
  const { library } = host;
  return whileSyncing(host, async () => {
    const project = readProject(library, projectId);
    const { steps, undone } = readLoggedSync(library, projectId, logId);
    if (!undone) throw new CarrelError('conflict', 'That sync has not been undone.');
    refuseFrozen(project);
    await syncProject(host, project);
    const { request, kept } = planRepeat(library, projectId, steps);
    const repeated = await syncProject(host, project, request);
    const pruned = new Set(repeated.steps.filter(({ action }) => action === 'removed').map(({ key }) => key));
    markRedone(library, logId);
    return { kept: [...kept, ...(request.prune ?? []).filter((key) => !pruned.has(key))] };
  });
}
