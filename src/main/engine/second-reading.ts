import { existsSync } from 'node:fs';
import path from 'node:path';
import { CarrelError } from '../../common/errors.ts';
import { examine, storeExamined } from '../documents/examined.ts';
import { ocrOptionsOf } from '../documents/ocr-settings.ts';
import { applySecondLook } from '../documents/second-look.ts';
import { pathOfAttachment, readAttachment } from '../library/attachments.ts';
import { resetDocument } from '../library/documents.ts';
import { reversalOf } from '../library/history/change-sets.ts';
import type { Library } from '../library/library.ts';
import type { Session } from './session.ts';

export function fileOf(library: Library, id: number): string {
  const file = pathOfAttachment(library, readAttachment(library, id));
  if (!existsSync(file)) throw new CarrelError('not-found', `${file} is missing. Relink it to read it.`);
  return file;
}

/** What was read before stays unless the file can be read now. */
export async function readAgain(
  session: Session,
  id: number,
  { password, replacement }: { password?: string; replacement?: number } = {},
): Promise<null> {
  const { library, context } = session;
  const { hash } = readAttachment(library, id);
  const request = { path: fileOf(library, id), password };
  const examined = await context.jobs.run(`Reading ${path.basename(request.path)}`, async ({ signal }) =>
    examine((await context.readers()).reading(signal), request, ocrOptionsOf(library)),
  );
  if (examined.status !== 'read') {
    const isWrongPassword = examined.cause === 'encrypted' && password !== undefined;
    if (isWrongPassword) throw new CarrelError('invalid-input', 'That password does not open this PDF.');
    throw new CarrelError('unreadable', examined.reason);
  }
  const attachment = readAttachment(library, id);
  // It has been replaced meanwhile, or that has been undone.
  if (attachment.hash !== hash) return null;
  library.transaction(() => {
    resetDocument(library, attachment.hash);
    storeExamined(library, attachment.hash, examined);
    const isOpen = replacement !== undefined && reversalOf(library, replacement) === undefined;
    applySecondLook(library, attachment, examined.recognition, isOpen ? replacement : undefined);
  });
  await (await session.reading()).read([attachment.hash], password);
  return null;
}
