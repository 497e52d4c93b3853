import { parentKeysOf } from '../reference/inheritance.ts';
import { derive, type Derived } from './derived.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Library } from './library.ts';
import { aliasesOf } from './names.ts';
import { childrenOf, findReference, wholeEntry, type Reference } from './references.ts';
import { indexableText } from './search/words.ts';
import type { Arrived, Stale } from './staleness.ts';

/** All that the indexes are to hold of one reference. */
interface Indexed extends Arrived {
  derived: Derived;
  /** Null if it is the one that the reference was imported with, which has an index of its own. */
  fingerprint: string | null;
  highlights: string[];
}

const ADDERS = [addListing, addPointers, addSearchText];

/** Renews what is derived from these references, and from those that inherit from them. */
export function reindex(library: Library, stale: ReadonlyMap<number, Stale>): void {
  const arrivals = [...stale.values()].flatMap(({ arrived }) => arrived ?? []);
  const heirs = addArrivals(library, arrivals);
  const rebuilt = new Set<number>();
  for (const [id, { degree, arrived }] of stale) if (degree === 'content' && !arrived) rebuilt.add(id);
  for (const id of heirs) if (!stale.get(id)?.arrived) rebuilt.add(id);
  for (const id of rebuilt) for (const child of rebuild(library, id)) rebuilt.add(child);
  for (const [id, { degree }] of stale) {
    if (degree === 'content' || rebuilt.has(id)) continue;
    renewStanding(library, id);
    if (degree === 'words') renewWords(library, id);
  }
}

/** One index after another, which keeps each in the processor's cache. Returns the references that inherit from them. */
function addArrivals(library: Library, arrivals: Arrived[]): number[] {
  const all = arrivals.map(({ reference, aliases, derived = derivedFrom(library, reference) }): Indexed => {
    return { reference, derived, fingerprint: null, aliases, highlights: [] };
  });
  for (const add of ADDERS) for (const indexed of all) add(library, indexed);
  return all.flatMap(({ reference }) => childrenOf(library, reference.key));
}

/** Returns the references that inherit from it, or did. */
function rebuild(library: Library, id: number): number[] {
  const formerKey = library.sql.value<string>('SELECT key FROM listing WHERE id = ?', id);
  if (formerKey !== undefined) removeFromIndexes(library, id);
  const reference = findReference(library, id);
  if (reference) {
    const indexed = { ...searchedOf(library, reference), fingerprint: newFingerprint(library, reference) };
    for (const add of ADDERS) add(library, indexed);
  }
  const keys = new Set([formerKey, reference?.key]);
  return [...keys].flatMap((key) => (key === undefined ? [] : childrenOf(library, key)));
}

function derivedFrom(library: Library, reference: Reference): Derived {
  return derive(reference.fields, wholeEntry(library, reference).fields);
}

function searchedOf(library: Library, reference: Reference): Omit<Indexed, 'fingerprint'> {
  const highlights = library.sql.column<string>(
    `SELECT text || ' ' || comment FROM highlight JOIN attachment ON attachment.id = attachmentId
     WHERE referenceId = ?`,
    reference.id,
  );
  const aliases = aliasesOf(library, reference.id);
  return { reference, derived: derivedFrom(library, reference), aliases, highlights };
}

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
  addSearchText(library, searchedOf(library, reference));
}

export function removeFromIndexes({ sql }: Library, id: number): void {
  sql.run('DELETE FROM listing WHERE id = ?', id);
  sql.run('DELETE FROM pointer WHERE referenceId = ?', id);
  sql.run('DELETE FROM referenceSearch WHERE rowid = ?', id);
}

function addListing({ sql }: Library, { reference, derived, fingerprint }: Indexed): void {
  const { id, trashed, addedAt, key, type } = reference;
  sql.run(
    `INSERT INTO listing (id, trashed, addedAt, key, type, fingerprint, authors, title, year, venue, people, venueName)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[id, Number(trashed), addedAt, key, type, fingerprint, ...derived.listed],
  );
}

function addPointers({ sql }: Library, { reference, derived }: Indexed): void {
  const parents = parentKeysOf(reference.fields).map((value) => ({ scheme: 'parent', value }));
  for (const { scheme, value } of [...derived.identifiers, ...parents])
    sql.run('INSERT OR IGNORE INTO pointer VALUES (?, ?, ?)', scheme, value, reference.id);
}

function addSearchText(
  { sql }: Library,
  { reference, derived, aliases, highlights }: Omit<Indexed, 'fingerprint'>,
): void {
  sql.run(
    `INSERT INTO referenceSearch (rowid, key, notes, firstAuthor, people, title, year, venue, abstract, rest)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    reference.id,
    indexableText([reference.key, ...aliases].join('\n')),
    indexableText([reference.notes, ...highlights].join('\n')),
    ...derived.searched,
  );
}
