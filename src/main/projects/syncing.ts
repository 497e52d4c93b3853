import type { ResultOf } from '../../common/api/index.ts';
import type { SyncReport } from '../../common/api/projects.ts';
import { CarrelError } from '../../common/errors.ts';
import { withLock } from '../library/locks.ts';
import type { LoggedStep } from '../library/projects/log.ts';
import { allProjects, readProject, type Project } from '../library/projects/projects.ts';
import { stateOf } from '../library/projects/state.ts';
import { restoreUnfinishedWrites } from './files/replace-file.ts';
import { caveatsOnOtherDocuments } from './other-documents.ts';
import { hasLibraryChanged } from './pending.ts';
import { asCaveat, reportOn } from './sync-report.ts';
import { entriesToPrune, refusalToPrune } from './sync/requests.ts';
import type { SyncRequest } from './sync/run.ts';
import { surveyProject } from './sync/survey.ts';
import { syncProject, type SyncHost } from './sync/sync-project.ts';

/** One sync at a time, across threads and processes. */
export function whileSyncing<Result>({ library }: SyncHost, work: () => Promise<Result>): Promise<Result> {
  return withLock(library.folder, 'sync', () => {
    restoreUnfinishedWrites(library.folder);
    return work();
  });
}

/** Syncs the projects named, or all. What one file brings into the library reaches the others in the same call. */
export function syncProjects(
  host: SyncHost,
  ids: number[] | undefined,
  request: SyncRequest = {},
): Promise<SyncReport> {
  const { library } = host;
  return whileSyncing(host, async () => {
    const chosen = ids?.map((id) => readProject(library, id)) ?? allProjects(library);
    if (Object.keys(request).length > 0) chosen.forEach(refuseFrozen);
    const projects = chosen.filter(({ settings }) => settings.direction !== 'frozen');
    const steps = new Map<Project, LoggedStep[]>();
    for (const project of projects) steps.set(project, (await syncProject(host, project, request)).steps);
    for (const [project, first] of steps) {
      const state = stateOf(library, project.id);
      if (!state || !hasLibraryChanged(library, project, state)) continue;
      steps.set(project, first.concat((await syncProject(host, project)).steps));
    }
    return reportOn(host, steps);
  });
}

export function previewPrune(
  { library, paths }: SyncHost,
  id: number,
  keys: string[] | undefined,
): ResultOf<'projects.previewPrune'> {
  const project = readProject(library, id);
  const survey = surveyProject(library, project, paths);
  if (survey.obstacle) throw new CarrelError('unreadable', survey.obstacle.message);
  const refusal = refusalToPrune(project, survey, keys ?? 'all')?.message;
  const entries = refusal ? [] : entriesToPrune(survey, keys ?? 'all');
  const pruned = entries.map(({ entry }) => entry.key);
  return {
    keys: pruned,
    doubt: survey.manuscript.doubt,
    refusal,
    ...asCaveat(caveatsOnOtherDocuments(project, pruned, paths, survey.manuscript)),
  };
}

export function refuseFrozen({ name, settings }: Project): void {
  if (settings.direction !== 'frozen') return;
  throw new CarrelError('invalid-input', `The project “${name}” is frozen. Change its direction first.`);
}
