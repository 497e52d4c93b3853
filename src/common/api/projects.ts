import * as z from 'zod';
import type { CitationSyntax } from '../citation-text.ts';
import type { Dialect } from '../entry.ts';
import type { Problem } from '../problem.ts';
import { projectSettings, type ProjectSettings } from '../project-settings.ts';
import { filePath, id, ids, method, name, type Changed } from './method.ts';

export interface ProjectSummary {
  id: number;
  name: string;
  /** The `.bib`. */
  file: string;
  /** `pending`: the library has changes that no sync has carried yet. `attention`: see `summary`. */
  state: 'in-step' | 'pending' | 'attention' | 'frozen';
  /** "thesis.bib is in step", "thesis.bib: 2 conflicts, 1 missing key". */
  summary: string;
  conflictCount: number;
  count: number;
  syntax: CitationSyntax;
}

export interface Conflict {
  projectId: number;
  file: string;
  key: string;
  /** A field's name, or `@type`. */
  field: string;
  referenceId: number;
  /** `reverted`: the file went back to an earlier value, as after `git checkout`. `rewound`: the whole library did. */
  reason: 'both-changed' | 'reverted' | 'rewound';
  /** LaTeX source; null where that side has no such field. */
  inFile: string | null;
  inLibrary: string | null;
}

/** A field to which the file gives a value of its own, since the linking or by choice. No sync touches it. */
export type Difference = Pick<Conflict, 'key' | 'field' | 'referenceId' | 'inFile' | 'inLibrary'>;

export interface MissingKey {
  key: string;
  file: string;
  line: number;
  /** The nearest keys that do exist. */
  suggestions: string[];
}

/** One thing that a sync did. */
export interface SyncStep {
  side: 'file' | 'library';
  /** With `let-differ`, a conflict ended with the file keeping `before` and the library `after`. */
  action: 'added' | 'changed' | 'removed' | 'unlinked' | 'renamed' | 'let-differ';
  key: string;
  field?: string;
  before?: string | null;
  after?: string | null;
  /** With `added`: an entry that had left the file is there again, and the library had kept its reference. */
  isReturn?: true;
  /** With `added`: the library had the work already. */
  wasKnown?: true;
}

export interface SyncLogItem {
  id: number;
  at: number;
  /** The first few hundred. */
  steps: SyncStep[];
  stepCount: number;
  canUndo: boolean;
  undone: boolean;
  /** `asked`: the user's choice, addition or prune. `undo`: it took another sync back. */
  occasion?: 'asked' | 'undo';
}

export interface ProjectDetails extends ProjectSummary {
  /** The main documents; what they include is found by itself. */
  documents: string[];
  settings: ProjectSettings;
  /** What `detect` came to. */
  detected: { dialect: Dialect; characters: 'unicode' | 'ascii' };
  syncedAt: number | null;
  cited: { key: string; referenceId: number; count: number }[];
  /** Empty for a project without documents. */
  uncited: { key: string; referenceId: number }[];
  /** The keys of the entries that a check has found to be retracted. */
  retracted: string[];
  /** Why the documents may cite more than was found, such as an included file that is missing. */
  doubt?: Problem;
  missing: MissingKey[];
  problems: Problem[];
  conflicts: Conflict[];
  /** Newest first. */
  log: SyncLogItem[];
}

export interface SyncReport {
  conflicts: Conflict[];
  missing: MissingKey[];
  problems: Problem[];
  /** For each project that was synced: how many steps it took on each side, and how many `removed` a field from the library. */
  projects: {
    id: number;
    name: string;
    file: string;
    toFile: number;
    toLibrary: number;
    removed?: number;
    /** The first few of the entries whose changes went to the library. */
    changedKeys?: string[];
    /** The keys of the entries that were taken out of the file. */
    pruned?: string[];
    /** Those of them that had values which the library lacks. */
    prunedWithOwnValues?: string[];
    /** What the user may not expect, such as a document that cites what was pruned, and is not the project's. */
    caveat?: string;
  }[];
}

const settings = projectSettings.partial().default({});

export const projectMethods = {
  /**
   * Links a `.bib`; or, given a main document or a folder, every `.bib` that its documents use.
   * Linking changes no byte, and is one undo step.
   */
  'projects.add': method<Changed & { projects: ProjectSummary[]; added: number; problems: Problem[] }>()({
    path: filePath,
    documents: z.array(filePath).default([]),
    name: name.optional(),
    settings,
  }),
  'projects.details': method<ProjectDetails>()({ id }),
  'projects.differences': method<Difference[]>()({ id }),
  /** Finds a project by its name or its file. */
  'projects.resolve': method<number>()({ name: z.string() }),
  'projects.update': method<Changed>()({
    id,
    name: name.optional(),
    /** For a file that has moved. */
    file: filePath.optional(),
    documents: z.array(filePath).optional(),
    settings,
  }),
  /** Unlinks it. The file and the references stay. */
  'projects.remove': method<Changed>()({ id }),
  /** Syncs one project, or all. */
  'projects.sync': method<SyncReport>()({ id: id.optional() }),
  /** `keep` names the side whose value the other takes; with `both`, each keeps its own. It also ends a `Difference`. */
  'projects.resolveConflicts': method<SyncReport>()({
    id,
    choices: z.array(
      z.object({ key: z.string(), field: z.string(), keep: z.enum(['file', 'library', 'both']) }),
    ),
  }),
  'projects.addReferences': method<SyncReport>()({ id, ids }),
  /** Removes from the file those of `keys` that nothing cites; without `keys`, all such entries, unless there is a `doubt`. */
  'projects.prune': method<SyncReport>()({ id, keys: z.array(z.string()).optional() }),
  /** What `projects.prune` would remove, from the files as they are now: nothing, if it would end in a `refusal`. */
  'projects.previewPrune': method<{ keys: string[]; doubt?: Problem; refusal?: string; caveat?: string }>()({
    id,
    keys: z.array(z.string()).optional(),
  }),
  /** Takes back what one sync did, on both sides. `kept` names what has changed again since. */
  'projects.undoSync': method<{ kept: string[] }>()({ id, logId: id }),
  /** The choice, addition or prune that was undone last, unless the user has done something new since. */
  'projects.nextToRedo': method<{ id: number; logId: number; undoneAt: number } | null>()({}),
  /** Makes an undone choice, addition or prune again, as a new sync. `kept` names what has changed since. */
  'projects.redoSync': method<{ kept: string[] }>()({ id, logId: id }),
  /** Writes the entries that documents cite to a file of their own, without linking it. */
  'projects.source': method<{
    written: number;
    changed: boolean;
    missing: MissingKey[];
    problems: Problem[];
  }>()({
    documents: z.array(filePath).min(1),
    path: filePath,
    /** Replace what the file holds with the cited entries alone, as for a submission. */
    minimal: z.boolean().default(false),
    settings,
  }),
};
