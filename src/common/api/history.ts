import * as z from 'zod';
import { id, method, type Change, type Changed } from './method.ts';

export interface Reversal {
  /** The label of the change set that was undone or redone. */
  label: string;
  /** What was left as it is because it has changed again since, each as a phrase: "year of knuth1984". */
  kept: string[];
  /** Everything was kept, so nothing has changed. */
  isIdle?: true;
  /** Keys that it changed in the library, and that projects go on using. Absent if there are none. */
  leftInFiles?: { project: string; key: string }[];
}

/** What made a change. Undo without an id takes back only the user's own. */
export type Cause = 'user' | 'project' | 'drop-folder' | 'recognition' | 'source';

export interface TimelineItem {
  changeId: number;
  at: number;
  label: string;
  cause: Cause;
  undone: boolean;
  /** Empty for the change that created the reference. */
  fields: { name: string; before: string | null; after: string | null }[];
}

/** One action on the library, or one sync's writing to a file. */
export interface Activity {
  /** Null for a write to a project's file, which is undone from the project's log. */
  changeId: number | null;
  at: number;
  label: string;
  cause: Cause;
  canUndo: boolean;
  undone: boolean;
  /** The first few, each a sentence. */
  steps: string[];
  stepCount: number;
}

/** Milliseconds since 1970. */
const time = z.number().min(0);

export const historyMethods = {
  /** Takes back the user's last change, or the change set named. Null if there is none, or none `since` that time. */
  'history.undo': method<Reversal | null>()({ changeId: id.optional(), since: z.number().optional() }),
  /** Null if nothing was undone, or nothing `since` that time. */
  'history.redo': method<Reversal | null>()({ since: z.number().optional() }),
  /** The user's last action, if it was cut short and taken back: "Importing refs.bib". */
  'history.cutShort': method<Change | null>()({}),
  /** The references that the last undo or redo changed. */
  'history.lastReversed': method<number[]>()({}),
  /** Newest first. */
  'history.timeline': method<TimelineItem[]>()({ id }),
  /** Gives a reference the type and fields that it had after a change, undone or not. Its key and notes stay. */
  'history.restore': method<Changed>()({ id, changeId: id }),
  /** Newest first. `report` is the same as text, with the versions that a bug report needs. */
  'history.activity': method<{ items: Activity[]; hasMore: boolean; report: string }>()({
    limit: z.int().positive().default(20),
  }),
  /** What `history.rewind` would take back. Fails for a time whose history has been pruned. */
  'history.previewRewind': method<{ actions: number; references: number; labels: string[] }>()({ to: time }),
  /** Puts the library back to how it was then, as one more step. Projects' files wait for the user's decision. */
  'history.rewind': method<Changed & { kept: string[] }>()({ to: time }),
  /** Forgets what was done before then, for good. With `dryRun` it only counts. */
  'history.prune': method<{ actions: number }>()({ before: time, dryRun: z.boolean().default(false) }),
};
