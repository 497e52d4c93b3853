import type { ResultOf } from '../../common/api/index.ts';
import type { SyncReport } from '../../common/api/projects.ts';
import { CarrelError } from '../../common/errors.ts';
import { withLock } from '../library/locks.ts';
import type { LoggedStep } from '../library/projects/log.ts';
import { allProjects, readProject, type Project } from '../library/projects/projects.ts';
import { findingsOf, stateOf } from '../library/projects/state.ts';
import { FIELD_SYNONYMS } from '../reference/dialects/vocabulary.ts';
import { restoreUnfinishedWrites } from './files/replace-file.ts';
import type { ScanOptions } from './manuscript/manuscript.ts';
import { caveatsOnOtherDocuments } from './other-documents.ts';
import { hasLibraryChanged } from './pending.ts';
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
  return { keys: pruned, doubt: survey.manuscript.doubt, refusal, ...caveatOn(project, pruned, paths) };
}

export function refuseFrozen({ name, settings }: Project): void {
  if (settings.direction !== 'frozen') return;
  throw new CarrelError('invalid-input', `The project “${name}” is frozen. Change its direction first.`);
}

function caveatOn(project: Project, pruned: string[], paths: ScanOptions): { caveat?: string } {
  const caveats = caveatsOnOtherDocuments(project, pruned, paths);
  return caveats.length > 0 ? { caveat: caveats.join(' ') } : {};
}

/** A key is changed by hand in the `.bib` first, and in the documents afterwards. */
function caveatOnReturned(steps: LoggedStep[]): { caveat?: string } {
  const added = new Set(
    steps.filter(({ side, action }) => side === 'file' && action === 'added').map(({ key }) => key),
  );
  const keys = steps.flatMap(({ action, before }) =>
    action === 'renamed' && before && added.has(before) ? before : [],
  );
  if (keys.length === 0) return {};
  return {
    caveat: `Renamed in the file but still cited, and so added again: ${keys.join(', ')}. Prune once the citations have changed.`,
  };
}

function reportOn({ library, paths }: SyncHost, steps: Map<Project, LoggedStep[]>): SyncReport {
  const findings = Array.from(steps.keys(), ({ id }) => findingsOf(library, id));
  // Projects that share documents find the same things in them.
  const distinct = <Item>(items: Item[]): Item[] => [
    ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
  ];
  return {
    conflicts: findings.flatMap(({ conflicts }) => conflicts),
    missing: [
      ...new Map(
        findings
          .flatMap(({ missing }) => missing)
          .map((item) => [`${item.file}:${item.line}:${item.key}`, item]),
      ).values(),
    ],
    problems: distinct(findings.flatMap(({ problems }) => problems)),
    projects: Array.from(steps, ([project, logged]) => {
      const tally = tallyOf(project, logged);
      return { ...tally, ...caveatOnReturned(logged), ...caveatOn(project, tally.pruned ?? [], paths) };
    }),
  };
}

function tallyOf({ id, name, file }: Project, steps: LoggedStep[]): SyncReport['projects'][number] {
  const taken = steps.filter(({ action }) => action !== 'let-differ');
  const { file: inFile = [], library: inLibrary = [] } = Object.groupBy(taken, ({ side }) => side);
  const removed = countRemoved(inLibrary);
  const pruned = inFile.filter(({ action }) => action === 'removed').map(({ key }) => key);
  const prunedWithOwnValues = inFile.filter(({ hadOwnValues }) => hadOwnValues).map(({ key }) => key);
  return {
    ...{ id, name, file, toFile: inFile.length, toLibrary: inLibrary.length },
    ...(removed > 0 && { removed }),
    ...(pruned.length > 0 && { pruned }),
    ...(prunedWithOwnValues.length > 0 && { prunedWithOwnValues }),
  };
}

/** A field that comes back under its other name, as `journaltitle` does as `journal`, has not been removed. */
function countRemoved(steps: LoggedStep[]): number {
  const given = new Set(steps.filter(({ after }) => after).map(({ key, field }) => `${key} ${field}`));
  const isRenamed = (key: string, field: string): boolean =>
    [...FIELD_SYNONYMS, ['year', 'date']].some(
      (names) => names.includes(field) && names.some((name) => given.has(`${key} ${name}`)),
    );
  return steps.filter(({ key, field, after }) => field && after === null && !isRenamed(key, field)).length;
}
