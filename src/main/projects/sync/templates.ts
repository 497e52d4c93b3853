import { fieldValue, type Fields } from '../../../common/entry.ts';
import { editReference } from '../../library/editing.ts';
import type { Changes } from '../../library/history/changes.ts';
import { removeAlias, setKey } from '../../library/keys.ts';
import type { Library } from '../../library/library.ts';
import { aliasesOf, ownerOfName } from '../../library/names.ts';
import {
  linksOfReference,
  memoryOf,
  type Copying,
  type Link,
  type Memory,
} from '../../library/projects/links.ts';
import { findReference, keyOf, type Reference } from '../../library/references.ts';
import { doiOf } from '../../reference/identifiers.ts';
import { citableKey } from '../../reference/keys/validity.ts';
import { countChangedMarks, marksOf, titleChange, type TitleChange } from './sameness.ts';
import { differingNames, snapshotOf, TYPE } from './snapshots.ts';

// People write a new entry over a copy of an old one: field by field, saving as they go.

/** After this long the entry is taken to be what it says, and a new title is a correction. */
const FILLING_IN_MS = 24 * 60 * 60 * 1000;

/** How many further signs make it another work. A new key is one, and so is each mark that has changed. */
const SIGNS_NEEDED: Readonly<Record<TitleChange, number>> = {
  unlike: 1,
  reworded: 2,
  resized: 3,
  respelt: Infinity,
};

export function beginCopying(fields: Fields): Copying {
  const { title = '' } = fields;
  return { at: Date.now(), title, marks: marksOf(fields), doi: doiOf(fields), hasNewKey: false, changed: {} };
}

/** Whether the edits since the copy was made add up to another work. */
export function hasLeftTemplate(memory: Memory, now: Fields, isRekeyed: boolean): boolean {
  const copying = recentCopying(memory);
  if (!copying?.title || !now.title) return false;
  const change = titleChange(copying.title, now.title);
  if (change === 'resized' && copying.doi !== undefined && copying.doi === doiOf(now)) return false;
  const signs = countChangedMarks(copying.marks, now) + Number(copying.hasNewKey || isRekeyed);
  return signs >= SIGNS_NEEDED[change];
}

/** What pairing is to go by. A twin's reference is the entry's to overwrite only while it is new and nothing else uses it. */
export function recall(library: Library, link: Link): Memory {
  const { isTwin, ...memory } = memoryOf(library, link);
  const isOwn = isTwin && isFreshAndOwn(library, link.referenceId);
  return isOwn ? { ...memory, isTwin } : memory;
}

export function recentCopying({ copying }: Memory): Copying | undefined {
  return copying && Date.now() - copying.at < FILLING_IN_MS ? copying : undefined;
}

/** `memory.copying` once an edit of the entry has turned the reference `before` into `after`. */
export function copyingAfter(memory: Memory, before: Reference, after: Reference): Copying | undefined {
  const copying = recentCopying(memory);
  if (!copying) return undefined;
  const [was, now] = [snapshotOf(before), snapshotOf(after)];
  const changed = new Map(Object.entries(copying.changed));
  for (const name of differingNames(was, now)) {
    const first = changed.get(name)?.before ?? fieldValue(was, name) ?? '';
    changed.set(name, { before: first, after: fieldValue(now, name) ?? '' });
  }
  return { ...copying, changed: Object.fromEntries(changed) };
}

/** The entry has turned out to be another work, so the reference that it was copied from is put back as it was. */
export function releaseTemplate(changes: Changes, link: Link, { changed, alias }: Copying): void {
  const reference = findReference(changes.library, link.referenceId);
  if (!reference) return;
  const now = snapshotOf(reference);
  const { [TYPE]: type, ...fields } = Object.fromEntries(
    Object.entries(changed)
      .filter(([name, { after }]) => after === (fieldValue(now, name) ?? ''))
      .map(([name, { before }]) => [name, before]),
  );
  editReference(changes, reference.id, { type, fields });
  if (alias !== undefined && aliasesOf(changes.library, reference.id).includes(alias))
    removeAlias(changes, alias);
}

function isFreshAndOwn(library: Library, referenceId: number): boolean {
  const addedAt = library.sql.value<number>('SELECT addedAt FROM reference WHERE id = ?', referenceId) ?? 0;
  return Date.now() - addedAt < FILLING_IN_MS && linksOfReference(library, referenceId).length === 1;
}

/** What is remembered once the entry's key has been changed in the file. A makeshift key that nothing else uses follows it. */
export function followNewKey(changes: Changes, { referenceId }: Link, memory: Memory, key: string): Memory {
  const { library } = changes;
  const { makeshiftKey, ...rest } = memory;
  const isMakeshift = makeshiftKey !== undefined && keyOf(library, referenceId) === makeshiftKey;
  if (!isMakeshift || !isFreshAndOwn(library, referenceId))
    return { ...rest, copying: { ...(recentCopying(memory) ?? beginCopying(memory.file)), hasNewKey: true } };
  if (ownerOfName(library, key) !== undefined || citableKey(key) !== key) return memory;
  setKey(changes, referenceId, key);
  // The key may be half typed.
  return { ...rest, makeshiftKey: key };
}
