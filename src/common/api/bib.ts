import * as z from 'zod';
import type { CslItem } from '../csl.ts';
import type { Problem } from '../problem.ts';
import { filePath, method } from './method.ts';

/** Work on files alone: none of these opens a library. */
export const bibMethods = {
  /** Tidies a `.bib` into `path`, which may be the file itself. Without `path`, only says if it would change. */
  'bib.tidy': method<{ changed: boolean; problems: Problem[] }>()({
    from: filePath,
    path: filePath.optional(),
    indent: z
      .string()
      .regex(/^[ \t]*$/)
      .optional(),
    fieldOrder: z.array(z.string()).optional(),
    sortBy: z.array(z.string()).optional(),
    pageDashes: z.boolean().optional(),
    monthMacros: z.boolean().optional(),
  }),
  'bib.search': method<{ matches: { line: number; reference: CslItem }[]; problems: Problem[] }>()({
    file: filePath,
    query: z.string(),
    /** A regular expression that some field must match, or `FIELD=EXPRESSION` for one field. */
    patterns: z.array(z.string()).default([]),
  }),
  /** Git's three-way merge. The result replaces `ours`. */
  'bib.merge': method<{ conflicts: { key: string; field?: string }[] }>()({
    base: filePath,
    ours: filePath,
    theirs: filePath,
  }),
  /** Registers `command` as the merge driver for `.bib` files in the repository that holds `folder`. */
  'bib.installMergeDriver': method<{ repository: string }>()({
    folder: filePath,
    command: z.array(z.string()).min(1),
  }),
  'bib.cited': method<{ citations: { key: string; file: string; line: number }[]; problems: Problem[] }>()({
    document: filePath,
  }),
};
