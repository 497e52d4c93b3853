import { existsSync, statSync } from 'node:fs';
import { CarrelError } from '../../common/errors.ts';
import { databaseFile } from '../library/layout.ts';
import type { Library } from '../library/library.ts';
import { isDamage, isStorageFault } from '../library/storage-errors.ts';

/** Tells when the file under an open library is no longer the one at its path. SQLite would write on to it unaware. */
export class LibraryGuard {
  readonly #file: string;
  readonly #identity: string | undefined;

  constructor(folder: string) {
    this.#file = databaseFile(folder);
    this.#identity = identityOf(this.#file);
  }

  get isInPlace(): boolean {
    return identityOf(this.#file) === this.#identity;
  }
}

function identityOf(file: string): string | undefined {
  const status = statSync(file, { bigint: true, throwIfNoEntry: false });
  return status && `${status.dev}:${status.ino}`;
}

/** For a library that was open before. Opening it now would start an empty one in its place. */
export function refuseIfMoved(folder: string): void {
  if (existsSync(folder)) return;
  throw new CarrelError(
    'library-gone',
    `The folder ${folder} has been moved or deleted while Carrel had it open. Put it back, or quit and open the library where it is now.`,
  );
}

export function versionIfSound(library: Library): string | undefined {
  try {
    return library.version();
  } catch (error) {
    if (isStorageFault(error)) return undefined;
    throw error;
  }
}

/** Damage further in leaves the rest usable. This kind only seems to, while the first pages are in memory. */
export async function isBeyondUse(folder: string, error: unknown): Promise<boolean> {
  return isDamage(error) && !(await import('../library/backups/snapshot.ts')).opensAsLibrary(folder);
}

/** A deleted file lasts while it is open, so nothing of it need be lost. */
export async function rescue(library: Library): Promise<void> {
  if (existsSync(library.folder)) (await import('../library/backups/snapshot.ts')).snapshotThrough(library);
}
