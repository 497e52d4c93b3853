import * as z from 'zod';
import type { Problem } from '../problem.ts';
import { filePath, id, ids, method, type Changed } from './method.ts';

const confidence = z.enum(['certain', 'possible', 'version']);
/** `certain`: safe to merge unseen. `possible`: ask. `version`: such as a preprint and its article. */
export type Confidence = z.output<typeof confidence>;

/** A `possible` or `version` group names one member of each surer group that it joins. */
export interface DuplicateGroup {
  keys: string[];
  confidence: Confidence;
  /** One sentence on what agrees and what does not. */
  reason: string;
  /** Of the first member, as plain text. */
  title: string;
}

export interface LibraryGroup extends DuplicateGroup {
  ids: number[];
}

export interface MergeCandidate {
  id: number;
  key: string;
  /** "preprint", "journal article"… */
  form: string;
  /** What it brings along, in words: "2 files", "in thesis". */
  belongings: string[];
}

/** One thing to choose. Fields that only make sense together, such as `year` and `month`, are one. */
export interface MergeChoice {
  name: string;
  /** By candidate, as plain text. Null where it has no value. */
  values: (string | null)[];
  /** The candidate whose value is proposed. */
  chosen: number;
}

export interface MergePreview {
  candidates: MergeCandidate[];
  /** The candidate that is proposed to stay, and so to keep its key. */
  survivor: number;
  choices: MergeChoice[];
  /** Set if they look like different works. */
  warning?: string;
}

/** Different works under one key. */
export interface KeyCollision {
  key: string;
  lines: number[];
}

export interface FileReport {
  groups: (DuplicateGroup & { lines: number[] })[];
  collisions: KeyCollision[];
  problems: Problem[];
  records: number;
}

export interface FileMergeReport extends FileReport {
  /** What a PRISMA flow diagram asks for. `undecided` counts the possible groups that were left as they are. */
  counts: { identified: number; removed: number; remaining: number; undecided: number };
  /** Every record that was merged into another, or whose key had to change. */
  keyMap: { from: string; to: string; line: number }[];
}

const several = ids.refine((list) => new Set(list).size >= 2, 'Choose at least two references.');

export const duplicateMethods = {
  /** Checks what has changed since the last call, then lists the library's groups, the surest first. */
  'duplicates.list': method<{
    groups: LibraryGroup[];
    counts: Record<Confidence, number>;
    isPartial: boolean;
  }>()({
    confidence: confidence.optional(),
    limit: z.int().min(0).optional(),
    /** Without it, a long scan is not waited for, and the list `isPartial`. */
    waits: z.boolean().default(true),
  }),
  'duplicates.preview': method<MergePreview>()({ ids: several }),
  /** `choices` says, by the name of a choice, whose value to take. What is left out is as the preview proposes. */
  'duplicates.merge': method<Changed & { id: number }>()({
    ids: several,
    survivorId: id.optional(),
    choices: z.record(z.string(), id).default({}),
  }),
  'duplicates.mergeCertain': method<Changed>()({}),
  /** Remembers that these are different works. */
  'duplicates.dismiss': method<Changed>()({ ids: several }),
  /** Needs no library. */
  'duplicates.inFile': method<FileReport>()({ path: filePath }),
  /** Writes the file's records to `out` with their duplicates merged. `format` is by default that of its name. */
  'duplicates.mergeFile': method<FileMergeReport>()({
    path: filePath,
    out: filePath,
    /** Where to write the map of keys, as CSV. */
    keyMap: filePath.optional(),
    format: z.string().optional(),
    includePossible: z.boolean().default(false),
  }),
};
