import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { ExportOptions } from '../../../common/api/exports.ts';
import { cannotWrite } from '../../../common/file-errors.ts';
import type { Problem } from '../../../common/problem.ts';
import type { ExportedRecord } from '../../formats/format.ts';
import { exportFormat, loadWriter } from '../../formats/writers.ts';
import { writeOutput } from './output.ts';
import { makeFolders } from '../../library/folders.ts';

/** Writes a file or, for a format that is a folder, one file for each record. */
export async function writeRecords(
  target: string,
  records: Iterable<ExportedRecord>,
  options: ExportOptions,
): Promise<Problem[]> {
  if (exportFormat(options.format).isFolder) return await writeNotes(target, records, options);
  writeOutput(target, (await loadWriter(options.format)).write(records, options));
  return [];
}

/** People write in these notes, so one that is already there is never replaced. */
async function writeNotes(
  folder: string,
  records: Iterable<ExportedRecord>,
  options: ExportOptions,
): Promise<Problem[]> {
  const { obsidianNote } = await import('../../formats/obsidian/notes.ts');
  try {
    makeFolders(folder);
  } catch (error) {
    throw cannotWrite(folder, error);
  }
  const problems: Problem[] = [];
  for (const record of records) {
    const { name, text } = obsidianNote(record, options);
    const file = path.join(folder, name);
    if (!existsSync(file)) writeOutput(file, [text]);
    else if (readFileSync(file, 'utf8') !== text) {
      const message =
        'This note is already there with other text, and was left as it is. Delete it to have it written anew.';
      problems.push({ file, line: 1, message, severity: 'warning', key: record.entry.key });
    }
  }
  return problems;
}
