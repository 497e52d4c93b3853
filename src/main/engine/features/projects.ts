import path from 'node:path';
import type { ResultOf } from '../../../common/api/index.ts';
import type { Changed } from '../../../common/api/method.ts';
import { projectMethods, type SyncReport } from '../../../common/api/projects.ts';
import { CarrelError } from '../../../common/errors.ts';
import type { ProjectSettings } from '../../../common/project-settings.ts';
import { readCollection } from '../../library/collections.ts';
import type { Library } from '../../library/library.ts';
import { withLock } from '../../library/locks.ts';
import { isSamePath } from '../../library/paths.ts';
import { nextSyncToRedo } from '../../library/projects/log.ts';
import { fileLabelOf, allProjects, readProject } from '../../library/projects/projects.ts';
import { differencesIn } from '../../projects/differences.ts';
import { projectDetailsOf, summaryOf } from '../../projects/summary.ts';
import { updateProject } from '../../projects/updating.ts';
import { readSavedSearch } from '../../library/search/saved.ts';
import { feature } from '../feature.ts';
import { hasFetchedCited, keysMissingFrom } from '../online/cited.ts';
import type { Session } from '../session.ts';
import type { TaskInput } from '../tasks/registry.ts';
import { userChange } from '../user-changes.ts';

export const projects = feature(projectMethods, {
  async 'projects.add'(input, session) {
    const { library, context } = session;
    const linked = await context.jobs.run(`Linking ${path.basename(input.path)}`, (job) =>
      context.tasks.run('addProjects', { ...input, settings: stated(library, input.settings) }, job),
    );
    const ids = linked.projects.map(({ id }) => id);
    // A resident engine's watcher does this, and nobody waits for it.
    if (context.isResident || !(await hasFetchedCited(session, keysMissingFrom(library, ids)))) return linked;
    await sync(session, { ids });
    return { ...linked, projects: ids.map((id) => summaryOf(library, readProject(library, id))) };
  },

  'projects.details': ({ id }, { library }) => projectDetailsOf(library, readProject(library, id)),

  'projects.differences': ({ id }, { library }) => differencesIn(library, readProject(library, id)),

  'projects.resolve'({ name }, { library }) {
    const all = allProjects(library);
    const namesakes = all.filter(({ file }) => path.basename(file) === name);
    const project =
      all.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase()) ??
      all.find(({ file }) => isSamePath(file, name)) ??
      (namesakes.length === 1 ? namesakes[0] : undefined);
    if (!project) throw new CarrelError('not-found', `There is no project “${name}”.`);
    return project.id;
  },

  'projects.update'(input, { library }) {
    const edit = { ...input, settings: stated(library, input.settings) };
    const update = (): Promise<Changed> =>
      Promise.resolve(userChange(library, (changes) => updateProject(changes, edit)));
    // A sync that is under way would go on in the old direction, even once the project is frozen.
    return input.settings?.direction ? withLock(library.folder, 'sync', update) : update();
  },

  'projects.remove': ({ id }, { library }) =>
    userChange(library, (changes) => {
      const label = fileLabelOf(library, readProject(library, id));
      changes.delete('project', id);
      return `Unlinked ${label}`;
    }),

  'projects.sync': ({ id }, session) => syncAndFetch(session, id === undefined ? undefined : [id]),
  'projects.resolveConflicts': ({ id, choices }, session) => sync(session, { ids: [id], choices }),
  'projects.addReferences': ({ id, ids }, session) => sync(session, { ids: [id], add: ids }),
  'projects.prune': ({ id, keys }, session) => sync(session, { ids: [id], prune: keys ?? 'all' }),

  'projects.previewPrune': (input, { context }) => context.tasks.run('previewPrune', input),

  'projects.undoSync': (input, { context }) =>
    context.jobs.run('Undoing a sync', () => context.tasks.run('undoSync', input)),

  'projects.nextToRedo'(_, { library }) {
    const sync = nextSyncToRedo(library);
    return sync ? { id: sync.projectId, logId: sync.id, undoneAt: sync.undoneAt } : null;
  },

  'projects.redoSync': (input, { context }) =>
    context.jobs.run('Redoing', () => context.tasks.run('redoSync', input)),

  async 'projects.source'(input, session) {
    const { library, context } = session;
    const write = (): Promise<ResultOf<'projects.source'>> =>
      context.jobs.run(`Writing ${path.basename(input.path)}`, (job) =>
        context.tasks.run('writeSource', { ...input, settings: stated(library, input.settings) }, job),
      );
    const first = await write();
    if (
      !(await hasFetchedCited(
        session,
        first.missing.map(({ key }) => key),
      ))
    )
      return first;
    const second = await write();
    return { ...second, changed: first.changed || second.changed };
  },
});

/** Works that are cited by their identifiers are fetched, and reach the files in a second sync. */
async function syncAndFetch(session: Session, ids: number[] | undefined): Promise<SyncReport> {
  const first = await sync(session, { ids });
  if (!(await hasFetchedCited(session, keysMissingFrom(session.library, ids)))) return first;
  const second = await sync(session, { ids });
  const projects = second.projects.map((project) => {
    const { toFile = 0, toLibrary = 0, removed } = first.projects.find(({ id }) => id === project.id) ?? {};
    return {
      ...project,
      toFile: project.toFile + toFile,
      toLibrary: project.toLibrary + toLibrary,
      ...(removed && { removed }),
    };
  });
  return { ...second, projects };
}

function sync({ context }: Session, input: TaskInput<'syncProjects'>): Promise<SyncReport> {
  return context.jobs.run('Syncing', (job) => context.tasks.run('syncProjects', input, job));
}

/** Only the settings that have values, so that they can be spread over others. */
function stated(library: Library, settings: Partial<ProjectSettings>): Partial<ProjectSettings> {
  if (settings.contents?.kind === 'collection') readCollection(library, settings.contents.id);
  if (settings.contents?.kind === 'saved') readSavedSearch(library, settings.contents.id);
  return Object.fromEntries(Object.entries<unknown>(settings).filter(([, value]) => value !== undefined));
}
