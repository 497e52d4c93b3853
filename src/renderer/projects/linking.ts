import type { ResultOf } from '../../common/api/index.ts';
import type { App } from '../app/app.svelte.ts';
import { syncsSince } from './actions.ts';
import LinkDialog from './LinkDialog.svelte';
import LinkedDialog from './LinkedDialog.svelte';

/** Asks what to link, goes to the first project that comes of it, and says what was found. */
export async function linkProject(app: App): Promise<void> {
  const startedAt = Date.now();
  const linked = await app.dialogs.ask<ResultOf<'projects.add'>>()(LinkDialog, {});
  const first = linked?.projects[0];
  if (!first) return;
  await app.refresh();
  await app.show({ kind: 'project', id: first.id });
  const projects = await Promise.all(linked.projects.map(({ id }) => app.call('projects.details', { id })));
  await app.dialogs.open(LinkedDialog, {
    linked,
    projects,
    since: startedAt,
    undo: () => undoLinking(app, linked, startedAt),
  });
}

/** The first sync has given the files what was cited and lacking. That goes back too. */
async function undoLinking(
  app: App,
  { projects, change }: ResultOf<'projects.add'>,
  since: number,
): Promise<void> {
  for (const { id } of projects) {
    await app.call('projects.sync', { id });
    const [latest, ...earlier] = await syncsSince(app, id, since);
    const isAddition = latest?.steps.every(({ side, action }) => side === 'file' && action === 'added');
    if (latest && isAddition && earlier.length === 0)
      await app.call('projects.undoSync', { id, logId: latest.id });
  }
  await app.undo(change?.id);
}
