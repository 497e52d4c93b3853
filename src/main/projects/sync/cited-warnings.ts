import type { Problem } from '../../../common/problem.ts';
import type { ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import { deletedKeysOf, linksOfProject, trashedKeysOf } from '../../library/projects/links.ts';
import type { SyncRun } from './run.ts';

/** What only the library can tell of the entries that a paper prints: that one is trashed or deleted, or that two are one work. */
export function warningsOnCited({ library, project, bib }: SyncRun, needed: Set<ResolvedEntry>): Problem[] {
  if (needed.size === 0) return [];
  const trashed = new Set(trashedKeysOf(library, project.id));
  const deleted = new Set(deletedKeysOf(library, project.id));
  const links = linksOfProject(library, project.id).filter(({ inFile }) => inFile);
  const references = new Map(links.map(({ key, referenceId }) => [key, referenceId]));
  const firstKeys = new Map<number, string>();
  const warnings: Problem[] = [];
  for (const {
    entry: { key },
    line,
  } of needed) {
    const warn = (message: string): number =>
      warnings.push({ file: bib.file, line, key, severity: 'warning', message });
    if (trashed.has(key))
      warn(`${key} is cited, but its reference is in the trash. The entry stays in the file, unchecked.`);
    const id = references.get(key);
    if (id === undefined) continue;
    if (deleted.has(key))
      warn(
        `${key} is cited, but its reference was deleted. The entry stays in the file, and editing it there brings it back.`,
      );
    const first = firstKeys.get(id) ?? key;
    firstKeys.set(id, first);
    if (first !== key)
      warn(
        `${first} and ${key} are one work, which is printed twice. Cite it by one of these keys: renaming its key, with a rewrite, does that.`,
      );
  }
  return warnings;
}
