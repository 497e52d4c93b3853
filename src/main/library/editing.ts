import { fieldValue, type Entry, type Fields } from '../../common/entry.ts';
import { yearOf } from '../reference/dates.ts';
import { generateKey, uniqueKey } from '../reference/keys/generate.ts';
import { citableKey } from '../reference/keys/validity.ts';
import type { Changes } from './history/changes.ts';
import { addAliasIfFree, setKey } from './keys.ts';
import type { Library } from './library.ts';
import { ownerOfName } from './names.ts';
import { findReference, readReference, wholeEntry, type Reference } from './references.ts';
import { readSettings } from './settings.ts';

export interface Arrival {
  keyPattern: string;
  /** Keys, in lower case, that entries still to come will want. */
  reservedKeys?: { has(key: string): boolean };
  /** A generated key goes on following the fields until the reference is complete and confirmed. */
  keyMayFollow?: boolean;
  notes?: string;
  review?: string | null;
  origin?: string;
  addedAt?: number;
}

/** A change to an entry. An empty value removes its field. */
export type Edit = Partial<Omit<Entry, 'key'>>;

/** The entry keeps its key unless that is taken or cannot be cited. The newcomer gets the suffix. */
export function addReference(changes: Changes, entry: Entry, arrival: Arrival): Reference {
  const key = keyForNewcomer(changes.library, entry, arrival);
  const { review = null, notes = '', addedAt = Date.now() } = arrival;
  const keyIsProvisional = Boolean(arrival.keyMayFollow) && !entry.key && !isSettled(entry.fields, review);
  const id = changes.insert('reference', {
    key,
    keyIsProvisional: keyIsProvisional ? 1 : 0,
    type: entry.type,
    fields: JSON.stringify(entry.fields),
    expressions: jsonUnlessEmpty(entry.expressions),
    commands: jsonUnlessEmpty(entry.commands),
    notes,
    rating: 0,
    isRead: 0,
    review,
    origin: arrival.origin ?? null,
    addedAt,
    trashedAt: null,
  });
  if (entry.key !== key) addAliasIfFree(changes, id, entry.key);
  return {
    ...entry,
    id,
    key,
    keyIsProvisional,
    notes,
    rating: 0,
    isRead: false,
    review,
    addedAt,
    trashed: false,
  };
}

function keyForNewcomer(library: Library, entry: Entry, { keyPattern, reservedKeys }: Arrival): string {
  const own = citableKey(entry.key);
  return uniqueKey(
    own || generateKey(wholeEntry(library, entry), keyPattern),
    (key) =>
      ownerOfName(library, key) !== undefined ||
      (key !== entry.key && reservedKeys?.has(key.toLowerCase()) === true),
  );
}

/** Returns whether anything changed. */
export function editReference(changes: Changes, id: number, edit: Edit): boolean {
  const reference = readReference(changes.library, id);
  const { type, fields, expressions, commands } = edited(reference, edit);
  const changed = changes.update('reference', id, {
    type,
    fields: JSON.stringify(fields),
    expressions: jsonUnlessEmpty(expressions),
    commands: jsonUnlessEmpty(commands),
  });
  if (changed && reference.keyIsProvisional) followFields(changes, { ...reference, type, fields });
  return changed;
}

function edited(entry: Entry, edit: Edit): Entry {
  const fields = new Map(Object.entries(entry.fields));
  const expressions = new Map(Object.entries(entry.expressions ?? {}));
  for (const [name, value] of Object.entries(edit.fields ?? {})) {
    if (value !== fieldValue(entry.fields, name)) expressions.delete(name);
    if (value === '') fields.delete(name);
    else fields.set(name, value);
  }
  for (const [name, parts] of Object.entries(edit.expressions ?? {})) {
    if (edit.fields && fieldValue(edit.fields, name)) expressions.set(name, parts);
  }
  return {
    key: entry.key,
    type: edit.type ?? entry.type,
    fields: Object.fromEntries(fields),
    expressions: Object.fromEntries(expressions),
    commands: { ...entry.commands, ...edit.commands },
  };
}

/** Once a project has used the key, it stays. */
function followFields(changes: Changes, reference: Reference): void {
  const { library } = changes;
  const { id, fields, review } = reference;
  const isInUse = library.sql.value('SELECT 1 FROM link WHERE referenceId = ?', id) !== undefined;
  if (!isInUse) {
    const wanted = generateKey(wholeEntry(library, reference), readSettings(library).keyPattern);
    const key = uniqueKey(wanted, (name) => (ownerOfName(library, name) ?? id) !== id);
    setKey(changes, id, key);
  }
  if (isInUse || isSettled(fields, review)) changes.update('reference', id, { keyIsProvisional: 0 });
}

function isSettled(fields: Fields, review: string | null): boolean {
  const { author, editor, title } = fields;
  return review === null && Boolean((author ?? editor) && title) && yearOf(fields) !== undefined;
}

export function confirmReference(changes: Changes, id: number): boolean {
  if (readReference(changes.library, id).review === null) return false;
  return changes.update('reference', id, { review: null, keyIsProvisional: 0 });
}

export function setTrashed(changes: Changes, id: number, trashed: boolean): boolean {
  if (findReference(changes.library, id)?.trashed !== !trashed) return false;
  return changes.update('reference', id, { trashedAt: trashed ? Date.now() : null });
}

/** Removes a reference that is in the trash, with all that hangs on it. Stored files stay on disk. */
export function purgeReference(changes: Changes, id: number): boolean {
  if (!findReference(changes.library, id)?.trashed) return false;
  const attachments = changes.library.sql.column<number>(
    'SELECT id FROM attachment WHERE referenceId = ?',
    id,
  );
  for (const attachment of attachments) changes.deleteWhere('highlight', 'attachmentId', attachment);
  for (const table of [
    'attachment',
    'alias',
    'tagging',
    'membership',
    'distinction',
    'formerIdentity',
    'handCheck',
    'matrixCell',
    'provenance',
  ] as const) {
    changes.deleteWhere(table, 'referenceId', id);
  }
  changes.deleteWhere('relation', 'referenceId', id);
  changes.deleteWhere('relation', 'otherId', id);
  changes.delete('reference', id);
  return true;
}

function jsonUnlessEmpty(value: object | undefined): string | null {
  return value && Object.keys(value).length > 0 ? JSON.stringify(value) : null;
}
