import { existsSync, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';

/** For a place that the user names. Node's `recursive` tries for ever where a folder that exists answers "no such file". */
export function makeFolders(folder: string): void {
  const parent = path.dirname(path.resolve(folder));
  if (!existsSync(parent) && parent !== path.resolve(folder)) makeFolders(parent);
  try {
    mkdirSync(folder);
  } catch (error) {
    // Windows says EPERM of a drive's root, so the code alone does not tell.
    if (!existsSync(folder) || !statSync(folder).isDirectory()) throw error;
  }
}
