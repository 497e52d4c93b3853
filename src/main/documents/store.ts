import { randomUUID } from 'node:crypto';
import { constants, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { chmod, copyFile, mkdir, open, rm } from 'node:fs/promises';
import path from 'node:path';
import { cannotWrite } from '../../common/file-errors.ts';
import { addAttachment, attachmentFolder, attachmentsOf, pathOfAttachment } from '../library/attachments.ts';
import { renameOnceReleased } from '../library/held-files.ts';
import type { Changes } from '../library/history/changes.ts';
import type { Library } from '../library/library.ts';
import { readReference, wholeEntry } from '../library/references.ts';
import { readSettings } from '../library/settings.ts';
import { extensionOf, factsOf, type FileFacts } from './file-facts.ts';
import { safeFileName, storedName } from './file-names.ts';

const LONGEST_OWN_NAME = 60;
const LARGEST_COMPARED_BYTES = 64 * 1024 ** 2;

/** A copy that is safely on the library's disk, and has no name yet. */
export interface StagedFile extends FileFacts {
  original: string;
  path: string;
  extension: string;
}

/** Runs `work` with a copy of the file. The copy is discarded unless `work` has attached it. */
export async function withStagedFile<Result>(
  library: Library,
  original: string,
  facts: FileFacts,
  work: (staged: StagedFile) => Result | Promise<Result>,
): Promise<Result> {
  const folder = attachmentFolder(library);
  const extension = extensionOf(original).replace(/[^.\w]/g, '');
  const staged = path.join(folder, `.incoming-${randomUUID()}${extension}`);
  try {
    await copySafely(original, staged).catch((error: unknown) => Promise.reject(cannotWrite(folder, error)));
    return await work({ ...facts, original, path: staged, extension });
  } finally {
    await rm(staged, { force: true });
  }
}

export async function copySafely(from: string, to: string): Promise<void> {
  await mkdir(path.dirname(to), { recursive: true });
  await copyFile(from, to, constants.COPYFILE_FICLONE);
  await chmod(to, 0o644);
  const handle = await open(to, 'r+');
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Gives the copy its name and attaches it. Returns the attachment's id. */
export function attachStaged(
  changes: Changes,
  referenceId: number,
  staged: StagedFile,
  evidence?: object,
): number {
  const { library } = changes;
  const { hash, bytes, kind } = staged;
  // The write lock also keeps two processes from choosing one name.
  return library.transaction(() => {
    const name = placeFile(library, referenceId, staged);
    const row = { referenceId, path: name, linked: 0, hash, bytes, kind } as const;
    return addAttachment(changes, { ...row, evidence: evidence ? JSON.stringify(evidence) : null });
  });
}

/** Returns the copy's path within the folder of attachments. No file there is ever replaced by other bytes. */
export function placeFile(
  library: Library,
  referenceId: number,
  staged: StagedFile,
  keepsName = false,
): string {
  const reference = wholeEntry(library, readReference(library, referenceId));
  const byPattern = keepsName
    ? safeFileName(path.parse(staged.original).name.slice(0, LONGEST_OWN_NAME))
    : storedName(reference, readSettings(library).attachmentPattern);
  // A supplement's own name is all that tells it from the others.
  const own =
    staged.kind === 'other' ? ` - ${safeFileName(path.parse(staged.original).name.slice(0, 30))}` : '';
  for (let count = 1; ; count++) {
    const name = `${byPattern}${own}${count > 1 ? ` (${count})` : ''}${staged.extension}`;
    const file = path.join(attachmentFolder(library), name);
    if (existsSync(file) && !holdsSameBytes(file, staged)) continue;
    mkdirSync(path.dirname(file), { recursive: true });
    renameOnceReleased(staged.path, file);
    return name;
  }
}

/** As when an import is undone and then made again. */
function holdsSameBytes(file: string, staged: StagedFile): boolean {
  if (statSync(file).size !== staged.bytes || staged.bytes > LARGEST_COMPARED_BYTES) return false;
  return readFileSync(file).equals(readFileSync(staged.path));
}

/** Copies or links a file to a reference, unless that has these bytes already. */
export async function attachFile(
  changes: Changes,
  referenceId: number,
  file: string,
  link = false,
): Promise<{ id: number; hash: string; isNew: boolean }> {
  const { library } = changes;
  const facts = await factsOf(file);
  const { hash } = facts;
  const known = attachmentsOf(library, referenceId).find(
    (attachment) => attachment.hash === hash && existsSync(pathOfAttachment(library, attachment)),
  );
  if (known) return { id: known.id, hash, isNew: false };
  const id = link
    ? addAttachment(changes, { referenceId, path: file, linked: 1, ...facts, evidence: null })
    : await withStagedFile(library, file, facts, (staged) => attachStaged(changes, referenceId, staged));
  return { id, hash, isNew: true };
}
