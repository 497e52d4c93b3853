import type { ResultOf } from '../../../common/api/index.ts';
import type { SyncReport } from '../../../common/api/projects.ts';
import * as adding from '../../projects/adding.ts';
import { planProjectRenames, type ProjectRenames } from '../../projects/renaming.ts';
import * as source from '../../projects/source.ts';
import type { SyncRequest } from '../../projects/sync/run.ts';
import type { SyncHost } from '../../projects/sync/sync-project.ts';
import * as syncing from '../../projects/syncing.ts';
import * as undoing from '../../projects/undoing.ts';
import type { TaskHost } from './registry.ts';

async function syncHost({ library, environment, report }: TaskHost): Promise<SyncHost> {
  return {
    library: await library(),
    paths: { texInputs: environment.TEXINPUTS, bibInputs: environment.BIBINPUTS },
    report,
  };
}

export async function addProjects(
  request: adding.NewProject,
  host: TaskHost,
): Promise<ResultOf<'projects.add'>> {
  return adding.addProjects(await syncHost(host), request);
}

export async function syncProjects(
  { ids, ...request }: { ids?: number[] } & SyncRequest,
  host: TaskHost,
): Promise<SyncReport> {
  return syncing.syncProjects(await syncHost(host), ids, request);
}

export async function undoSync(
  { id, logId }: { id: number; logId: number },
  host: TaskHost,
): Promise<{ kept: string[] }> {
  return undoing.undoSync(await syncHost(host), id, logId);
}

export async function redoSync(
  { id, logId }: { id: number; logId: number },
  host: TaskHost,
): Promise<{ kept: string[] }> {
  return undoing.redoSync(await syncHost(host), id, logId);
}

export async function writeSource(
  request: source.SourceRequest,
  host: TaskHost,
): Promise<ResultOf<'projects.source'>> {
  return source.writeSource(await syncHost(host), request);
}

export async function previewRename(
  renames: { id: number; to: string }[],
  host: TaskHost,
): Promise<ProjectRenames[]> {
  return planProjectRenames(await syncHost(host), renames);
}

export async function previewPrune(
  { id, keys }: { id: number; keys?: string[] },
  host: TaskHost,
): Promise<ResultOf<'projects.previewPrune'>> {
  return syncing.previewPrune(await syncHost(host), id, keys);
}
