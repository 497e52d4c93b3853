import type { ResultOf } from '../../common/api/index.ts';
import type { SyncReport } from '../../common/api/projects.ts';
import { CarrelError } from '../../common/errors.ts';
import { changeSetInForce, undo } from '../library/history/undo.ts';
import { withLock } from '../library/locks.ts';
import { linksOfProject, memoryOf, updateLink } from '../library/projects/links.ts';
import { markUndone, readLoggedSync, type LoggedStep } from '../library/projects/log.ts';
import { allProjects, readProject, type Project } from '../library/projects/projects.ts';
import { findingsOf, stateOf } from '../library/projects/state.ts';
import { restoreUnfinishedWrites } from './files/replace-file.ts';
import { hasLibraryChanged } from './pending.ts';
import { reopenConflicts } from './sync/letting-differ.ts';
import { entriesToPrune } from './sync/requests.ts';
import type { SyncRequest } from './sync/run.ts';
import { rememberRewound, withValuesOf } from './sync/snapshots.ts';
import { isUnread, surveyProject } from './sync/survey.ts';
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
  const isKnown = !isUnread(survey.manuscript) && (keys !== undefined || project.documents.length > 0);
  const entries = isKnown ? entriesToPrune(survey, keys ?? 'all') : [];
  return { keys: entries.map(({ entry }) => entry.key), doubt: survey.manuscript.doubt };
}

function refuseFrozen({ name, settings }: Project): void {
  if (settings.direction !== 'frozen') return;
  throw new CarrelError('invalid-input', `The project “${name}” is frozen. Change its direction first.`);
}

function reportOn({ library }: SyncHost, steps: Map<Project, LoggedStep[]>): SyncReport {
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
    projects: Array.from(steps, ([project, logged]) => tallyOf(project, logged)),
  };
}

function tallyOf({ id, name, file }: Project, steps: LoggedStep[]): SyncReport['projects'][number] {
  const taken = steps.filter(({ action }) => action !== 'let-differ');
  const { file: inFile = [], library: inLibrary = [] } = Object.groupBy(taken, ({ side }) => side);
  const removed = inLibrary.filter(({ field, after }) => field && after === null).length;
  const pruned = inFile.filter(({ action }) => action === 'removed').map(({ key }) => key);
  const prunedWithOwnValues = inFile.filter(({ hadOwnValues }) => hadOwnValues).map(({ key }) => key);
  return {
    ...{ id, name, file, toFile: inFile.length, toLibrary: inLibrary.length },
    ...(removed > 0 && { removed }),
    ...(pruned.length > 0 && { pruned }),
    ...(prunedWithOwnValues.length > 0 && { prunedWithOwnValues }),
  };
}

/** Takes back what one sync wrote, on both sides. The fields in which they then differ wait as conflicts. */
export function undoSync(host: SyncHost, projectId: number, logId: number): Promise<{ kept: string[] }> {
  const { library } = host;
  return whileSyncing(host, async () => {
    const project = readProject(library, projectId);
    const { changeSetId, steps, undone } = readLoggedSync(library, projectId, logId);
    if (undone) throw new CarrelError('conflict', 'That sync has been undone already.');
    refuseFrozen(project);
    const renamed = steps.filter(({ side, action }) => side === 'file' && action === 'renamed');
    const renames = renamed.map(({ before, after }): [string, string] => [after ?? '', before ?? '']);
    const { kept } = await syncProject(host, project, {
      undo: steps,
      ...(renames.length > 0 && { renames }),
    });
    if (changeSetId !== null && changeSetInForce(library, changeSetId)) {
      kept.push(...((await undo(library, changeSetId))?.kept ?? []));
      holdPulls(host, projectId, steps);
    }
    kept.push(...reopenConflicts(library, projectId, steps));
    markUndone(library, logId);
    await syncProject(host, project);
    return { kept };
  });
}

/** Otherwise the library's old values would count as new edits, and overwrite the file's. */
function holdPulls({ library }: SyncHost, projectId: number, steps: LoggedStep[]): void {
  const links = new Map(linksOfProject(library, projectId).map((link) => [link.id, link]));
  library.transaction(() => {
    for (const { side, action, linkId, field, before, wasStanding } of steps) {
      const link = links.get(linkId);
      if (side !== 'library' || action !== 'changed' || !link || field === undefined) continue;
      const undone = before ? { [field]: before } : {};
      const memory = memoryOf(library, link);
      const standing = { ...memory, library: withValuesOf(memory.library, undone, [field]) };
      updateLink(library, link, {}, wasStanding ? standing : rememberRewound(memory, undone, [field]));
    }
  });
}
