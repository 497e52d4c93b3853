import type { Change } from './api/method.ts';

export interface Progress {
  /** In words: "Reading scan.pdf, page 3 of 12". */
  message: string;
  /** From 0 to 1, where it is known. */
  fraction?: number;
  /** The work will go to its end, whether or not it is cancelled. */
  isUnstoppable?: true;
}

export interface Job extends Progress {
  id: number;
}

/** News of work that the user did not start from this door: a watcher's, or a resumed job's. */
export interface Notice {
  level: 'info' | 'error';
  message: string;
  change?: Change;
  referenceId?: number;
  projectId?: number;
  /** It is about the project's conflicts, and is out of date once those are resolved. */
  isAboutConflicts?: true;
  /** It is about a reference that needs review, and is out of date once that has left the list. */
  isAboutReview?: true;
}

export type EngineEvent =
  /** The library has changed, in this process or another: whatever shows it should ask again. */
  | { type: 'changed' }
  | { type: 'jobs'; jobs: Job[] }
  | { type: 'notice'; notice: Notice }
  /** For a terminal. The window shows the same in each project's state. */
  | ({ type: 'log' } & Pick<Notice, 'level' | 'message'>);
