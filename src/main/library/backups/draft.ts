import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import path from 'node:path';
import type { Backup, BackupKind } from '../../../common/api/backups.ts';
import { cannotWrite } from '../../../common/file-errors.ts';
import { localTime } from '../../../common/local-time.ts';
import { filesUnder, sizeOfFile } from '../disk.ts';
import { renameOnceReleased } from '../held-files.ts';
import { DATABASE_NAME } from '../layout.ts';
import { FACTS_NAME } from './catalogue.ts';
import { makeFolders } from '../folders.ts';

const DRAFT_PREFIX = '.carrel-unfinished-';
/** No backup takes this long, so its writer has died. */
const ABANDONED_MS = 24 * 3_600_000;

/** A hidden folder that becomes a backup in one rename, so that half a backup is never taken for one. */
export class Draft {
  readonly folder: string;

  constructor(parent: string) {
    this.folder = path.join(parent, DRAFT_PREFIX + randomUUID());
    try {
      makeFolders(this.folder);
      removeAbandonedDrafts(parent);
    } catch (error) {
      throw cannotWrite(parent, error);
    }
  }

  publish(kind: BackupKind, references: number | null, at: number = Date.now()): Backup {
    const names = filesUnder(this.folder);
    const bytes = names.reduce((sum, name) => sum + sizeOfFile(path.join(this.folder, name)), 0);
    const files = names.filter((name) => !name.startsWith(DATABASE_NAME)).length;
    const facts = { at, kind, references, files, bytes };
    const target = freePath(path.dirname(this.folder), `carrel-${timeInName(at)}-${kind}`);
    try {
      fs.writeFileSync(path.join(this.folder, FACTS_NAME), JSON.stringify(facts), { flush: true });
      renameOnceReleased(this.folder, target);
    } catch (error) {
      throw cannotWrite(target, error);
    }
    return { path: target, ...facts };
  }

  /** Removes what has not been published. */
  discard(): void {
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

function timeInName(time: number): string {
  return localTime(time).replaceAll(':', '').replace(' ', '-');
}

function freePath(parent: string, name: string): string {
  for (let count = 1; ; count++) {
    const candidate = path.join(parent, count === 1 ? name : `${name}-${count}`);
    if (!fs.existsSync(candidate)) return candidate;
  }
}

function removeAbandonedDrafts(parent: string): void {
  for (const name of fs.readdirSync(parent).filter((item) => item.startsWith(DRAFT_PREFIX))) {
    const folder = path.join(parent, name);
    const writtenAt = fs.statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - writtenAt > ABANDONED_MS) fs.rmSync(folder, { recursive: true, force: true });
  }
}
