import type { HighlightContent } from '../../common/documents.ts';
import type { Entry } from '../../common/entry.ts';
import type { Problem } from '../../common/problem.ts';

/** A user's file, about to be read. */
export interface Source {
  /** Names the file in problems; files that it mentions are looked for beside it. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Decoded on first use, without a byte-order mark, in NFC, with every line ending as `\n`. */
  readonly text: string;
  /** The start of `text`: enough to tell formats apart, and cheap for a large or binary file. */
  readonly head: string;
}

export interface ImportedFile {
  /** Absolute. The file need not exist: the importer reports one that does not. */
  path: string;
  title?: string;
  highlights?: HighlightContent[];
}

/** One record of a file, with whatever its program kept beside the bibliographic content. */
export interface ImportedRecord {
  entry: Entry;
  /** Where the record starts; in a file without lines, its position from 1. */
  line: number;
  /** Other keys under which the work has been cited. */
  aliases?: string[];
  tags?: string[];
  /** Each one a path of names from the top. */
  collections?: string[][];
  /** Markdown. */
  notes?: string[];
  files?: ImportedFile[];
  /** Milliseconds since 1970. */
  addedAt?: number;
}

export interface ReadOptions {
  /** Definitions from the user's settings, by lower-case macro name. */
  macros?: Record<string, string>;
  /** Folders searched for files that define macros, as `BIBINPUTS` lists them. */
  macroFolders?: string[];
  /** For tables: column header to field name, or to `''` to leave the column out. */
  columns?: Record<string, string>;
}

export interface ReadResult {
  records: ImportedRecord[];
  problems: Problem[];
  /** Every collection of the file, where it also has some that no record is in. */
  collections?: string[][];
  /** The text of each record that could not be read in full, for the user to mend. */
  rejects?: string[];
  /** For tables: headers that matched no field. Their values are kept under a name made from the header. */
  unknownColumns?: { header: string; field: string; samples: string[]; mayBeTitle?: true }[];
}

/** Where a text that goes on can be parted, so that each side reads as a file. */
export interface Cut {
  at: number;
  /** To put after the first side. */
  closing: string;
  /** To put before the second, such as a table's header. */
  opening: string;
}

export interface FormatReader {
  /** Judges by content alone, and never throws. */
  detect(source: Source): boolean;
  /** Reports a bad record as a problem and goes on. Throws `CarrelError` only if nothing can be read. */
  read: (source: Source, options: ReadOptions) => ReadResult | Promise<ReadResult>;
  /** The last cut before `limit`. A format without it is read whole, as its records point to one another. */
  cut?: (text: string, limit: number) => Cut | undefined;
}

export const VERIFICATION_FIELDS = ['verified', 'verified_by', 'verified_on'] as const;
export type Verification = Partial<Record<(typeof VERIFICATION_FIELDS)[number], string>>;

/** A reference on its way out. */
export interface ExportedRecord {
  /** As stored: a `crossref` child lacks what it inherits. */
  entry: Entry;
  /** With inherited fields filled in, for formats that have no inheritance. */
  whole: Entry;
  tags: string[];
  /** Markdown. */
  notes: string;
  /** Paths to write into the output; empty unless the user asked for files. */
  files: string[];
  /** On request. The entries have these as fields too; this is for formats that drop unknown fields. */
  verification?: Verification;
}

export interface WriteOptions {
  withVerification?: boolean;
  /** Write characters outside ASCII as LaTeX. */
  ascii?: boolean;
  omittedFields?: string[];
}

export interface FormatWriter {
  /** Yields the file in pieces and takes one record at a time, so that a large export is streamed. */
  write(records: Iterable<ExportedRecord>, options: WriteOptions): Iterable<string>;
}
