import type { ImportReport } from '../../common/api/imports.ts';
import type { App } from '../app/app.svelte.ts';
import { partsOf } from '../app/feature.ts';
import { idOfView, nameOfView } from '../app/views.ts';
import PairsPage from '../duplicates/PairsPage.svelte';
import { baseName } from '../host/paths.ts';
import { askAboutImport, logReferences } from '../literature-reviews/logging.ts';
import { isTextField } from '../ui/text-field.ts';
import ColumnsDialog from './ColumnsDialog.svelte';
import ReportDialog from './ReportDialog.svelte';
import { summarise } from './summary.ts';

interface Origin {
  source: string;
  isLogged?: boolean;
  /** Imports it again, with the records that say more than the library. */
  addDiffering: () => Promise<ImportReport>;
}

/** What is imported while a collection or a tag is shown is filed there. */
export function destination(app: App): { collectionId?: number; tags: string[] } {
  const tag = app.view.kind === 'tag' ? nameOfView(app.view, app.overview) : undefined;
  return { collectionId: idOfView(app.view, 'collection'), tags: tag ? [tag] : [] };
}

/** One reference is sought out. Many are at the top of the table, unless it is sorted or searched. */
async function pointOut(app: App, { ids, added }: ImportReport): Promise<void> {
  const { sort, query } = app.rows.wanted;
  if (ids.length === 1) await app.reveal(ids);
  else if (added > 0 && !sort && !query) await app.selection.goTo(0);
}

/** The two imports have read the same records, in the same order. */
async function compareRecords(app: App, first: ImportReport, second: ImportReport): Promise<void> {
  await app.refresh();
  const pairs = second.ids.flatMap((id, index) => {
    const known = first.ids[index] ?? id;
    return known === id ? [] : [[known, id]];
  });
  if (first.read === second.read && pairs.length > 0 && pairs.length === second.added)
    app.openPage(PairsPage, { pairs });
  else app.run('duplicates.review');
}

/** The report opens by itself only if it has more to say than one line, and would interrupt nothing. */
async function conclude(
  app: App,
  report: ImportReport,
  { source, isLogged = false, addDiffering }: Origin,
): Promise<void> {
  await app.refresh();
  const canLog = !isLogged && report.ids.length > 0 && app.overview.literatureReviews.length > 0;
  const log = canLog ? () => logReferences(app, report.ids, { files: source }) : undefined;
  const compare = async (): Promise<void> => await compareRecords(app, report, await addDiffering());
  const showReport = (): Promise<unknown> => app.dialogs.open(ReportDialog, { report, source, log, compare });
  const isBusy = (): boolean =>
    app.dialogs.stack.length > 0 || app.page !== undefined || isTextField(document.activeElement);
  const isLong =
    report.read !== 1 || [report.problems, report.differing, report.rekeyed].some(({ length }) => length > 0);
  if (!isBusy()) await pointOut(app, report);
  if (isLong && !isBusy()) return void (await showReport());
  const { change } = report;
  app.toasts.show({
    message: summarise(report),
    actions: [
      ...(isLong ? [{ label: 'Report', run: showReport }] : []),
      ...(log && !isLong ? [{ label: 'Log for a review', run: log }] : []),
      ...(change ? [{ label: 'Undo', run: () => app.undo(change.id) }] : []),
    ],
  });
}

export async function importPaths(app: App, paths: string[]): Promise<void> {
  const [first] = paths;
  if (!first) return;
  for (const { take } of paths.length === 1 ? partsOf(app.features, 'fileKinds') : []) {
    if (await take(first)) return;
  }
  const filing = destination(app);
  const reviewId = idOfView(app.view, 'literatureReview');
  const unknown = await app.call('imports.unknownColumns', { paths });
  const columns =
    unknown.length > 0
      ? await app.dialogs.ask<Record<string, string>>()(ColumnsDialog, { unknown })
      : undefined;
  if (unknown.length > 0 && !columns) return;
  const source = paths.length > 1 ? `${baseName(first)} and ${paths.length - 1} more` : baseName(first);
  const log = reviewId === undefined ? undefined : await askAboutImport(app, reviewId, source);
  if (reviewId !== undefined && !log) return;
  const report = await app.call('imports.files', { paths, columns, log, ...filing });
  const addDiffering = (): Promise<ImportReport> =>
    app.call('imports.files', { paths, columns, keepDiffering: true, ...filing });
  await conclude(app, report, { source, isLogged: log !== undefined, addDiffering });
}

export function readText(app: App, text: string): Promise<ImportReport> {
  return app.call('imports.text', { text, ...destination(app) });
}

export function concludeText(app: App, report: ImportReport, text: string): Promise<void> {
  return conclude(app, report, {
    source: 'the pasted text',
    addDiffering: () => app.call('imports.text', { text, keepDiffering: true, ...destination(app) }),
  });
}
