import { CarrelError } from '../../../common/errors.ts';
import { cutAtLast } from '../cuts.ts';
import type { Cut, FormatReader, ReadOptions, ReadResult, Source } from '../format.ts';
import { HEAD_BYTES } from '../source.ts';
import { Collector } from '../tagged/collector.ts';
import { lineStarts } from '../text/lines.ts';
import { columnsOf, type Column } from './columns.ts';
import { fromFieldRows, type Table } from './field-rows.ts';
import { fitRow } from './fit-row.ts';
import { IDENTIFYING_SLOTS, knownHeader } from './headers.ts';
import { findLayout, type Layout } from './layout.ts';
import { draftOf, styleOf } from './row-draft.ts';
import { readRows, type Row } from './rows.ts';

const SAMPLE_COUNT = 3;
const SAMPLE_LENGTH = 120;
const NO_TITLE_COLUMN =
  'No column of this table is known to hold the title. Name the title column, and import it again.';

export const tableReader: FormatReader = {
  detect: ({ head }) => findLayout(head) !== undefined,
  cut,
  read,
};

function cut(text: string, limit: number): Cut | undefined {
  const layout = findLayout(text.slice(0, HEAD_BYTES));
  if (!layout) return undefined;
  const { separator, line, isFieldPerRow } = layout;
  const rows = readRows(text, separator).filter((row) =>
    isFieldPerRow ? row.line >= line && knownHeader(row.cells[0] ?? '')?.slot === 'title' : row.line > line,
  );
  const starts = lineStarts(text);
  return cutAtLast(
    text,
    rows.map((row) => starts[row.line - 1] ?? limit),
    limit,
  );
}

function read(source: Source, options: ReadOptions): ReadResult {
  const layout = findLayout(source.head);
  if (!layout) {
    throw new CarrelError(
      'unknown-format',
      `${source.path} has no header row. Add one that names each column.`,
    );
  }
  const { header, rows } = tableOf(source.text, layout);
  const columns = columnsOf(header.cells, options.columns);
  const collector = new Collector(source.path, layout.isFieldPerRow ? undefined : header.text);
  const isReadable = columns.some(({ slot }) => IDENTIFYING_SLOTS.includes(slot));
  if (!columns.some(({ slot }) => slot === 'title')) {
    collector.report(header, isReadable ? 'warning' : 'error', NO_TITLE_COLUMN);
  }
  if (isReadable) {
    const style = styleOf(
      columns,
      rows.map(({ cells }) => cells),
    );
    for (const row of rows)
      collector.add(row, () => draftOf(fitRow(row, header.cells.length), columns, style));
  }
  return { ...collector.result(), unknownColumns: unknownColumnsOf(columns, rows) };
}

function tableOf(text: string, { separator, line, isFieldPerRow }: Layout): Table {
  const rows = readRows(text, separator)
    .filter((row) => row.line >= line)
    .toArray();
  const [header, ...body] = rows;
  if (isFieldPerRow || !header) return fromFieldRows(rows);
  // Exports joined end to end repeat the header.
  return { header, rows: body.filter((row) => row.text !== header.text && !isRemark(row, header)) };
}

/** A rule or a comment between the rows. */
function isRemark({ text, cells }: Row, header: Row): boolean {
  return (
    cells.every((cell) => /^[\s=_-]*$/.test(cell)) ||
    (text.startsWith('# ') && cells.length < header.cells.length)
  );
}

/** Empty columns are not worth a question. */
function unknownColumnsOf(columns: Column[], rows: Row[]): NonNullable<ReadResult['unknownColumns']> {
  const remark = columns.some(({ slot }) => slot === 'title') ? {} : { mayBeTitle: true as const };
  return columns
    .filter(({ isUnknown }) => isUnknown)
    .map(({ index, header, slot }) => {
      const values = rows.values().map(({ cells }) => cells[index]?.trim().slice(0, SAMPLE_LENGTH) ?? '');
      return { header, field: slot, samples: values.filter(Boolean).take(SAMPLE_COUNT).toArray(), ...remark };
    })
    .filter(({ samples }) => samples.length > 0);
}
