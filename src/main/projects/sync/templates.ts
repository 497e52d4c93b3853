import { fieldValue } from '../../../common/entry.ts';
import { editReference } from '../../library/editing.ts';
import type { Changes } from '../../library/history/changes.ts';
import { removeAlias } from '../../library/keys.ts';
import { aliasesOf } from '../../library/names.ts';
import type { Link, Memory, Rekeying } from '../../library/projects/links.ts';
import { findReference, type Reference } from '../../library/references.ts';
import { differingNames, snapshotOf, TYPE } from './snapshots.ts';

// People write a new entry over a copy of an old one: a new key first, then field by field, saving as they go.

/** After this long the entry is taken to be what it says, and a new title is a correction. */
const FILLING_IN_MS = 24 * 60 * 60 * 1000;

export function beginRekeying({ fields }: Reference, madeAlias: boolean): Rekeying {
  return { at: Date.now(), title: fields.title ?? '', madeAlias, changed: {} };
}

export function recentRekeying({ rekeying }: Memory): Rekeying | undefined {
  return rekeying && Date.now() - rekeying.at < FILLING_IN_MS ? rekeying : undefined;
}

/** `memory.rekeying` once an edit of the entry has turned the reference `before` into `after`. */
export function rekeyingAfter(memory: Memory, before: Reference, after: Reference): Rekeying | undefined {
  const rekeying = recentRekeying(memory);
  if (!rekeying) return undefined;
  const [was, now] = [snapshotOf(before), snapshotOf(after)];
  const changed = new Map(Object.entries(rekeying.changed));
  for (const name of differingNames(was, now)) {
    const first = changed.get(name)?.before ?? fieldValue(was, name) ?? '';
    changed.set(name, { before: first, after: fieldValue(now, name) ?? '' });
  }
  return { ...rekeying, changed: Object.fromEntries(changed) };
}

/** The entry has turned out to be another work, so the reference that it was copied from is put back as it was. */
export function releaseTemplate(changes: Changes, link: Link, { changed, madeAlias }: Rekeying): void {
  const reference = findReference(changes.library, link.referenceId);
  if (!reference) return;
  const now = snapshotOf(reference);
  const { [TYPE]: type, ...fields } = Object.fromEntries(
    Object.entries(changed)
      .filter(([name, { after }]) => after === (fieldValue(now, name) ?? ''))
      .map(([name, { before }]) => [name, before]),
  );
  editReference(changes, reference.id, { type, fields });
  if (madeAlias && aliasesOf(changes.library, reference.id).includes(link.key))
    removeAlias(changes, link.key);
}
