import type { Change } from '../../common/api/method.ts';
import type { SyncLogItem } from '../../common/api/projects.ts';
import type { App } from '../app/app.svelte.ts';
import { syncsSince } from '../projects/actions.ts';

export interface NewKey {
  id: number;
  to: string;
}

interface RewritingSync {
  id: number;
  logId: number;
}

function renamesInFile({ steps }: SyncLogItem): boolean {
  return steps.some(({ side, action }) => side === 'file' && action === 'renamed');
}

/** The sync in each project that rewrote its files. */
async function rewritingSyncs(app: App, since: number): Promise<RewritingSync[]> {
  const syncs = app.overview.projects.map(async ({ id }) =>
    (await syncsSince(app, id, since)).filter(renamesInFile).map((sync) => ({ id, logId: sync.id })),
  );
  return (await Promise.all(syncs)).flat();
}

/** Renames. What that rewrites in the projects is undone and redone with it. */
export async function renameKeys(app: App, renames: NewKey[], rewriteProjects: boolean): Promise<void> {
  const startedAt = Date.now();
  const { change } = await app.call('keys.rename', { renames, rewriteProjects });
  await announce(app, change, rewriteProjects ? await rewritingSyncs(app, startedAt) : []);
}

async function announce(app: App, change: Change | null, syncs: RewritingSync[]): Promise<void> {
  await app.refresh();
  const [first] = syncs;
  if (first) {
    app.undoing.offer({
      id: first.logId,
      // Later than the library's change, so that Ctrl+Z comes here first.
      at: Date.now(),
      label: change ? `${change.label}, in your projects too` : 'Rewrote the key in your projects',
      takeBack: () => takeBack(app, syncs, change),
      makeAgain: () => makeAgain(app, syncs, change),
    });
  } else if (change) {
    app.toasts.show({ message: change.label, actions: [{ label: 'Undo', run: () => app.undo(change.id) }] });
  }
}

async function makeAgain(app: App, syncs: RewritingSync[], change: Change | null): Promise<void> {
  const startedAt = Date.now();
  if (change) await app.call('history.redo', {});
  for (const sync of syncs) await app.call('projects.redoSync', sync);
  await announce(app, change, await rewritingSyncs(app, startedAt));
}

async function takeBack(app: App, syncs: RewritingSync[], change: Change | null): Promise<string[]> {
  const kept: string[] = [];
  for (const sync of syncs) kept.push(...(await app.call('projects.undoSync', sync)).kept);
  if (change) kept.push(...((await app.call('history.undo', { changeId: change.id }))?.kept ?? []));
  await app.refresh();
  return kept;
}
