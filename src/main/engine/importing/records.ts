import path from 'node:path';
import type { ImportOptions, UnknownColumn } from '../../../common/api/imports.ts';
import { CarrelError } from '../../../common/errors.ts';
import { attachRecordFiles, keepRecord } from '../../documents/record-intake.ts';
import type { ImportedRecord, ReadResult } from '../../formats/format.ts';
import { detectFormat, readParts } from '../../formats/readers.ts';
import { readSource, sourceOf } from '../../formats/source.ts';
import { ensureCollection } from '../../library/collections.ts';
import { setTrashed } from '../../library/editing.ts';
import { Changes } from '../../library/history/changes.ts';
import { Intake, parentsFirst, type Taken } from '../../library/intake.ts';
import { readSettings } from '../../library/settings.ts';
import type { TaskHost } from '../tasks/registry.ts';
import { fileUnder } from './filing.ts';
import { Lookahead } from './lookahead.ts';
import { macroFoldersOf } from './macro-folders.ts';
import { addOutcome, emptyOutcome, type Outcome } from './report.ts';
import { sortFiles } from './sort-files.ts';

export interface RecordsRequest {
  changeSetId: number;
  file: string;
  /** Pasted text, in place of the file's. */
  text?: string;
  options: ImportOptions;
  /** The user asked for this import, so a match in the trash comes back. */
  restores: boolean;
}

type Report = (message: string, fraction: number) => void;

/** What one part of a file is imported with. */
interface PartWork {
  changes: Changes;
  intake: Intake;
  request: RecordsRequest;
  report: Report;
}

interface Kept {
  record: ImportedRecord;
  taken: Taken;
  isDoubtful: boolean;
  gains: Pick<Outcome, 'restored' | 'annotated'>;
}

/** Imports one bibliography file into a change set that the caller has begun. */
export async function importRecords(request: RecordsRequest, host: TaskHost): Promise<Outcome> {
  const { file, text, options } = request;
  const library = await host.library();
  const source = text === undefined ? readSource(file) : sourceOf(file, Buffer.from(text));
  const parts = readParts(source, {
    columns: options.columns,
    macros: readSettings(library).macros,
    macroFolders: macroFoldersOf(host.environment),
  });
  const changes = new Changes(library, request.changeSetId);
  const outcome = emptyOutcome();
  const claimed = new Set<number>();
  let shareDone = 0;
  for await (const part of parts) {
    const report: Report = (message, fraction) =>
      host.report({ message, fraction: shareDone + fraction * (part.share - shareDone) });
    const entries = part.records.map(({ entry }) => entry);
    const intake = new Intake(changes, entries, options.keepDuplicates, claimed);
    addOutcome(outcome, await importPart({ changes, intake, request, report }, part));
    shareDone = part.share;
  }
  return outcome;
}

async function importPart(work: PartWork, result: ReadResult): Promise<Outcome> {
  const { changes, report, request } = work;
  const { file } = request;
  const outcome = emptyOutcome();
  const kept = await keepRecords(work, result);
  await changes.library.inBatches(result.collections ?? [], (names) => ensureCollection(changes, names));
  for (const [index, { record, taken, isDoubtful, gains }] of kept.entries()) {
    const [added, doubtful] = [Number(taken.isNew), Number(taken.isNew && isDoubtful)];
    const keysMade = Number(taken.isNew && record.entry.key === '');
    addOutcome(outcome, {
      read: 1,
      added,
      skipped: 1 - added,
      doubtful,
      keysMade,
      ...gains,
      ids: [taken.id],
    });
    if (taken.further) outcome.differing.push({ key: taken.key, fields: taken.further });
    if (taken.isNew && keysMade === 0 && taken.key !== record.entry.key)
      outcome.rekeyed.push({ from: record.entry.key, to: taken.key });
    if (!record.files) continue;
    report(`Attaching the files of ${path.basename(file)}`, index / kept.length);
    const { hashes, problems } = await attachRecordFiles(changes, taken, record, file);
    addOutcome(outcome, { attached: hashes.length, hashes, problems });
  }
  const rejects = (result.rejects ?? []).map((reject) => `${reject.trimEnd()}\n\n`).join('');
  addOutcome(outcome, { problems: result.problems, rejects, unknownColumns: result.unknownColumns });
  return outcome;
}

async function keepRecords(
  { changes, intake, report, request: { file, options, restores } }: PartWork,
  { records, rejects = [], problems }: ReadResult,
): Promise<Kept[]> {
  const faults = new Map(rejects.length > 0 ? problems.map(({ key, message }) => [key, message]) : []);
  const damagedKeys = new Set(rejects.map((reject) => /[{(]\s*([^\s,]+)/.exec(reject)?.[1]));
  const kept: Kept[] = [];
  const ordered = parentsFirst(records, ({ entry }) => entry);
  const ahead = new Lookahead(ordered.map(({ entry }) => entry));
  const keep = (record: ImportedRecord): void => {
    const { key } = record.entry;
    const review = damagedKeys.has(key) ? faults.get(key) : undefined;
    const taken = keepRecord(changes, intake, record, {
      review,
      prepared: ahead.next(),
      ifFurther: options.keepDiffering ? 'add' : 'name',
    });
    const isRestored = restores && !taken.isNew && setTrashed(changes, taken.id, false);
    const gains = { restored: Number(isRestored), annotated: Number(taken.hasGainedNotes) };
    fileUnder(changes, taken.id, options);
    kept.push({ record, taken, isDoubtful: review !== undefined, gains });
  };
  await changes.library
    .inBatches(ordered, keep, (done) => report(`Importing ${path.basename(file)}`, done / records.length))
    .finally(() => ahead.close());
  return kept;
}

export async function unknownColumns(paths: string[]): Promise<UnknownColumn[]> {
  const columns = new Map<string, UnknownColumn>();
  for (const { file } of sortFiles(paths).bibliographies) {
    try {
      const source = readSource(file);
      if ((await detectFormat(source)) !== 'table') continue;
      for await (const part of readParts(source, {}))
        for (const column of part.unknownColumns ?? []) columns.set(column.header, column);
    } catch (error) {
      // The import itself will report the file.
      if (!(error instanceof CarrelError)) throw error;
    }
  }
  return [...columns.values()];
}
