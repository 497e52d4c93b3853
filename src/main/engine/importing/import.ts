import path from 'node:path';
import type { Cause } from '../../../common/api/history.ts';
import type { ImportOptions, ImportReport } from '../../../common/api/imports.ts';
import { plural } from '../../../common/plural.ts';
import { readCollection } from '../../library/collections.ts';
import type { Changes } from '../../library/history/changes.ts';
import { recordChangeSet } from '../../library/history/long-change-sets.ts';
import { readLiteratureReview } from '../../library/literature-reviews/reviews.ts';
import { logSearch } from '../../library/literature-reviews/searches.ts';
import { revertingAs } from '../reverting.ts';
import type { Session } from '../session.ts';
import { isFaultOfFile, type Importing } from './importing.ts';
import { addOutcome, emptyOutcome, type Outcome } from './report.ts';
import { sortFiles, type SortedFiles } from './sort-files.ts';

const PASTED_TEXT = 'the pasted text';

/** Files of any kind and folders of them, as one change set. Throws if not one of them could be read. */
export function importFiles(
  session: Session,
  paths: string[],
  options: ImportOptions,
  cause: Cause,
): Promise<ImportReport> {
  const name = paths.length === 1 ? path.basename(paths[0] ?? '') : plural(paths.length, 'file');
  return runImport(session, { name, options, cause }, async (importing) => {
    const files = sortFiles(paths, cause === 'user');
    await importBibliographies(importing, files);
    if (files.documents.length > 0) await (await import('./documents.ts')).importDocuments(importing, files);
    const [failure] = files.failures;
    if (failure && files.failures.length === paths.length && importing.outcome.read === 0)
      throw failure.error;
    for (const { file, error } of files.failures) {
      importing.outcome.problems.push({ file, line: 1, message: error.message, severity: 'error' });
    }
  });
}

export function importText(session: Session, text: string, options: ImportOptions): Promise<ImportReport> {
  return runImport(session, { name: PASTED_TEXT, options, cause: 'user' }, (importing) =>
    importSource(importing, PASTED_TEXT, text),
  );
}

async function runImport(
  session: Session,
  { name, options, cause }: { name: string; options: ImportOptions; cause: Cause },
  work: (importing: Importing) => Promise<void>,
): Promise<ImportReport> {
  const { library, context } = session;
  if (options.collectionId !== undefined) readCollection(library, options.collectionId);
  if (options.log) readLiteratureReview(library, options.log.literatureReviewId);
  const outcome = emptyOutcome();
  const recognised: Importing['recognised'] = [];
  const change = await context.jobs.run(`Importing ${name}`, (job) => {
    const write = async (changes: Changes): Promise<string> => {
      await work({ session, changes, job, options, restores: cause === 'user', outcome, recognised });
      if (options.log) await logSearch(changes, { ...options.log, files: name }, outcome.ids);
      job.signal.throwIfAborted();
      return labelOf(outcome, name);
    };
    return recordChangeSet(
      library,
      cause,
      write,
      revertingAs(`Taking back the import of ${name}`, context, job),
      `Importing ${name}`,
    );
  });
  const { hashes, ...report } = outcome;
  if (hashes.length > 0) await (await session.reading()).read(hashes);
  if (change && recognised.length > 0) {
    const { completeRecognised } = await import('../online/completing.ts');
    await context.inBackground(completeRecognised(session, recognised, change.id));
  }
  return { ...report, change };
}

function labelOf({ added, attached }: Outcome, name: string): string {
  if (added > 0) return `Imported ${plural(added, 'reference')} from ${name}`;
  return attached > 0 ? `Attached ${name}` : `Imported ${name} again`;
}

async function importBibliographies(
  importing: Importing,
  { bibliographies, failures }: SortedFiles,
): Promise<void> {
  for (const { file, isExpected } of bibliographies) {
    try {
      await importSource(importing, file);
    } catch (error) {
      if (!isFaultOfFile(error)) throw error;
      if (isExpected || error.code !== 'unknown-format') failures.push({ file, error });
    }
  }
}

async function importSource(importing: Importing, file: string, text?: string): Promise<void> {
  const { session, changes, job, options, restores, outcome } = importing;
  const request = { changeSetId: changes.id, file, text, options, restores };
  addOutcome(outcome, await session.context.tasks.run('importRecords', request, job));
}
