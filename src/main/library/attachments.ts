import path from 'node:path';
import { CarrelError } from '../../common/errors.ts';
import { readRow, type Changes } from './history/changes.ts';
import type { Library } from './library.ts';
import type { AttachmentRow } from './rows.ts';

export function attachmentFolder(library: Pick<Library, 'folder'>): string {
  return path.join(library.folder, 'attachments');
}

export function pathOfAttachment(
  library: Library,
  attachment: Pick<AttachmentRow, 'path' | 'linked'>,
): string {
  return attachment.linked ? attachment.path : path.join(attachmentFolder(library), attachment.path);
}

export function readAttachment(library: Library, id: number): AttachmentRow {
  const attachment = readRow(library, 'attachment', id);
  if (!attachment) throw new CarrelError('not-found', 'That attachment is no longer in the library.');
  return attachment;
}

export function attachmentsOf(library: Library, referenceId: number): AttachmentRow[] {
  return library.sql.rows('SELECT * FROM attachment WHERE referenceId = ? ORDER BY id', referenceId);
}

export function attachmentsWithHash(library: Library, hash: string): AttachmentRow[] {
  return library.sql.rows('SELECT * FROM attachment WHERE hash = ? ORDER BY id', hash);
}

/** A PDF or an image also joins the documents that wait to be read. */
export function addAttachment(changes: Changes, attachment: Omit<AttachmentRow, 'id'>): number {
  return changes.library.transaction(() => {
    awaitReading(changes.library, attachment);
    return changes.insert('attachment', attachment);
  });
}

export function replaceFile(
  changes: Changes,
  id: number,
  file: Omit<AttachmentRow, 'id' | 'referenceId' | 'evidence'>,
): void {
  awaitReading(changes.library, file);
  changes.update('attachment', id, file);
}

export function removeAttachment(changes: Changes, id: number): void {
  changes.deleteWhere('highlight', 'attachmentId', id);
  changes.delete('attachment', id);
}

function awaitReading(library: Library, { hash, kind }: Pick<AttachmentRow, 'hash' | 'kind'>): void {
  if (kind !== 'other')
    library.sql.run("INSERT OR IGNORE INTO document (hash, status) VALUES (?, 'waiting')", hash);
}
