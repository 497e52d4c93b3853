import * as z from 'zod';
import type { Problem } from '../problem.ts';
import { filePath, id, method } from './method.ts';
import { selection } from './selection.ts';

export interface ExportFormat {
  id: string;
  label: string;
  /** Without the dot. */
  extension: string;
  /** The format is LaTeX source, so `ascii` applies. */
  isLatex: boolean;
  /** The export is a folder with one file for each reference. */
  isFolder: boolean;
}

export interface ExportReport {
  written: number;
  filesCopied: number;
  /** Where the file that had the export's name is kept. */
  replaced?: string;
  problems: Problem[];
}

const options = {
  format: z.string().default('bibtex'),
  ascii: z.boolean().default(false),
  omittedFields: z.array(z.string()).default([]),
};
export type ExportOptions = z.output<z.ZodObject<typeof options>> & { withVerification?: boolean };
/** Adds `verified`, `verified_by` and `verified_on` to each reference. */
const withVerification = z.boolean().default(false);

/** The project whose own keys to write. By default it is the one that the selection lists, if any. */
const projectId = id.optional();

export const exportMethods = {
  'exports.formats': method<ExportFormat[]>()({}),
  /** The first `limit` references of the selection, for a preview or the clipboard. */
  'exports.text': method<{ text: string; total: number }>()({
    selection,
    withVerification,
    projectId,
    limit: z.int().positive().optional(),
    ...options,
  }),
  /** `withFiles` copies the attachments into a folder beside `path`. */
  'exports.file': method<ExportReport>()({
    selection,
    withVerification,
    projectId,
    path: filePath,
    withFiles: z.boolean().default(false),
    ...options,
  }),
  /** Converts every record of a file. It needs no library. */
  'exports.convert': method<ExportReport>()({
    from: filePath,
    path: filePath,
    columns: z.record(z.string(), z.string()).optional(),
    ...options,
  }),
};
