import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import type { ImportReport } from '../../../common/api/imports.ts';
import { remarkOnDiffering, remarkOnRekeyed } from '../../../common/import-gains.ts';
import { CarrelError } from '../../../common/errors.ts';
import { cannotWrite } from '../../../common/file-errors.ts';
import type { DropFolder } from '../../../common/settings.ts';
import { factsOf, realPathOf, type FileFacts } from '../../documents/file-facts.ts';
import { copySafely } from '../../documents/store.ts';
import { attachmentsWithHash, pathOfAttachment } from '../../library/attachments.ts';
import { allCollections } from '../../library/collections.ts';
import { recordDropped, wasDropped } from '../../library/dropped-files.ts';
import type { Library } from '../../library/library.ts';
import { allProjects } from '../../library/projects/projects.ts';
import { keyOf } from '../../library/references.ts';
import type { Session } from '../session.ts';
import { isInBackup, isPartOfMore } from './belonging.ts';
import { importFiles } from './import.ts';
import { isFaultOfFile } from './importing.ts';
import { sortFiles } from './sort-files.ts';

/** Imports a finished file from a drop folder, unless its bytes have come that way before. */
export async function takeDropped(
  session: Session,
  folder: DropFolder,
  file: string,
  stamp: string,
): Promise<void> {
  const { library } = session;
  const { bibliographies, documents } = sortFiles([file], false);
  const projects = allProjects(library);
  if (
    bibliographies.length + documents.length === 0 ||
    projects.some((project) => realPathOf(project.file) === file) ||
    isInBackup(file, folder.path)
  )
    return;
  const facts = await factsOf(file);
  try {
    const report = wasDropped(library, facts.hash) ? undefined : await importInto(session, folder, file);
    if (report) announce(session, file, report);
    const moves = folder.mode === 'move' && !isPartOfMore(file, folder.path, projects);
    if (moves && (report?.read ?? documents.length) > 0) await removeOriginal(library, file, facts);
  } catch (error) {
    // Neither a file that cannot be read nor one whose import was cancelled is tried again until it changes.
    const isCancelled =
      error instanceof CarrelError && error.code === 'cancelled' && !session.context.isClosing;
    if (isFaultOfFile(error) || isCancelled) recordDropped(library, file, stamp, '');
    throw error;
  }
  recordDropped(library, file, stamp, facts.hash);
}

function importInto(
  session: Session,
  { collectionId, tag }: DropFolder,
  file: string,
): Promise<ImportReport> {
  const collection = allCollections(session.library).find(({ id }) => id === collectionId);
  const options = {
    keepDuplicates: false,
    collectionId: collection?.id,
    tags: tag === undefined ? [] : [tag],
  };
  return importFiles(session, [file], options, 'drop-folder');
}

function announce({ context, library }: Session, file: string, report: ImportReport): void {
  const { change, problems, ids, read, added } = report;
  const [referenceId] = ids;
  const name = path.basename(file);
  const key = read === 1 && referenceId !== undefined ? keyOf(library, referenceId) : undefined;
  if (change) {
    const aboutOne = added > 0 ? `Added ${key} from ${name}` : `Attached ${name} to ${key}`;
    const isAboutOne = key !== undefined && added + report.attached > 0;
    context.notify({ level: 'info', message: isAboutOne ? aboutOne : change.label, change, referenceId });
  }
  for (const remark of [remarkOnDiffering(report), remarkOnRekeyed(report)])
    if (remark) context.notify({ level: 'info', message: `${name}: ${remark}` });
  const fault = problems.find(({ severity }) => severity === 'error' || report.doubtful > 0);
  const place = fault && fault.line > 1 ? `${name}, line ${fault.line}` : name;
  const about = report.doubtful > 0 && { isAboutReview: true as const };
  if (fault) context.notify({ level: 'error', message: `${place}: ${fault.message}`, referenceId, ...about });
}

/** Only once a copy with the same bytes is in the library's folder, and never a file that is itself attached. */
async function removeOriginal(library: Library, file: string, { hash, kind }: FileFacts): Promise<void> {
  const attachments = attachmentsWithHash(library, hash);
  if (attachments.some((attachment) => realPathOf(pathOfAttachment(library, attachment)) === file)) return;
  const stored = attachments.filter(({ linked }) => !linked);
  const archived = path.join(
    library.folder,
    'backups',
    'imported',
    `${hash.slice(0, 8)} ${path.basename(file)}`,
  );
  const copy =
    kind === 'other'
      ? archived
      : stored.map((attachment) => pathOfAttachment(library, attachment)).find((one) => existsSync(one));
  if (copy === undefined) return;
  try {
    if (copy === archived) await copySafely(file, archived);
    if ((await factsOf(copy)).hash === (await factsOf(file)).hash) await rm(file);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}
