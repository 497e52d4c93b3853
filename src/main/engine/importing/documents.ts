import path from 'node:path';
import PQueue from 'p-queue';
import { takeDocument, type TakenDocument } from '../../documents/document-intake.ts';
import { setTrashed } from '../../library/editing.ts';
import { fileUnder } from './filing.ts';
import { isFaultOfFile, type Importing } from './importing.ts';
import { addOutcome } from './report.ts';
import type { SortedFiles } from './sort-files.ts';

/** Recognises the PDFs and images, several at a time. */
export async function importDocuments(
  importing: Importing,
  { documents, failures }: SortedFiles,
): Promise<void> {
  const { session, changes, job } = importing;
  const readers = await session.context.readers();
  const reading = readers.reading(job.signal);
  // One more than there are readers, so that copying overlaps reading.
  const queue = new PQueue({ concurrency: readers.size + 1 });
  let done = 0;
  const take = async (file: string): Promise<void> => {
    job.signal.throwIfAborted();
    job.report({ message: `Recognising ${path.basename(file)}`, fraction: done / documents.length });
    try {
      record(importing, file, await takeDocument(changes, reading, file));
    } catch (error) {
      if (!isFaultOfFile(error)) throw error;
      failures.push({ file, error });
    }
    done += 1;
  };
  // All must have stopped before a failure rolls the change set back.
  const results = await Promise.allSettled(documents.map((file) => queue.add(() => take(file))));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

function record(
  { changes, options, restores, outcome, recognised }: Importing,
  file: string,
  taken: TakenDocument,
): void {
  const { referenceId, result, fault } = taken;
  changes.library.transaction(() => {
    if (restores && setTrashed(changes, referenceId, false)) outcome.restored++;
    fileUnder(changes, referenceId, options);
  });
  if (taken.recognised) recognised.push(taken.recognised);
  addOutcome(outcome, {
    read: 1,
    added: Number(result === 'added'),
    skipped: Number(result !== 'added'),
    attached: Number(result !== 'known'),
    doubtful: Number(taken.isDoubtful),
    ids: [referenceId],
    hashes: [taken.hash],
    problems: fault ? [{ file, line: 1, message: fault, severity: 'warning' }] : [],
  });
}
