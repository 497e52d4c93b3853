import { fieldValue, type Fields } from '../../../common/entry.ts';
import { systemCodeOf } from '../../../common/errors.ts';
import { uniqueKey } from '../../reference/keys/generate.ts';
import type { Library } from '../library.ts';
import { ownerOfName } from '../names.ts';
import type { TableName, TrackedRows } from '../rows.ts';
import { readRow, type AnyRow, type Changes } from './changes.ts';
import { currentRow, isSameRow, kindOf, parseRow, rowAfter, type RecordedChange } from './recorded.ts';

/** Columns that follow others, and that nobody would ask about. */
const SILENT_COLUMNS = new Set(['expressions', 'commands', 'keyIsProvisional', 'review', 'evidence']);
const COLUMN_WORDS: Readonly<Record<string, string>> = {
  trashedAt: 'place in the trash',
  isRead: 'read status',
  parentId: 'place',
};
const ROW_WORDS: Partial<Record<TableName, string>> = {
  tagging: 'a tag',
  membership: 'a collection',
  relation: 'a related work',
  distinction: 'a “not duplicates” mark',
  handCheck: 'the “checked by hand” mark',
  formerIdentity: 'a former identifier',
  loggedSearch: 'a logged search',
  foundRecord: 'the review’s record',
  screening: 'the screening',
  matrixCell: 'a matrix cell',
  provenance: 'a note on the sources',
};

/** `revertChanges`, or what has it run elsewhere. */
export type Revert = (changes: Changes, changeSetId: number) => Promise<string[]>;

/**
 * Writes the opposite of a change set into `changes`. Whatever has changed again since is left as it is,
 * and returned in words. Running it twice does no more than running it once.
 */
export async function revertChanges(
  changes: Changes,
  changeSetId: number,
  onProgress?: (done: number) => void,
): Promise<string[]> {
  const { library } = changes;
  const spared = referencesInUse(library, changeSetId, changes.id);
  const kept = new Set([...spared].map((id) => readRow(library, 'reference', id)?.key ?? ''));
  const recorded = library.sql.rows<RecordedChange>(
    'SELECT * FROM change WHERE changeSetId = ? ORDER BY id DESC',
    changeSetId,
  );
  const others = recorded.filter(({ referenceId }) => referenceId === null || !spared.has(referenceId));
  return [...kept.union(await revertEach(changes, others, onProgress))].filter(Boolean);
}

/** `recorded` is newest first. Returns what was kept, in words. */
export async function revertEach(
  changes: Changes,
  recorded: RecordedChange[],
  onProgress?: (done: number) => void,
): Promise<Set<string>> {
  const kept = new Set<string>();
  const revert = (change: RecordedChange): void =>
    revertOrKeep(changes, change).forEach((phrase) => kept.add(phrase));
  await changes.library.inBatches(recorded, revert, onProgress);
  return kept;
}

/** References that the change set made and that have been worked on since. They stay, with all that they have. */
function referencesInUse(library: Library, changeSetId: number, reversalId: number): Set<number> {
  const firstLater = library.sql.rows<RecordedChange & { referenceId: number }>(
    `SELECT later.*, min(later.id) FROM change made
     JOIN change later ON later.referenceId = made.rowNumber AND later.id > made.id
     WHERE made.changeSetId = ? AND made.tableName = 'reference' AND made.before IS NULL
       AND later.changeSetId NOT IN (made.changeSetId, ?)
     GROUP BY later.tableName, later.rowNumber`,
    changeSetId,
    reversalId,
  );
  const altered = firstLater.filter(
    (change) => !isSameRow(parseRow(change.before), currentRow(library, change)),
  );
  return new Set(altered.map((change) => change.referenceId));
}

function revertOrKeep(changes: Changes, change: RecordedChange): string[] {
  try {
    return revertChange(changes, change);
  } catch (error) {
    // Something newer rests on the row, or has taken its name.
    if (!systemCodeOf(error)?.startsWith('SQLITE_CONSTRAINT')) throw error;
    return [describe(changes.library, change)];
  }
}

function revertChange(changes: Changes, change: RecordedChange): string[] {
  const { library } = changes;
  const [before, current] = [parseRow(change.before), currentRow(library, change)];
  if (isSameRow(before, current)) return [];
  const after = rowAfter(library, change);
  if (before && after && current) return revertColumns(changes, change, { before, after, current });
  if (!isSameRow(after, current)) return [describe(library, change)];
  if (before) reinsert(changes, change.tableName, before);
  else changes.delete(change.tableName, change.rowNumber);
  return [];
}

function reinsert(changes: Changes, table: TableName, row: AnyRow): void {
  const isTaken = (key: string): boolean => ownerOfName(changes.library, key) !== undefined;
  const values = table === 'reference' ? { ...row, key: uniqueKey(String(row.key), isTaken) } : row;
  changes.insert(table, values as Omit<TrackedRows[TableName], 'id'>);
}

interface Versions<Value> {
  before: Value;
  after: Value;
  current: Value;
}

function revertColumns(changes: Changes, change: RecordedChange, rows: Versions<AnyRow>): string[] {
  const values: AnyRow = {};
  const kept: string[] = [];
  for (const [column, before] of Object.entries(rows.before)) {
    const [after, current] = [rows.after[column], rows.current[column]];
    if (before === after || before === current) continue;
    if (current === after) values[column] = before;
    else if (column === 'fields') {
      const parse = (json: unknown): Fields => JSON.parse(String(json)) as Fields;
      const versions = { before: parse(before), after: parse(after), current: parse(current) };
      values.fields = JSON.stringify(revertFields(versions, kept));
    } else if (!SILENT_COLUMNS.has(column)) kept.push(COLUMN_WORDS[column] ?? column);
  }
  changes.update(change.tableName, change.rowNumber, values);
  return kept.map((name) => `${name} of ${describe(changes.library, change)}`);
}

function revertFields({ before, after, current }: Versions<Fields>, kept: string[]): Fields {
  const fields = new Map(Object.entries(current));
  for (const name of Object.keys({ ...before, ...after })) {
    const [old, written] = [fieldValue(before, name), fieldValue(after, name)];
    if (old === written || old === fields.get(name)) continue;
    if (fields.get(name) !== written) kept.push(name);
    else if (old === undefined) fields.delete(name);
    else fields.set(name, old);
  }
  return Object.fromEntries(fields);
}

function describe(library: Library, change: RecordedChange): string {
  const { tableName, referenceId } = change;
  const row = currentRow(library, change) ?? parseRow(change.before) ?? {};
  if (tableName === 'reference') return String(row.key);
  if (row.name !== undefined) return `the ${kindOf(tableName)} ${row.name}`;
  const thing = ROW_WORDS[tableName] ?? `one ${kindOf(tableName)}`;
  if (referenceId === null) return thing;
  return `${thing} of ${readRow(library, 'reference', referenceId)?.key ?? 'a deleted reference'}`;
}
