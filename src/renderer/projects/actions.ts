import type { ProjectDetails, ProjectSummary, SyncLogItem, SyncReport } from '../../common/api/projects.ts';
import { plural } from '../../common/plural.ts';
import { remarkOnRemoved } from '../../common/removed-fields.ts';
import type { App } from '../app/app.svelte.ts';
import { remarkOnKept } from '../app/kept.ts';
import { baseName } from '../host/paths.ts';
import SubmissionDialog from './SubmissionDialog.svelte';

export type Keep = 'file' | 'library' | 'both';

/** The project's syncs from that moment on that can be undone, newest first. */
export async function syncsSince(app: App, id: number, moment: number): Promise<SyncLogItem[]> {
  const { log } = await app.call('projects.details', { id });
  return log.filter(({ at, canUndo }) => at >= moment && canUndo);
}

async function takeBack(app: App, id: number, logId: number): Promise<string[]> {
  app.undoing.forget(logId);
  const { kept } = await app.call('projects.undoSync', { id, logId });
  await app.refresh();
  return kept;
}

export async function undoSync(app: App, id: number, logId: number): Promise<void> {
  app.toasts.show({ message: `Undid the sync${remarkOnKept(await takeBack(app, id, logId))}` });
}

/** Runs something that syncs, says what came of it, and offers Undo where one sync did it all. Ctrl+Z leaves a plain sync alone. */
async function announceSync(
  app: App,
  id: number,
  act: () => Promise<string>,
  isPlain = false,
): Promise<void> {
  const startedAt = Date.now();
  const message = await act();
  const [[sync, ...others]] = await Promise.all([syncsSince(app, id, startedAt), app.refresh()]);
  if (!sync || others.length > 0) return app.toasts.show({ message });
  if (isPlain)
    return app.toasts.show({ message, actions: [{ label: 'Undo', run: () => undoSync(app, id, sync.id) }] });
  app.undoing.offer({
    id: sync.id,
    at: sync.at,
    label: message,
    takeBack: () => takeBack(app, id, sync.id),
    makeAgain: () =>
      announceSync(app, id, async () => {
        const { kept } = await app.call('projects.redoSync', { id, logId: sync.id });
        return kept.length > 0 ? `Redone in part${remarkOnKept(kept)}` : message;
      }),
  });
}

export function syncNow(app: App, { id, file, state, summary }: ProjectSummary): Promise<void> {
  const carry = async (): Promise<string> => {
    if (state === 'frozen') return summary;
    const report = await app.call('projects.sync', { id });
    const { toFile = 0, toLibrary = 0, removed } = report.projects[0] ?? {};
    const carried = [
      toFile > 0 && `${plural(toFile, 'change')} to ${baseName(file)}`,
      toLibrary > 0 && `${plural(toLibrary, 'change')} to the library`,
    ].filter(Boolean);
    return carried.length > 0
      ? `Carried ${carried.join(' and ')}${remarkOnRemoved(removed)}`
      : idleMessage(report, 'Nothing to carry');
  };
  return announceSync(app, id, carry, true);
}

function idleMessage({ problems }: SyncReport, start: string): string {
  const error = problems.find(({ severity }) => severity === 'error');
  return error ? `${start}. ${baseName(error.file)}, line ${error.line}: ${error.message}` : start;
}

export function addToProject(app: App, { id, file }: ProjectSummary, ids: number[]): Promise<void> {
  return announceSync(app, id, async () => {
    const report = await app.call('projects.addReferences', { id, ids });
    const wasWritten = report.projects.some(({ toFile }) => toFile > 0);
    return wasWritten
      ? `Added to ${baseName(file)}`
      : idleMessage(report, `Nothing was added to ${baseName(file)}`);
  });
}

export function prune(app: App, { id, file }: ProjectDetails, keys: string[]): Promise<void> {
  return announceSync(app, id, async () => {
    const report = await app.call('projects.prune', { id, keys });
    const count = report.projects[0]?.pruned?.length ?? 0;
    if (count === 0) return idleMessage(report, 'Nothing was pruned: what is damaged or still needed stays');
    const own = report.projects[0]?.prunedWithOwnValues?.length ?? 0;
    const remark = own > 0 ? `, ${own} with values that your library lacks` : '';
    const caveat = report.projects[0]?.caveat;
    return `Pruned ${plural(count, 'entry', 'entries')} from ${baseName(file)}${remark}${caveat ? `. ${caveat}` : ''}`;
  });
}

export function resolveConflicts(
  app: App,
  id: number,
  conflicts: { key: string; field: string }[],
  keep: Keep,
): Promise<void> {
  return announceSync(app, id, async () => {
    const choices = conflicts.map(({ key, field }) => ({ key, field, keep }));
    const report = await app.call('projects.resolveConflicts', { id, choices });
    const open = new Set(report.conflicts.map(({ key, field }) => `${key} ${field}`));
    const count = conflicts.filter(({ key, field }) => !open.has(`${key} ${field}`)).length;
    return count > 0 ? `Resolved ${plural(count, 'conflict')}` : idleMessage(report, 'Nothing was resolved');
  });
}

export function takeSide(
  app: App,
  id: number,
  fields: { key: string; field: string }[],
  keep: Keep,
): Promise<void> {
  return announceSync(app, id, async () => {
    const choices = fields.map(({ key, field }) => ({ key, field, keep }));
    const report = await app.call('projects.resolveConflicts', { id, choices });
    const { toFile = 0, toLibrary = 0 } = report.projects[0] ?? {};
    if (toFile + toLibrary === 0) return idleMessage(report, 'Nothing was changed');
    return `Took ${plural(toFile + toLibrary, 'value')} from the ${keep}`;
  });
}

/** Writes the cited entries alone to a file of the user's choice. Private fields are never among them. */
export async function writeSubmission(app: App, id: number): Promise<void> {
  const { documents, settings } = await app.call('projects.details', { id });
  if (documents.length === 0) {
    return app.toasts.show({ message: 'Add the main document in the project’s settings first' });
  }
  const [path] = await app.host.choosePaths({
    kind: 'save',
    title: 'Write a .bib for a submission',
    extensions: ['bib'],
    suggestedName: 'submission.bib',
  });
  if (!path) return;
  const { dialect, characters, omittedFields } = settings;
  const { written, missing, problems } = await app.call('projects.source', {
    documents,
    path,
    minimal: true,
    settings: { dialect, characters, omittedFields },
  });
  const message = `Wrote ${plural(written, 'entry', 'entries')} to ${baseName(path)}`;
  if (missing.length + problems.length === 0) app.toasts.show({ message });
  else await app.dialogs.open(SubmissionDialog, { title: message, missing, problems });
}

export async function unlink(app: App, id: number): Promise<void> {
  await app.change('projects.remove', { id });
  app.closePage();
}
