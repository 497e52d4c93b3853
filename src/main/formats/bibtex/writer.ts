import type { Dialect, Entry, Fields } from '../../../common/entry.ts';
import { toDialect } from '../../reference/dialects.ts';
import type { ExportedRecord, FormatWriter, WriteOptions } from '../format.ts';
import { ExportKeys } from './export-keys.ts';
import { printFileField } from './file-field.ts';
import { macroOfMonth } from './months.ts';
import { STANDALONE, alignedStyle, layOutEntry, printFields, printPreamble } from './print.ts';
import type { CanHold } from './print.ts';
import { defaultStyle } from './style.ts';

export const bibtexWriter: FormatWriter = {
  write: (records, options) => writeBib(records, options, 'bibtex'),
};
export const biblatexWriter: FormatWriter = {
  write: (records, options) => writeBib(records, options, 'biblatex'),
};

const isAscii = (character: string): boolean => character <= '\x7f';

function* writeBib(
  records: Iterable<ExportedRecord>,
  options: WriteOptions,
  dialect: Dialect,
): Iterable<string> {
  const context = { ...STANDALONE, canHold: options.ascii ? isAsciiOrInPath : undefined };
  const omitted = new Set(options.omittedFields?.map((name) => name.toLowerCase()));
  const keys = new ExportKeys();
  const defined = new Set<string>();
  const bookTitles = new Map<string, string>();
  const plainStyle = defaultStyle();
  let separator = '';

  for (const record of records) {
    const stored = needsWhole(record.entry, dialect, omitted) ? record.whole : record.entry;
    const titled = dialect === 'bibtex' ? withBookTitle(stored, record.whole, bookTitles) : stored;
    const entry = exportedEntry(titled, record.files, dialect, omitted);
    const style = alignedStyle(plainStyle, Object.keys(entry.fields));
    const fields = printFields(entry, style, context).map(({ name, source }) => ({
      name,
      source: (name === 'month' ? macroOfMonth(entry.fields.month ?? '') : undefined) ?? source,
    }));
    const preamble = preambleFor(entry, defined, context.canHold);
    yield `${separator}${preamble}${layOutEntry(entry.type, keys.take(entry), fields, style)}\n`;
    separator = '\n';
  }
}

function isAsciiOrInPath(character: string, place?: 'path'): boolean {
  return place === 'path' || isAscii(character);
}

/** Defines those of the entry's commands that are not yet among `defined`, and adds them to it. */
function preambleFor({ commands }: Entry, defined: Set<string>, canHold: CanHold | undefined): string {
  const missing = Object.entries(commands ?? {}).filter(([name]) => !defined.has(name));
  for (const [name] of missing) defined.add(name);
  const sources = missing.map(([, source]) => source);
  return sources.length > 0 ? `${printPreamble(sources, canHold)}\n\n` : '';
}

/** BibTeX follows `crossref`, but knows nothing of `xdata`. */
function needsWhole({ fields }: Entry, dialect: Dialect, omitted: ReadonlySet<string>): boolean {
  const losesXdata = dialect === 'bibtex' || omitted.has('xdata');
  return ('xdata' in fields && losesXdata) || ('crossref' in fields && omitted.has('crossref'));
}

/**
 * Biber makes a parent's title the `booktitle` of its children, while BibTeX needs the parent to have that field.
 * Children come first, and leave in `wanted` what they expect of each parent.
 */
function withBookTitle(entry: Entry, whole: Entry, wanted: Map<string, string>): Entry {
  const { crossref, booktitle } = entry.fields;
  if (booktitle) return entry;
  if (crossref && whole.fields.booktitle) wanted.set(crossref.toLowerCase(), whole.fields.booktitle);
  const title = wanted.get(entry.key.toLowerCase());
  return title ? { ...entry, fields: { ...entry.fields, booktitle: title } } : entry;
}

function exportedEntry(
  stored: Entry,
  files: string[],
  dialect: Dialect,
  omitted: ReadonlySet<string>,
): Entry {
  // A field may be named as it is stored or as it is written.
  const entry = toDialect({ ...stored, fields: without(stored.fields, omitted) }, dialect);
  const fields = { ...without(entry.fields, omitted) };
  if (dialect === 'bibtex') delete fields.xdata;
  if (fields.crossref) fields.crossref = ExportKeys.citable(fields.crossref);
  if (files.length > 0) fields.file = printFileField(files);
  return { ...entry, fields };
}

function without(fields: Fields, omitted: ReadonlySet<string>): Fields {
  return omitted.size === 0
    ? fields
    : Object.fromEntries(Object.entries(fields).filter(([name]) => !omitted.has(name)));
}
