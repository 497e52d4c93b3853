// SQLite does not tell a writer that another is waiting for it, so the other leaves a note: an empty file.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { onceReleased } from './held-files.ts';
import { lockFile } from './locks.ts';

const NOTE = 'waiting';

export function askForTurn(folder: string): void {
  const file = lockFile(folder, NOTE);
  if (existsSync(file)) return;
  mkdirSync(path.dirname(file), { recursive: true });
  onceReleased(() => writeFileSync(file, ''));
}

/** Takes the note away, so one that was left by a writer who has gone costs a single short batch. */
export function takeRequestForTurn(folder: string): boolean {
  const file = lockFile(folder, NOTE);
  if (!existsSync(file)) return false;
  onceReleased(() => rmSync(file, { force: true }));
  return true;
}
