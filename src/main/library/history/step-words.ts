import path from 'node:path';
import type { TimelineItem } from '../../../common/api/history.ts';
import type { Library } from '../library.ts';
import type { TableName } from '../rows.ts';
import { readRow, type AnyRow } from './changes.ts';
import { kindOf, parseRow, rowAfter, type RecordedChange } from './recorded.ts';
import { differences, shownValues } from './timeline.ts';

const LONGEST_VALUE = 70;

/** What a row of a table is called in a sentence. */
type Namer = (row: AnyRow, nameOf: (table: TableName, id: unknown) => string) => string;

const NAMERS: Partial<Record<TableName, Namer>> = {
  tagging: ({ tagId }, nameOf) => `the tag “${nameOf('tag', tagId)}”`,
  membership: ({ collectionId }, nameOf) => `a place in “${nameOf('collection', collectionId)}”`,
  relation: ({ otherId }, nameOf) => `the relation to ${nameOf('reference', otherId)}`,
  attachment: (row) => `the file ${path.basename(String(row.path))}`,
  distinction: () => 'a “not duplicates” mark',
  formerIdentity: () => 'an identifier of a merged reference',
  relink: () => 'a tie from a project’s entry to the merged reference',
  handCheck: () => 'the “checked by hand” mark',
  highlight: ({ page }) => `a highlight on page ${page}`,
  loggedSearch: ({ source }) => `the logged search of ${source}`,
  foundRecord: () => 'a place in a review’s log',
  screening: ({ decision }) => `the decision “${decision}”`,
  matrixCell: ({ matrixColumnId }, nameOf) => `the cell “${nameOf('matrixColumn', matrixColumnId)}”`,
  provenance: ({ source }) => `a record of what ${source} gave`,
};

export function describeEdit(
  subject: string,
  { name, before, after }: TimelineItem['fields'][number],
): string {
  const quote = (value: string): string =>
    `“${value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value}”`.replace(/\s+/g, ' ');
  if (before === null) return `${subject}: set ${name} to ${quote(after ?? '')}`;
  return after === null
    ? `${subject}: removed ${name} ${quote(before)}`
    : `${subject}: ${name} ${quote(before)} → ${quote(after)}`;
}

/** One write to one row, in as many sentences as it takes. */
export function describeChange(library: Library, change: RecordedChange): string[] {
  const [before, after] = [parseRow(change.before), rowAfter(library, change)];
  const row = after ?? before ?? {};
  if (change.tableName === 'reference') return describeReference(String(row.key), before, after);
  const nameOf = (table: TableName, id: unknown): string => lastNameOf(library, table, Number(id));
  const kind = kindOf(change.tableName);
  const thing =
    NAMERS[change.tableName]?.(row, nameOf) ??
    (row.name === undefined ? `a ${kind}` : `the ${kind} “${row.name}”`);
  const verb = (before && after && 'changed') ?? (after ? 'added' : 'removed');
  if (change.referenceId !== null) return [`${nameOf('reference', change.referenceId)}: ${verb} ${thing}`];
  return [`${verb.charAt(0).toUpperCase()}${verb.slice(1)} ${thing}`];
}

function describeReference(key: string, before: AnyRow | undefined, after: AnyRow | undefined): string[] {
  if (!before || !after) return [`${key}: ${after ? 'added' : 'deleted'}`];
  const steps = differences(shownValues(before), shownValues(after)).map((edit) => describeEdit(key, edit));
  if (before.trashedAt !== after.trashedAt)
    steps.push(`${key}: ${after.trashedAt ? 'moved to' : 'taken out of'} the trash`);
  if (before.review !== after.review) steps.push(`${key}: ${after.review ? 'needs review' : 'confirmed'}`);
  return steps;
}

/** Also for a row that has since been deleted. */
function lastNameOf(library: Library, table: TableName, id: number): string {
  const last = (): string | null =>
    library.sql.value(
      'SELECT before FROM change WHERE tableName = ? AND rowNumber = ? ORDER BY id DESC',
      table,
      id,
    ) ?? null;
  const row = (readRow(library, table, id) as AnyRow | undefined) ?? parseRow(last());
  return String(row?.key ?? row?.name ?? '?');
}
