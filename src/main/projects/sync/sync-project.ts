import path from 'node:path';
import type { SyncLogItem } from '../../../common/api/projects.ts';
import { CarrelError } from '../../../common/errors.ts';
import type { Progress } from '../../../common/events.ts';
import type { Problem } from '../../../common/problem.ts';
import { beginChangeSet, finishChangeSet } from '../../library/history/change-sets.ts';
import type { Changes } from '../../library/history/changes.ts';
import type { Library } from '../../library/library.ts';
import { logSync, type LoggedStep } from '../../library/projects/log.ts';
import { fileLabelOf, type Project } from '../../library/projects/projects.ts';
import { findingsOf, stateOf } from '../../library/projects/state.ts';
import type { BibFile } from '../files/bib-file.ts';
import { FileChangedError, replaceFile } from '../files/replace-file.ts';
import type { ScanOptions } from '../manuscript/manuscript.ts';
import { scanManuscript } from '../manuscript/scan.ts';
import { Additions } from './additions.ts';
import { planCitationRewrites, supersededPairs } from './citation-rewrites.ts';
import { planContents } from './contents.ts';
import { FileEdits } from './file-edits.ts';
import { recordObstacle, recordOutcome } from './outcome.ts';
import { pull } from './pull.ts';
import { planPushes } from './push.ts';
import { planPruning, planRenames, planUndo } from './requests.ts';
import { SyncRun, type SyncRequest } from './run.ts';
import { problemWith, surveyProject } from './survey.ts';
import { unprune } from './unpruning.ts';

const MOST_ATTEMPTS = 3;

/** What a sync works with. Its caller holds the lock on syncing. */
export interface SyncHost {
  library: Library;
  paths: ScanOptions;
  /** Throws if the work has been cancelled. */
  report: (progress: Progress) => void;
}

export interface SyncResult {
  steps: LoggedStep[];
  /** What an undo left as it is. */
  kept: string[];
}

interface Pushed extends Pick<SyncResult, 'kept'> {
  /** The file as it is now. */
  written: BibFile;
  /** The library's, before the push. */
  revision: number;
  failures: Problem[];
}

/** Ties each entry of a new project's file to a reference, in the caller's change set. It changes no byte. */
export async function linkProject(host: SyncHost, project: Project, changes: Changes): Promise<void> {
  const { library } = host;
  const run = new SyncRun(library, project, surveyProject(library, project, host.paths), {});
  if (run.survey.obstacle) throw new CarrelError('unreadable', run.survey.obstacle.message);
  const message = `Linking ${path.basename(project.file)}`;
  await pull(run, changes, { isLinking: true, onProgress: (fraction) => host.report({ message, fraction }) });
  // What the file ought to gain is left to the first sync.
  if (project.settings.contents.kind !== 'file') run.survey.stamps[project.file] = '';
  recordOutcome(run, run.bib, library.revision(), []);
}

/** Carries changes both ways. Trouble with the file is recorded as a problem, and thrown if it defeats a request. */
export async function syncProject(
  host: SyncHost,
  project: Project,
  request: SyncRequest = {},
): Promise<SyncResult> {
  const steps: LoggedStep[] = [];
  for (let attempt = 1; ; attempt++) {
    const run = new SyncRun(host.library, project, surveyProject(host.library, project, host.paths), request);
    try {
      const kept = await syncOnce(host, run);
      return { steps: steps.concat(run.steps), kept };
    } catch (error) {
      if (!(error instanceof FileChangedError) || attempt === MOST_ATTEMPTS) throw error;
      for (const step of run.steps) steps.push(step);
    }
  }
}

async function syncOnce(host: SyncHost, run: SyncRun): Promise<string[]> {
  const { survey } = run;
  if (survey.obstacle) {
    recordObstacle(run, survey.obstacle);
    if (run.hasRequest) throw new CarrelError('unreadable', survey.obstacle.message);
    return [];
  }
  const { kept, written, revision, failures } = await carryChanges(host, run);
  // Last, so that a project is not shown as in step before its log says what was done.
  recordOutcome(run, written, revision, failures);
  return kept;
}

async function carryChanges(host: SyncHost, run: SyncRun): Promise<Pushed> {
  const { library, project } = run;
  const name = fileLabelOf(library, project);
  const label = `Changed in ${name}`;
  // Each link is remembered along with its change, so a sync that is cut short has nothing to roll back.
  const changes = beginChangeSet(library, { cause: 'project', label });
  try {
    await pull(run, changes, {
      isLinking: false,
      onProgress: (fraction) => host.report({ message: `Syncing ${name}`, fraction }),
    });
    const written = unprune(run);
    if (!written) return await push(host, run);
    // Nothing was pushed, so the library's changes are still owed.
    return { written, revision: stateOf(library, project.id)?.revision ?? 0, kept: [], failures: [] };
  } finally {
    const change = finishChangeSet(changes, label);
    markStanding(run);
    const note = { occasion: occasionOf(run.request), isRedo: run.request.isRedo };
    library.transaction(() => logSync(library, project.id, change?.id ?? null, run.steps, note));
  }
}

function occasionOf({ undo, choices, add, prune, isOwnStep }: SyncRequest): SyncLogItem['occasion'] {
  if (undo) return 'undo';
  return (choices ?? add ?? prune ?? isOwnStep) ? 'asked' : undefined;
}

function markStanding(run: SyncRun): void {
  if (!run.request.choices) return;
  const { conflicts } = findingsOf(run.library, run.project.id);
  const held = new Set(conflicts.map(({ key, field }) => `${key} ${field}`));
  for (const step of run.steps) {
    const { key, field = '' } = step;
    if (run.choicesFor(key).has(field) && !held.has(`${key} ${field}`)) step.wasStanding = true;
  }
}

async function push(host: SyncHost, run: SyncRun): Promise<Pushed> {
  const { library, project, survey, request } = run;
  const revision = library.revision();
  const edits = new FileEdits(run);
  const additions = new Additions(run, edits);
  const superseded = supersededPairs(run);
  const { rewrites, steps, kept: keptCitations } = planCitationRewrites(run, superseded);
  planRenames(run, edits, superseded);
  await planPushes(run, { edits, additions }, stateOf(library, project.id)?.revision ?? 0);
  for (const id of request.add ?? []) additions.include(id);
  planPruning(run, edits);
  const kept = planUndo(run, edits, additions).concat(keptCitations);
  const isComplete = planContents(run, additions);

  const failures: Problem[] = [];
  const written = await edits.write().catch((error: unknown) => {
    if (!(error instanceof CarrelError) || error instanceof FileChangedError || run.hasRequest) throw error;
    failures.push(problemWith(project.file, error.message));
    return run.bib;
  });
  for (const rewrite of rewrites) replaceFile(rewrite, library.folder);
  for (const step of steps) run.steps.push(step);
  if (rewrites.length > 0) survey.manuscript = scanManuscript(project.documents, host.paths);
  if (!isComplete) survey.stamps[project.file] = '';
  return { kept, written, revision, failures };
}
