import type { TimelineItem } from '../../../common/api/history.ts';
import { fieldValue, type Fields } from '../../../common/entry.ts';
import type { Library } from '../library.ts';
import { readChangeSet, reversalOf, type ChangeSet } from './change-sets.ts';
import type { AnyRow } from './changes.ts';
import { parseRow, rowAfter, type RecordedChange } from './recorded.ts';

/** What the user keeps about a work, as opposed to what the work is. */
const PERSONAL = { notes: 'your notes', rating: 'your rating', isRead: 'read status' };

/** What has happened to a reference, newest first. An undo shows as a mark on what it undid. */
export function timelineOf(library: Library, referenceId: number): TimelineItem[] {
  const recorded = library.sql.rows<RecordedChange>(
    'SELECT * FROM change WHERE referenceId = ? ORDER BY id',
    referenceId,
  );
  const items = Array.from(
    Map.groupBy(recorded, (change) => change.changeSetId),
    ([id, changes]) => {
      const set = readChangeSet(library, id);
      return set?.kind === 'do' && set.label !== '' ? [itemOf(library, set, changes)] : [];
    },
  );
  return items.flat().reverse();
}

/** Whether the change set put another file in an attachment's place. What it did to the fields was read from that file. */
function replacedFile({ sql }: Library, changeSetId: number): boolean {
  const query = `SELECT 1 FROM change WHERE changeSetId = ? AND tableName = 'attachment'
    GROUP BY rowNumber HAVING count(DISTINCT before ->> 'hash') > 1`;
  return sql.value(query, changeSetId) !== undefined;
}

export function hasUserEdited(library: Library, referenceId: number): boolean {
  return timelineOf(library, referenceId).some(
    ({ changeId, cause, undone, fields }) =>
      cause === 'user' &&
      !undone &&
      !replacedFile(library, changeId) &&
      fields.some(({ name }) => !Object.values(PERSONAL).includes(name)),
  );
}

function itemOf(
  library: Library,
  { id, at, label, cause }: ChangeSet,
  changes: RecordedChange[],
): TimelineItem {
  const own = changes.filter((change) => change.tableName === 'reference');
  const [first, last] = [own[0], own.at(-1)];
  const [before, after] = [first && parseRow(first.before), last && rowAfter(library, last)];
  const fields = before && after ? differences(shownValues(before), shownValues(after)) : [];
  return { changeId: id, at, label, cause, undone: isUndone(library, id), fields };
}

export function isUndone(library: Library, id: number): boolean {
  let undone = false;
  for (let set = reversalOf(library, id); set; set = reversalOf(library, set.id)) undone = !undone;
  return undone;
}

export function shownValues({ fields, key, type, notes, rating, isRead }: AnyRow): Fields {
  const own = JSON.parse(String(fields)) as Fields;
  return {
    'citation key': String(key),
    'entry type': String(type),
    ...own,
    [PERSONAL.notes]: String(notes),
    [PERSONAL.rating]: '★'.repeat(Number(rating)),
    [PERSONAL.isRead]: isRead ? 'read' : 'unread',
  };
}

export function differences(before: Fields, after: Fields): TimelineItem['fields'] {
  return Object.keys({ ...before, ...after })
    .map((name) => ({
      name,
      before: fieldValue(before, name) || null,
      after: fieldValue(after, name) || null,
    }))
    .filter((field) => field.before !== field.after);
}
