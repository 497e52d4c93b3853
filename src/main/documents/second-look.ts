import type { Evidence, Recognition } from '../../common/documents.ts';
import { fieldValue } from '../../common/entry.ts';
import { editReference } from '../library/editing.ts';
import { writeChangeSet } from '../library/history/change-sets.ts';
import { Changes } from '../library/history/changes.ts';
import { hasUserEdited } from '../library/history/timeline.ts';
import type { Library } from '../library/library.ts';
import { readReference } from '../library/references.ts';
import type { AttachmentRow } from '../library/rows.ts';
import { doubtAbout } from './examined.ts';

/** The reference was made for this file, and nobody has confirmed it. */
export function awaitsRecognition(library: Library, { evidence, referenceId }: AttachmentRow): boolean {
  return evidence !== null && readReference(library, referenceId).review !== null;
}

/**
 * Puts what a document turned out to be, once unlocked or read again, into the reference that was made for it.
 * A reference that the user has edited only gains the fields that it lacks, and a confirmed one is left alone.
 * For a file that has replaced another, this joins the change set `replacement`, and is undone with it.
 */
export function applySecondLook(
  library: Library,
  attachment: AttachmentRow,
  recognition: Recognition,
  replacement?: number,
): void {
  const reference = readReference(library, attachment.referenceId);
  if (!awaitsRecognition(library, attachment)) return;
  const { id } = reference;
  const isEdited = hasUserEdited(library, id);
  const isOpen = (name: string): boolean => !isEdited || fieldValue(reference.fields, name) === undefined;
  const open = <Value>(values: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(values).filter(([name]) => isOpen(name)));
  const evidence: Record<string, Evidence> = open(recognition.evidence);
  const isAfresh = replacement !== undefined && !isEdited;
  const cleared = Object.fromEntries(
    (isAfresh ? Object.keys(reference.fields) : []).map((name) => [name, '']),
  );
  const write = (changes: Changes): string => {
    changes.update('reference', id, { review: doubtAbout(recognition) });
    changes.update('attachment', attachment.id, { evidence: JSON.stringify(evidence) });
    const { type, fields } = recognition.entry;
    editReference(changes, id, {
      fields: { ...cleared, ...open(fields) },
      type: isEdited ? undefined : type,
    });
    return `Recognised ${readReference(library, id).key}`;
  };
  if (replacement === undefined) writeChangeSet(library, 'recognition', write);
  else write(new Changes(library, replacement));
}
