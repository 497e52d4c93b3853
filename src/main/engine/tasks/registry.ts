import type { Progress } from '../../../common/events.ts';
import type { Library } from '../../library/library.ts';
import type { Environment } from '../library-folder.ts';

/** What a task has, on whichever thread it runs. */
export interface TaskHost {
  environment: Environment;
  libraryFolder: string;
  /** A connection of the task's thread. */
  library: () => Promise<Library>;
  /** Throws if the job has been cancelled. */
  report: (progress: Progress) => void;
}

/** Work that can keep a thread busy for long. Its input and its result cross threads, so they are plain data. */
// prettier-ignore
const TASKS = {
  importRecords: async () => (await import('../importing/records.ts')).importRecords,
  unknownColumns: async () => (await import('../importing/records.ts')).unknownColumns,
  parseList: async () => (await import('../lists/parsing-task.ts')).parseList,
  exportText: async () => (await import('../exporting/library.ts')).exportText,
  exportFile: async () => (await import('../exporting/library.ts')).exportFile,
  exportReviewReport: async () => (await import('../exporting/review-reports.ts')).exportReviewReport,
  convertFile: async () => (await import('../exporting/convert.ts')).convertFile,
  formatCitations: async () => (await import('../exporting/citations.ts')).formatReferences,
  scanForDuplicates: async () => (await import('../duplicates/library-tasks.ts')).scanForDuplicates,
  mergeCertain: async () => (await import('../duplicates/library-tasks.ts')).mergeCertain,
  duplicatesInFile: async () => (await import('../duplicates/file-tasks.ts')).duplicatesInFile,
  mergeInFile: async () => (await import('../duplicates/file-tasks.ts')).mergeInFile,
  reviewChecks: async () => (await import('../checking/reviewing.ts')).reviewChecks,
  listChecks: async () => (await import('../checking/reviewing.ts')).listChecks,
  previewCleanup: async () => (await import('./cleanups.ts')).previewCleanup,
  authorSpellings: async () => (await import('./cleanups.ts')).authorSpellings,
  topicsOfReferences: async () => (await import('./topics.ts')).topicsOfReferences,
  revertChangeSet: async () => (await import('./reverting.ts')).revertChangeSet,
  rewindLibrary: async () => (await import('./reverting.ts')).rewindLibrary,
  mergeSearchIndex: async () => (await import('./search-index.ts')).mergeSearchIndex,
  automaticBackup: async () => (await import('./backups.ts')).automaticBackup,
  fullBackup: async () => (await import('./backups.ts')).fullBackup,
  restoreBackup: async () => (await import('./backups.ts')).restore,
  checkHealth: async () => (await import('./backups.ts')).examine,
  readSeedFiles: async () => (await import('../discovery/reading-task.ts')).readSeedFiles,
  assessHarvest: async () => (await import('../discovery/assessing-task.ts')).assessHarvest,
  addProjects: async () => (await import('./projects.ts')).addProjects,
  syncProjects: async () => (await import('./projects.ts')).syncProjects,
  undoSync: async () => (await import('./projects.ts')).undoSync,
  redoSync: async () => (await import('./projects.ts')).redoSync,
  writeSource: async () => (await import('./projects.ts')).writeSource,
  previewPrune: async () => (await import('./projects.ts')).previewPrune,
  previewRename: async () => (await import('./projects.ts')).previewRename,
};

export type TaskName = keyof typeof TASKS;
type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type TaskInput<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>;

export interface TaskRequest {
  name: TaskName;
  input: unknown;
  libraryFolder: string;
  environment: Environment;
  /** The process ends with this task. */
  isBrief?: boolean;
}

export async function performTask(name: TaskName, input: unknown, host: TaskHost): Promise<unknown> {
  const task = (await TASKS[name]()) as (input: unknown, host: TaskHost) => Promise<unknown>;
  return await task(input, host);
}
