import { existsSync } from 'node:fs';
import path from 'node:path';
import type { FullBackup } from '../../../common/api/backups.ts';
import { CarrelError } from '../../../common/errors.ts';
import { attachmentFolder } from '../attachments.ts';
import { backupsFolder, USER_FOLDERS } from '../layout.ts';
import { isWithin } from '../paths.ts';
import { rememberElsewhere } from './catalogue.ts';
import { Draft } from './draft.ts';
import { copyFiles, userFilesIn, type Report } from './files.ts';
import { withDatabase, writeSnapshot } from './snapshot.ts';

/** The database is copied first. No stored file is ever removed, so all that the copy names is still there afterwards. */
export async function backUpWithFiles(
  libraryFolder: string,
  parent: string = backupsFolder(libraryFolder),
  report: Report,
): Promise<FullBackup> {
  refuseInsideCopied(libraryFolder, parent);
  const at = Date.now();
  const draft = new Draft(parent);
  try {
    const references = writeSnapshot(libraryFolder, draft);
    const linkedFiles = withDatabase(draft.folder, (database) =>
      database.prepare('SELECT count(DISTINCT path) FROM attachment WHERE linked').pluck().get(),
    ) as number;
    await copyFiles(userFilesIn(libraryFolder), libraryFolder, draft.folder, report);
    const missingFiles = countMissing(draft.folder);
    const backup = draft.publish('manual', references, at);
    rememberElsewhere(libraryFolder, backup);
    return { ...backup, linkedFiles, missingFiles };
  } finally {
    draft.discard();
  }
}

function countMissing(folder: string): number {
  const stored = withDatabase(folder, (database) =>
    database.prepare('SELECT DISTINCT path FROM attachment WHERE NOT linked').pluck().all(),
  ) as string[];
  return stored.filter((file) => !existsSync(path.join(attachmentFolder({ folder }), file))).length;
}

/** Every later backup would hold a copy of this one. */
function refuseInsideCopied(libraryFolder: string, parent: string): void {
  const inside = USER_FOLDERS.map((name) => path.join(libraryFolder, name)).find((folder) =>
    isWithin(folder, parent),
  );
  if (inside)
    throw new CarrelError(
      'invalid-input',
      `A backup cannot go inside ${inside}, which it copies. Choose another folder.`,
    );
}
