import path from 'node:path';
import type { ProjectDetails, ProjectSummary } from '../../common/api/projects.ts';
import { plural } from '../../common/plural.ts';
import { retractedIn } from '../library/checks/verdicts.ts';
import type { Library } from '../library/library.ts';
import { citedIn } from '../library/projects/citations.ts';
import { linksOfProject } from '../library/projects/links.ts';
import { logOf } from '../library/projects/log.ts';
import type { Project } from '../library/projects/projects.ts';
import { findingsOf, stateOf, type ProjectState } from '../library/projects/state.ts';
import { countInView } from '../library/search/views.ts';
import { hasLibraryChanged, haveFilesChanged } from './pending.ts';

export function summaryOf(library: Library, project: Project): ProjectSummary {
  const { id, name, file } = project;
  const state = stateOf(library, id);
  const count = countInView(library, { kind: 'project', id });
  return {
    id,
    name,
    file,
    count,
    conflictCount: state?.brief.conflicts ?? 0,
    syntax: state?.brief.syntax ?? 'latex',
    ...standingOf(library, project, state),
  };
}

function standingOf(
  library: Library,
  project: Project,
  state: ProjectState | undefined,
): Pick<ProjectSummary, 'state' | 'summary'> {
  const name = path.basename(project.file);
  if (project.settings.direction === 'frozen') return { state: 'frozen', summary: `${name} is frozen` };
  const { conflicts = 0, missing = 0, errors = 0, flawed = 0 } = state?.brief ?? {};
  const counts = [
    [retractedIn(library, project.id).length, 'retracted work'],
    [conflicts, 'conflict'],
    [missing, 'missing key'],
    [errors + flawed, 'problem'],
  ] as const;
  const troubles = counts.filter(([count]) => count > 0).map(([count, noun]) => plural(count, noun));
  if (troubles.length > 0) return { state: 'attention', summary: `${name}: ${troubles.join(', ')}` };
  const isPending = !state || haveFilesChanged(state) || hasLibraryChanged(library, project, state);
  return isPending
    ? { state: 'pending', summary: `${name} is waiting for a sync` }
    : { state: 'in-step', summary: `${name} is in step` };
}

export function projectDetailsOf(library: Library, project: Project): ProjectDetails {
  const { id, documents, settings } = project;
  const { uncited, ...findings } = findingsOf(library, id);
  const keys = new Set(uncited);
  const retracted = new Set(retractedIn(library, id));
  const links =
    keys.size + retracted.size > 0 ? linksOfProject(library, id).filter(({ inFile }) => inFile) : [];
  return {
    ...summaryOf(library, project),
    ...findings,
    documents,
    settings,
    syncedAt: stateOf(library, id)?.syncedAt ?? null,
    cited: citedIn(library, id),
    uncited: links.filter(({ key }) => keys.has(key)).map(({ key, referenceId }) => ({ key, referenceId })),
    retracted: links.filter(({ referenceId }) => retracted.has(referenceId)).map(({ key }) => key),
    log: logOf(library, id),
  };
}
