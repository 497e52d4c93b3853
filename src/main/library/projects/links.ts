import type { Library } from '../library.ts';
import type { Flag } from '../rows.ts';

/** An entry's fields, and its type under `@type`. */
export type Snapshot = Record<string, string>;

/** Ties one entry of a project's file to a reference. */
export interface Link {
  id: number;
  projectId: number;
  /** The project's own key. */
  key: string;
  referenceId: number;
  /** A link outlives its entry, which may come back with the next `git checkout`. */
  inFile: Flag;
  /** Neither side has a change that is waiting to be carried or decided. */
  isSettled: Flag;
  /** Of the entry as last seen, so that an unchanged one costs no more than this. */
  digest: string;
}

/** An entry before an edit was carried to it. */
export interface EarlierText {
  text: string;
  /** A mark of the text afterwards. */
  written: string;
  /** What was remembered of the fields that changed. Null is no value. */
  file: Record<string, string | null>;
  library: Record<string, string | null>;
}

/** An entry of a known work that was pasted into the file, or given a new key there, may be on its way to being another work. */
export interface Copying {
  at: number;
  /** What told the work apart at that time. */
  title: string;
  marks: string[];
  doi?: string;
  hasNewKey: boolean;
  /** The alias that the reference got from it. */
  alias?: string;
  /** What the entry's edits have changed in the reference since. Empty is no value. */
  changed: Record<string, { before: string; after: string }>;
}

/** Both sides as they were when each field was last in step. */
export interface Memory {
  file: Snapshot;
  /** In the file's terms. */
  library: Snapshot;
  /** Marks of the values that each field has had in the file. */
  past?: Record<string, string[]>;
  /** The fields whose last change was made in the file. */
  typed?: string[];
  /** Marks of values that came from putting the library back in time. They must not replace a co-author's unasked. */
  rewound?: Record<string, string>;
  /** The file's own values that an edit in the library has replaced, with marks of the library's values before it. */
  displaced?: Record<string, { file: string | null; library: string }>;
  /** Oldest first. */
  earlier?: EarlierText[];
  /** Carrel wrote the entry, so the project's omitted fields apply to it. */
  isAdded?: true;
  /** The user took its addition back, so being cited does not add it again. */
  isWithheld?: true;
  copying?: Copying;
  /** The key of a reference that was made while the entry was being written. It follows the entry's. */
  makeshiftKey?: string;
  /** Its reference was made from a mere copy of another entry of the file. Overwriting that loses nothing. */
  isTwin?: true;
}

const COLUMNS = 'id, projectId, key, referenceId, inFile, isSettled, digest';

export function linksOfProject(library: Library, projectId: number): Link[] {
  return library.sql.rows(`SELECT ${COLUMNS} FROM link WHERE projectId = ? ORDER BY id`, projectId);
}

/** Of the entries in the file, those whose two sides are not remembered as one. */
export function linksThatDiffer(library: Library, projectId: number): Link[] {
  return library.sql.rows(
    `SELECT ${COLUMNS} FROM link WHERE projectId = ? AND inFile AND instr(memory, '"library":{') ORDER BY id`,
    projectId,
  );
}

export function linksOfReference(library: Library, referenceId: number): Link[] {
  return library.sql.rows(
    `SELECT ${COLUMNS} FROM link WHERE referenceId = ? AND inFile ORDER BY id`,
    referenceId,
  );
}

export function trashedKeysOf(library: Library, projectId: number): string[] {
  return library.sql.column(
    `SELECT link.key FROM link CROSS JOIN reference ON reference.id = referenceId
     WHERE projectId = ? AND inFile AND trashedAt IS NOT NULL`,
    projectId,
  );
}

export function deletedKeysOf(library: Library, projectId: number): string[] {
  return library.sql.column(
    `SELECT key FROM link WHERE projectId = ? AND inFile
       AND NOT EXISTS (SELECT 1 FROM reference WHERE reference.id = referenceId)`,
    projectId,
  );
}

export function keyInProject(library: Library, projectId: number, referenceId: number): string | undefined {
  return linksOfReference(library, referenceId).find((link) => link.projectId === projectId)?.key;
}

export function memoryOf(library: Library, { id }: Link): Memory {
  const json = library.sql.value<string>('SELECT memory FROM link WHERE id = ?', id) ?? '{"file":{}}';
  const stored = JSON.parse(json) as Omit<Memory, 'library'> & Partial<Memory>;
  return { ...stored, library: stored.library ?? { ...stored.file } };
}

/** Most entries are the same on both sides, and are stored once. */
function printMemory(memory: Memory): string {
  const isSame = JSON.stringify(memory.file) === JSON.stringify(memory.library);
  return JSON.stringify(isSame ? { ...memory, library: undefined } : memory);
}

export function addLink(library: Library, link: Omit<Link, 'id'>, memory: Memory): Link {
  const { projectId, key, referenceId, inFile, isSettled, digest } = link;
  library.sql.run(
    'DELETE FROM link WHERE key = ? COLLATE NOCASE AND +projectId = ? AND NOT inFile',
    key,
    projectId,
  );
  const values = [projectId, key, referenceId, inFile, isSettled, digest, printMemory(memory)];
  return { ...link, id: library.sql.run('INSERT INTO link VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)', ...values) };
}

/** Changes `link` itself too. */
export function updateLink(library: Library, link: Link, values: Partial<Link>, memory?: Memory): void {
  const { id, key, inFile, isSettled, digest } = Object.assign(link, values);
  library.sql.run(
    'UPDATE link SET key = ?, inFile = ?, isSettled = ?, digest = ?, memory = coalesce(?, memory) WHERE id = ?',
    ...[key, inFile, isSettled, digest, memory ? printMemory(memory) : null, id],
  );
}

export function deleteLink(library: Library, { id }: Link): void {
  library.sql.run('DELETE FROM link WHERE id = ?', id);
}
