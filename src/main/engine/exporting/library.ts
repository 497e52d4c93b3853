import { copyFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import type { ExportOptions, ExportReport } from '../../../common/api/exports.ts';
import type { Entry } from '../../../common/entry.ts';
import { cannotRead } from '../../../common/file-errors.ts';
import type { Problem } from '../../../common/problem.ts';
import { safeFileName } from '../../documents/file-names.ts';
import { withParentsLast } from '../../formats/bibtex/tidy-order.ts';
import { VERIFICATION_FIELDS, type ExportedRecord, type Verification } from '../../formats/format.ts';
import { exportFormat, loadWriter } from '../../formats/writers.ts';
import { attachmentsOf, pathOfAttachment } from '../../library/attachments.ts';
import { withParentKeys } from '../../library/keys.ts';
import type { Library } from '../../library/library.ts';
import { ownerOfName } from '../../library/names.ts';
import { keyInProject } from '../../library/projects/links.ts';
import { allChildren, readReference, referenceWithKey, type Reference } from '../../library/references.ts';
import { tagsOf } from '../../library/tags.ts';
import { backUpIfSmall } from '../../projects/files/backups.ts';
import { parentKeysOf } from '../../reference/inheritance.ts';
import { verificationOf } from '../checking/verification.ts';
import type { TaskHost } from '../tasks/registry.ts';
import { shownEntry } from '../views/entry.ts';
import { keepOutOfDropFolders, refuseLinked } from './target.ts';
import { writeRecords } from './write-records.ts';

const REPORT_EVERY = 500;

/** With `projectId`, references go by the keys that they have in that project. */
type Options = ExportOptions & { projectId?: number };

export async function exportText(
  { ids, options }: { ids: number[]; options: Options },
  host: TaskHost,
): Promise<string> {
  const library = await host.library();
  const records = orderOfExport(library, ids, options).map((id) =>
    recordOf(library, readReference(library, id), [], options),
  );
  return [...(await loadWriter(options.format)).write(records, options)].join('');
}

export async function exportFile(
  { ids, path: target, withFiles, ...options }: { ids: number[]; path: string; withFiles: boolean } & Options,
  host: TaskHost,
): Promise<ExportReport> {
  const library = await host.library();
  refuseLinked(library, target);
  const report: ExportReport = { written: 0, filesCopied: 0, problems: [] };
  function* records(): Iterable<ExportedRecord> {
    const order = orderOfExport(library, ids, options);
    for (const id of order) {
      const [index, reference] = [report.written++, readReference(library, id)];
      if (withFiles || index % REPORT_EVERY === 0) {
        host.report({
          message: `Exporting to ${path.basename(target)}`,
          fraction: index / order.length,
        });
      }
      const files = withFiles ? copyFiles(library, reference, target, report.problems) : [];
      report.filesCopied += files.length;
      yield recordOf(library, reference, files, options);
    }
  }
  const replaced = backUpIfSmall(library.folder, target);
  const problems = await writeRecords(target, library.sql.snapshotOf(records()), options);
  await keepOutOfDropFolders(library, target);
  return { ...report, problems: [...report.problems, ...problems], ...(replaced && { replaced }) };
}

/** A `.bib` also needs the entries that the chosen ones inherit from, after them. Only such families are read here. */
function orderOfExport(library: Library, ids: number[], { format }: ExportOptions): number[] {
  const chosen = new Set(ids);
  if (!exportFormat(format).isLatex) return [...chosen];
  const family = new Map(
    allChildren(library)
      .filter((id) => chosen.has(id))
      .map((id) => [id, readReference(library, id)]),
  );
  const parents = new Set<number>();
  for (const { fields } of family.values()) {
    for (const parent of parentKeysOf(fields).flatMap((key) => referenceWithKey(library, key) ?? [])) {
      family.set(parent.id, parent);
      parents.add(parent.id);
    }
  }
  const all = [...chosen.union(parents)];
  const related = all.flatMap((id) => family.get(id) ?? []).map((entry) => ({ entry }));
  const last = withParentsLast(related)
    .map(({ entry }) => entry.id)
    .filter((id) => parents.has(id));
  return all.filter((id) => !parents.has(id)).concat(last);
}

function recordOf(library: Library, reference: Reference, files: string[], options: Options): ExportedRecord {
  const tags = tagsOf(library, reference.id).map(({ name }) => name);
  const record = {
    entry: inProject(library, options.projectId, reference.id, reference),
    whole: inProject(library, options.projectId, reference.id, shownEntry(library, reference)),
    tags,
    notes: reference.notes,
    files,
  };
  return options.withVerification ? verified(record, verificationOf(library, reference)) : record;
}

function inProject(library: Library, projectId: number | undefined, id: number, entry: Entry): Entry {
  if (projectId === undefined) return entry;
  const parentKey = (key: string): string | undefined =>
    keyInProject(library, projectId, ownerOfName(library, key) ?? 0);
  const key = keyInProject(library, projectId, id) ?? entry.key;
  return { ...entry, key, fields: withParentKeys(entry.fields, parentKey) };
}

/** Such fields from an earlier export, imported again, give way to what is known now. */
function verified(record: ExportedRecord, verification: Verification): ExportedRecord {
  const marked = (entry: Entry): Entry => {
    const kept = Object.entries(entry.fields).filter(
      ([name]) => !VERIFICATION_FIELDS.some((own) => own === name),
    );
    return { ...entry, fields: { ...Object.fromEntries(kept), ...verification } };
  };
  return { ...record, entry: marked(record.entry), whole: marked(record.whole), verification };
}

/** Returns the paths of the copies, relative to the folder of `target`. */
function copyFiles(library: Library, { id, key }: Reference, target: string, problems: Problem[]): string[] {
  const names = new Set<string>();
  return attachmentsOf(library, id).flatMap((attachment) => {
    const file = pathOfAttachment(library, attachment);
    const own = safeFileName(path.basename(file));
    // Windows and macOS would take `A.pdf` and `a.pdf` for one file.
    const name = names.has(own.toLowerCase()) ? `${attachment.id} ${own}` : own;
    names.add(name.toLowerCase());
    const relative = path.posix.join(`${path.parse(target).name}-files`, safeFileName(key), name);
    const copy = path.join(path.dirname(target), relative);
    try {
      mkdirSync(path.dirname(copy), { recursive: true });
      copyFileSync(file, copy);
      return [relative];
    } catch (error) {
      problems.push({ file, line: 1, message: cannotRead(file, error).message, severity: 'error', key });
      return [];
    }
  });
}
