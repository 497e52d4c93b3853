import type { Reversal } from './api/history.ts';
import { plural } from './plural.ts';

/** For an undo or a redo that has changed keys in the library alone. */
export function remarkOnLeftKeys({ leftInFiles = [] }: Reversal): string | undefined {
  const [first] = leftInFiles;
  if (!first) return undefined;
  const projects = [...new Set(leftInFiles.map(({ project }) => `“${project}”`))].join(', ');
  const keys = new Set(leftInFiles.map(({ key }) => key));
  return `The files of ${projects} still have ${keys.size === 1 ? `the key ${first.key}` : plural(keys.size, 'former key')}.`;
}
