import type { Difference } from '../../common/api/projects.ts';
import { fieldValue } from '../../common/entry.ts';
import type { Library } from '../library/library.ts';
import {
  linksOfProject,
  linksThatDiffer,
  memoryOf,
  type Link,
  type Memory,
} from '../library/projects/links.ts';
import type { Project } from '../library/projects/projects.ts';
import { findingsOf } from '../library/projects/state.ts';
import { findReference } from '../library/references.ts';
import { toDialect } from '../reference/dialects.ts';
import { isPrintedField } from '../reference/fields.ts';
import { sharedFields } from './outgoing.ts';
import { saySame } from './sync/reconcile.ts';
import { snapshotOf, TYPE } from './sync/snapshots.ts';
import { Terms } from './sync/terms.ts';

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

function ownFields(memory: Memory, isOfInterest: (field: string) => boolean): [string, string][] {
  return Object.entries(memory.file).filter(
    ([field, value]) =>
      value !== fieldValue(memory.library, field) &&
      isOfInterest(field) &&
      !isRendering(memory, field, value),
  );
}

/** Whether anything, printed or not, would go with the entry. */
export function hasOwnValues(memory: Memory): boolean {
  return ownFields(memory, (field) => field !== TYPE && field !== 'crossref').length > 0;
}

function listed({ key, referenceId }: Link, memory: Memory): Difference[] {
  return ownFields(memory, isShown).map(([field, inFile]) => ({
    key,
    field,
    referenceId,
    inFile,
    inLibrary: fieldValue(memory.library, field) ?? null,
  }));
}

/** The printed fields to which an entry gives a value of its own. One that only the library has is not among them. */
export function differencesOf(library: Library, link: Link): Difference[] {
  return link.isSettled ? listed(link, memoryOf(library, link)) : [];
}

export function differencesIn(library: Library, { id, settings }: Project): Difference[] {
  if (settings.direction === 'both' || settings.direction === 'to-file')
    return linksThatDiffer(library, id).flatMap((link) => differencesOf(library, link));
  // The library's edits are held back, so what is remembered of it is out of date.
  const dialect = settings.dialect === 'detect' ? findingsOf(library, id).detected.dialect : settings.dialect;
  return linksOfProject(library, id).flatMap((link) => {
    const reference = link.inFile ? findReference(library, link.referenceId) : undefined;
    if (!reference) return [];
    const memory = memoryOf(library, link);
    const fields = sharedFields(library, reference, settings, !('xdata' in memory.file));
    return listed(link, {
      ...memory,
      library: new Terms(snapshotOf({ ...reference, fields }), memory, dialect).view,
    });
  });
}
