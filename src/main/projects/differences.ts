import type { Difference } from '../../common/api/projects.ts';
import { fieldValue } from '../../common/entry.ts';
import type { Library } from '../library/library.ts';
import { linksThatDiffer, memoryOf, type Link, type Memory } from '../library/projects/links.ts';
import { toDialect } from '../reference/dialects.ts';
import { isPrintedField } from '../reference/fields.ts';
import { saySame } from './sync/reconcile.ts';
import { TYPE } from './sync/snapshots.ts';

const DATES_AND_IDENTIFIERS = new Set(['year', 'month', 'date', 'doi', 'url', 'eprint', 'isbn']);

function isShown(field: string): boolean {
  return isPrintedField(field) || DATES_AND_IDENTIFIERS.has(field);
}

/** Whether the value is the library's, as Carrel might write it. */
function isRendering({ file, library, isAdded }: Memory, field: string, value: string): boolean {
  const { [TYPE]: type = '', ...fields } = library;
  const isFromParent = isAdded && field === 'booktitle' && 'crossref' in file && !(field in fields);
  if (isFromParent || saySame(field, value, fieldValue(fields, field))) return true;
  return (['bibtex', 'biblatex'] as const).some((dialect) =>
    saySame(field, value, fieldValue(toDialect({ key: '', type, fields }, dialect).fields, field)),
  );
}

/** The printed fields to which an entry gives a value of its own. One that only the library has is not among them. */
export function differencesOf(library: Library, link: Link): Difference[] {
  if (!link.isSettled) return [];
  const { key, referenceId } = link;
  const memory = memoryOf(library, link);
  return Object.entries(memory.file).flatMap(([field, inFile]) => {
    const inLibrary = fieldValue(memory.library, field);
    if (inFile === inLibrary || !isShown(field) || isRendering(memory, field, inFile)) return [];
    return { key, field, referenceId, inFile, inLibrary: inLibrary ?? null };
  });
}

export function differencesIn(library: Library, projectId: number): Difference[] {
  return linksThatDiffer(library, projectId).flatMap((link) => differencesOf(library, link));
}
