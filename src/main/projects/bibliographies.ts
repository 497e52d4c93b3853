import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Dialect, Fields } from '../../common/entry.ts';
import { CarrelError } from '../../common/errors.ts';
import type { ResolvedEntry } from '../formats/bibtex/resolve.ts';
import type { Library } from '../library/library.ts';
import { isSamePath } from '../library/paths.ts';
import { readSettings } from '../library/settings.ts';
import { parentKeysOf } from '../reference/inheritance.ts';
import { bibFileOf, readTextFile, type BibFile, type MacroSources } from './files/bib-file.ts';
import type { Manuscript, ScanOptions } from './manuscript/manuscript.ts';
import { foldersOf } from './manuscript/search-path.ts';
import { namedKeysOf } from './named-keys.ts';

export function isSameFile(first: string, second: string): boolean {
  const real = (file: string): string => (existsSync(file) ? realpathSync(file) : path.resolve(file));
  return first === second || isSamePath(real(first), real(second));
}

export function macroSourcesFor(
  library: Library,
  file: string,
  manuscript: Manuscript,
  paths: ScanOptions,
): MacroSources {
  const beside = manuscript.bibliographies.map((other) => path.dirname(other));
  return {
    macros: readSettings(library).macros,
    folders: [...beside, ...foldersOf(paths.bibInputs, path.dirname(file))],
  };
}

/** The documents' bibliographies apart from `file`. */
export function otherBibliographies(manuscript: Manuscript, file: string, sources: MacroSources): BibFile[] {
  return manuscript.bibliographies
    .filter((other) => /\.bib(?:tex|latex)?$/i.test(other) && !isSameFile(other, file))
    .map((other) => bibFileOf(readTextFile(other), sources));
}

/** Finds the entry that a citation means, as the project's own programs would. */
export function entryFinder(
  entries: ResolvedEntry[],
  dialect: Dialect,
): (key: string) => ResolvedEntry | undefined {
  // BibTeX ignores the case of keys. Biber does not, but knows an entry by its `ids` too.
  const normal = (key: string): string => (dialect === 'bibtex' ? key.toLowerCase() : key);
  const byKey = new Map<string, ResolvedEntry>();
  for (const item of dialect === 'biblatex' ? entries : []) {
    for (const alias of item.entry.fields.ids?.split(/[\s,]+/) ?? []) byKey.set(alias, item);
  }
  for (const item of entries.toReversed()) byKey.set(normal(item.entry.key), item);
  return (key) => byKey.get(normal(key));
}

export function dependencyKeysOf(fields: Fields): string[] {
  return [...parentKeysOf(fields), ...namedKeysOf(fields)];
}

/** The entries, and all that they need in order to be printed. */
export function withDependencies(
  entries: Iterable<ResolvedEntry>,
  find: (key: string) => ResolvedEntry | undefined,
): Set<ResolvedEntry> {
  const needed = new Set(entries);
  for (const { entry } of needed) {
    for (const other of dependencyKeysOf(entry.fields).map(find)) if (other) needed.add(other);
  }
  return needed;
}

export function refuseFolders(documents: string[]): void {
  const folder = documents.find((each) => statSync(each, { throwIfNoEntry: false })?.isDirectory());
  if (folder !== undefined)
    throw new CarrelError('invalid-input', `${folder} is a folder. Name the main document in it.`);
}
