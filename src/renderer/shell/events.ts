import type { ShellEvent } from '../../common/bridge.ts';
import type { Notice } from '../../common/events.ts';
import type { App } from '../app/app.svelte.ts';
import type { Toast } from '../app/toasts.svelte.ts';
import { openFiles } from '../review/opening.ts';

function toastFor(app: App, notice: Notice): Toast {
  const { level, message, change, referenceId, projectId, isAboutReview } = notice;
  const actions: NonNullable<Toast['actions']> = [];
  if (isAboutReview) actions.push({ label: 'Review', run: () => app.show({ kind: 'review' }) });
  else if (referenceId) actions.push({ label: 'Show', run: () => app.reveal([referenceId]) });
  else if (projectId)
    actions.push({ label: 'Show', run: () => app.show({ kind: 'project', id: projectId }) });
  if (change) actions.push({ label: 'Undo', run: () => app.undo(change.id) });
  return { level, message, actions, isOver: endOf(app, notice) };
}

function endOf(app: App, { projectId, isAboutConflicts, isAboutReview }: Notice): Toast['isOver'] {
  // On the project's page the notice would only cover the conflicts that it tells of.
  const isOnItsPage = (): boolean => app.page !== undefined && app.project?.id === projectId;
  if (isAboutConflicts)
    return () => isOnItsPage() || !app.overview.projects.find(({ id }) => id === projectId)?.conflictCount;
  const waiting = app.overview.counts.review;
  return isAboutReview && (() => app.overview.counts.review < waiting);
}

/** Whatever was announced while the engine was away has been missed. */
async function catchUp(app: App): Promise<void> {
  const known = app.jobs;
  const listed = await app.call('jobs.list', {});
  // An event that overtook the reply is newer, and may be the only word that a job has ended.
  if (app.jobs === known) app.jobs = listed;
  await app.refresh();
}

export async function handleEvent(app: App, event: ShellEvent): Promise<void> {
  switch (event.type) {
    case 'changed':
      // A job changes the library again and again.
      return app.jobs.length > 0 ? app.refreshInLull() : app.refresh();
    case 'jobs':
      app.jobs = event.jobs;
      return;
    case 'notice':
      if (event.notice.isAboutConflicts ?? event.notice.isAboutReview) await app.refresh();
      return app.toasts.show(toastFor(app, event.notice));
    case 'engine':
      app.engine = event.state;
      app.jobs = [];
      return event.state === 'running' ? catchUp(app) : undefined;
    case 'command':
      return app.dialogs.stack.length === 0 ? app.run(event.id) : undefined;
    case 'open-files':
      return openFiles(app, event.paths);
  }
}
