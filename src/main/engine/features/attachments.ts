import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { attachmentMethods } from '../../../common/api/attachments.ts';
import { CarrelError } from '../../../common/errors.ts';
import { cannotRead } from '../../../common/file-errors.ts';
import { plural } from '../../../common/plural.ts';
import { factsOf, readBytes } from '../../documents/file-facts.ts';
import { isSafeToOpen } from '../../documents/openable.ts';
import { awaitsRecognition } from '../../documents/second-look.ts';
import { attachFile, placeFile, withStagedFile } from '../../documents/store.ts';
import {
  attachmentsWithHash,
  pathOfAttachment,
  readAttachment,
  removeAttachment,
  replaceFile,
} from '../../library/attachments.ts';
import { documentState, setStatus } from '../../library/documents.ts';
import { recordChangeSet } from '../../library/history/long-change-sets.ts';
import type { Library } from '../../library/library.ts';
import { readReference } from '../../library/references.ts';
import { feature } from '../feature.ts';
import { readAgain } from '../second-reading.ts';
import { userChange } from '../user-changes.ts';

export const attachments = feature(attachmentMethods, {
  async 'attachments.add'({ referenceId, paths, link }, session) {
    const { key } = readReference(session.library, referenceId);
    const hashes: string[] = [];
    const change = await recordChangeSet(session.library, 'user', async (changes) => {
      for (const file of paths) hashes.push((await attachFile(changes, referenceId, file, link)).hash);
      return `Attached ${paths.length === 1 ? path.basename(paths[0] ?? '') : plural(paths.length, 'file')} to ${key}`;
    });
    await (await session.reading()).read(hashes);
    return { change };
  },

  'attachments.remove': ({ id }, { library }) =>
    userChange(library, (changes) => {
      const attachment = readAttachment(library, id);
      removeAttachment(changes, id);
      return `Removed ${path.basename(attachment.path)}`;
    }),

  async 'attachments.relink'({ id, path: file }, session) {
    const { library } = session;
    const former = readAttachment(library, id);
    const { linked, referenceId } = former;
    const facts = await factsOf(file);
    const isNewDocument = facts.hash !== former.hash && facts.kind !== 'other';
    const isToBeRecognised = isNewDocument && awaitsRecognition(library, former);
    if (isToBeRecognised) refuseIfHeld(library, file, facts.hash, referenceId);
    const relink = (place: () => string): ReturnType<typeof userChange> =>
      userChange(library, (changes) => {
        replaceFile(changes, id, { ...facts, linked, path: place() });
        if (documentState(library, facts.hash)?.status === 'stopped')
          setStatus(library, facts.hash, 'waiting');
        return facts.hash === former.hash
          ? `Relinked ${path.basename(file)}`
          : `Replaced ${path.basename(former.path)} with ${path.basename(file)}`;
      });
    const changed = linked
      ? relink(() => file)
      : await withStagedFile(library, file, facts, (staged) =>
          // Until it is recognised, the reference would name it after the file that it replaces.
          relink(() => placeFile(library, referenceId, staged, isToBeRecognised)),
        );
    if (isToBeRecognised)
      await session.context.inBackground(readAgain(session, id, { replacement: changed.change?.id }).then());
    else await (await session.reading()).read([facts.hash]);
    return changed;
  },

  'attachments.read'({ id, offset, length }, { library }) {
    const file = pathOfAttachment(library, readAttachment(library, id));
    try {
      return { base64: readBytes(file, offset, length).toString('base64'), totalBytes: statSync(file).size };
    } catch (error) {
      throw cannotRead(file, error);
    }
  },

  async 'attachments.open'({ id, reveal }, { library }) {
    const file = pathOfAttachment(library, readAttachment(library, id));
    if (!existsSync(file)) throw new CarrelError('not-found', `${file} is missing. Relink it to open it.`);
    if (!reveal && !isSafeToOpen(file)) {
      throw new CarrelError(
        'invalid-input',
        `${path.basename(file)} might be a program, so Carrel only shows it in its folder.`,
      );
    }
    await (await import('open')).default(reveal ? path.dirname(file) : file);
    return null;
  },
});

/** A second download has often come in through a drop folder already, and would be recognised as its own twin. */
function refuseIfHeld(library: Library, file: string, hash: string, referenceId: number): void {
  const holder = attachmentsWithHash(library, hash)
    .map((attachment) => readReference(library, attachment.referenceId))
    .find(({ id, trashed }) => id !== referenceId && !trashed);
  if (!holder) return;
  throw new CarrelError(
    'conflict',
    `${path.basename(file)} is in your library already, as ${holder.key}. You can move this reference to the trash.`,
  );
}
