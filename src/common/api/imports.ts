import * as z from 'zod';
import type { Problem } from '../problem.ts';
import { searchToLog } from './literature-reviews.ts';
import { filePath, id, method, type Changed } from './method.ts';

/** A table's header that matched no field. */
export interface UnknownColumn {
  header: string;
  /** The field that its values go to unless the user names another. */
  field: string;
  samples: string[];
  /** Its table has no column that is known to hold the title. */
  mayBeTitle?: true;
}

export interface ImportReport extends Changed {
  /** Records and documents found. */
  read: number;
  added: number;
  /** Already in the library. */
  skipped: number;
  /** Of those: how many were in the trash and have come back, and how many have gained notes. */
  restored: number;
  annotated: number;
  /** Added, and listed under "Needs review". */
  doubtful: number;
  /** Files attached, also to references that were already there. */
  attached: number;
  /** Added from a bibliography that had no citation key for them. */
  keysMade: number;
  /** Of those skipped, the records that say more than the library's reference. `keepDiffering` adds them. */
  differing: { key: string; fields: string[] }[];
  /** Added under another key, because theirs was taken or could not be cited. */
  rekeyed: { from: string; to: string }[];
  /** Errors are what failed; warnings are what needs a look. */
  problems: Problem[];
  /** The text of the records that could not be read in full, to save as a file and mend. */
  rejects: string;
  unknownColumns: UnknownColumn[];
  /** The reference that each record became or matched. */
  ids: number[];
}

const options = {
  keepDuplicates: z.boolean().default(false),
  /** Adds the records of known works that say more than the library, to be merged as duplicates. */
  keepDiffering: z.boolean().optional(),
  collectionId: id.optional(),
  tags: z.array(z.string()).default([]),
  /** For tables: header to field name, or to `''` to leave the column out. */
  columns: z.record(z.string(), z.string()).optional(),
  /** Logs the import as a search of a literature review, in the same undo step. */
  log: searchToLog.optional(),
};
export type ImportOptions = z.output<z.ZodObject<typeof options>>;

export const importMethods = {
  /** Bibliography files of any format, PDFs, images of pages, and folders of them. One undo step. */
  'imports.files': method<ImportReport>()({ paths: z.array(filePath).min(1), ...options }),
  /** Pasted text in any bibliography format. */
  'imports.text': method<ImportReport>()({ text: z.string(), ...options }),
  /** Imports nothing: says which columns of these files to ask the user about first. */
  'imports.unknownColumns': method<UnknownColumn[]>()({ paths: z.array(filePath) }),
};
