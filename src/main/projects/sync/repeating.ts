import { fieldValue } from '../../../common/entry.ts';
import type { Library } from '../../library/library.ts';
import { linksOfProject, memoryOf } from '../../library/projects/links.ts';
import type { LoggedStep } from '../../library/projects/log.ts';
import { findingsOf } from '../../library/projects/state.ts';
import type { Keep } from './reconcile.ts';
import type { SyncRequest } from './run.ts';

interface Repeat {
  request: SyncRequest & { prune?: string[] };
  /** The steps that are left out, in words. */
  kept: string[];
}

function keepFor({ side, action }: LoggedStep): Keep {
  if (action === 'let-differ') return 'both';
  return side === 'file' ? 'library' : 'file';
}

/** The request that would take a sync's steps again, in a project that has just been synced. */
export function planRepeat(library: Library, projectId: number, steps: LoggedStep[]): Repeat {
  const links = new Map(linksOfProject(library, projectId).map((link) => [link.id, link]));
  const { conflicts } = findingsOf(library, projectId);
  const held = new Map(conflicts.map((conflict) => [`${conflict.key} ${conflict.field}`, conflict]));
  const isAsBefore = ({ linkId, side, action, key, field = '', before }: LoggedStep): boolean => {
    const link = links.get(linkId);
    if (!link?.inFile || link.key !== key) return false;
    const conflict = held.get(`${key} ${field}`);
    if (conflict)
      return action === 'let-differ' || before === conflict[side === 'file' ? 'inFile' : 'inLibrary'];
    return before === (fieldValue(memoryOf(library, link)[side], field) ?? null);
  };
  const inFile = (wanted: LoggedStep['action']): LoggedStep[] =>
    steps.filter(({ side, action }) => side === 'file' && action === wanted);
  const renames = inFile('renamed').map(({ before, after }): [string, string] => [before ?? '', after ?? '']);
  const { same = [], changed = [] } = Object.groupBy(
    // What a rename changed in fields comes again with it.
    renames.length > 0 ? [] : steps.filter(({ field }) => field !== undefined),
    (step) => (isAsBefore(step) ? 'same' : 'changed'),
  );
  const prune = inFile('removed').map(({ key }) => key);
  return {
    request: {
      isRedo: true,
      choices: same.map((step) => ({ key: step.key, field: step.field ?? '', keep: keepFor(step) })),
      add: inFile('added').flatMap(({ linkId }) => links.get(linkId)?.referenceId ?? []),
      ...(renames.length > 0 && { renames }),
      ...(prune.length > 0 && { prune }),
    },
    kept: changed.map(({ key, field }) => `${field} of ${key}`),
  };
}
