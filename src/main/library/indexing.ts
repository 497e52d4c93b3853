import { parentKeysOf } from '../reference/inheritance.ts';
import { derive, type Derived } from './derived.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Library } from './library.ts';
import { aliasesOf } from './names.ts';
import { childrenOf, findReference, wholeEntry, type Reference } from './references.ts';
import { indexableText } from './search/words.ts';
import type { Arrived, Stale } from './staleness.ts';

/** What a reference is found by besides its fields. */
interface OwnTexts {
  names: string[];
  notes: string[];
}

/** Renews what is derived from these references, and from those that inherit from them. */
export function reindex(library: Library, stale: ReadonlyMap<number, Stale>): void {
  const rebuilt = new Set<number>();
  for (const [id, { degree }] of stale) if (degree === 'content') rebuilt.add(id);
  for (const id of rebuilt) {
    const arrived = stale.get(id)?.arrived;
    for (const child of arrived ? addArrival(library, arrived) : rebuild(library, id)) rebuilt.add(child);
  }
  for (const [id, { degree }] of stale) {
    if (rebuilt.has(id)) continue;
    renewStanding(library, id);
    if (degree === 'words') renewWords(library, id);
  }
}

/** Returns the references that inherit from it. */
function addArrival(library: Library, { reference, derived }: Arrived): number[] {
  const texts = { names: [reference.key], notes: [reference.notes] };
  addToIndexes(library, reference, derived ?? derivedFrom(library, reference), texts, null);
  return childrenOf(library, reference.key);
}

/** Returns the references that inherit from it, or did. */
function rebuild(library: Library, id: number): number[] {
  const formerKey = library.sql.value<string>('SELECT key FROM listing WHERE id = ?', id);
  if (formerKey !== undefined) removeFromIndexes(library, id);
  const reference = findReference(library, id);
  if (reference) {
    const [derived, texts] = [derivedFrom(library, reference), ownTextsOf(library, reference)];
    addToIndexes(library, reference, derived, texts, newFingerprint(library, reference));
  }
  const keys = new Set([formerKey, reference?.key]);
  return [...keys].flatMap((key) => (key === undefined ? [] : childrenOf(library, key)));
}

function derivedFrom(library: Library, reference: Reference): Derived {
  return derive(reference.fields, wholeEntry(library, reference).fields);
}

/** Null if it is the one that the reference was imported with, which has an index of its own. */
function newFingerprint({ sql }: Library, reference: Reference): string | null {
  const query = 'SELECT nullif(?, origin) FROM reference WHERE id = ?';
  return sql.value<string | null>(query, fingerprintOf(reference), reference.id) ?? null;
}

function renewStanding({ sql }: Library, id: number): void {
  const statement = `UPDATE listing SET trashed = NOT trashed
    WHERE id = ? AND trashed <> (SELECT trashedAt IS NOT NULL FROM reference WHERE reference.id = listing.id)`;
  sql.run(statement, id);
}

function renewWords(library: Library, id: number): void {
  const reference = findReference(library, id);
  if (!reference) return;
  library.sql.run('DELETE FROM referenceSearch WHERE rowid = ?', id);
  addSearchText(library, id, derivedFrom(library, reference), ownTextsOf(library, reference));
}

export function removeFromIndexes({ sql }: Library, id: number): void {
  sql.run('DELETE FROM listing WHERE id = ?', id);
  sql.run('DELETE FROM pointer WHERE referenceId = ?', id);
  sql.run('DELETE FROM referenceSearch WHERE rowid = ?', id);
}

function addToIndexes(
  library: Library,
  reference: Reference,
  derived: Derived,
  texts: OwnTexts,
  fingerprint: string | null,
): void {
  const { id, trashed, addedAt, key, type, fields } = reference;
  library.sql.run(
    `INSERT INTO listing (id, trashed, addedAt, key, type, fingerprint, authors, title, year, venue, people, venueName)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[id, Number(trashed), addedAt, key, type, fingerprint, ...derived.listed],
  );
  addSearchText(library, id, derived, texts);
  const parents = parentKeysOf(fields).map((value) => ({ scheme: 'parent', value }));
  for (const { scheme, value } of [...derived.identifiers, ...parents])
    library.sql.run('INSERT OR IGNORE INTO pointer VALUES (?, ?, ?)', scheme, value, id);
}

function ownTextsOf(library: Library, { id, key, notes }: Reference): OwnTexts {
  const highlights = library.sql.column<string>(
    `SELECT text || ' ' || comment FROM highlight JOIN attachment ON attachment.id = attachmentId
     WHERE referenceId = +?`,
    id,
  );
  return { names: [key, ...aliasesOf(library, id)], notes: [notes, ...highlights] };
}

function addSearchText(
  { sql }: Library,
  id: number,
  { searched }: Derived,
  { names, notes }: OwnTexts,
): void {
  sql.run(
    `INSERT INTO referenceSearch (rowid, key, notes, firstAuthor, people, title, year, venue, abstract, rest)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    id,
    indexableText(names.join('\n')),
    indexableText(notes.join('\n')),
    ...searched,
  );
}
