import { historyMethods } from '../../../common/api/history.ts';
import { localTime } from '../../../common/local-time.ts';
import { activityOf, lastCutShort } from '../../library/history/activity.ts';
import type { Changes } from '../../library/history/changes.ts';
import { recordChangeSet } from '../../library/history/long-change-sets.ts';
import { countOldActions, pruneHistory } from '../../library/history/pruning.ts';
import { countChangesSince, previewRewind } from '../../library/history/rewind.ts';
import { timelineOf } from '../../library/history/timeline.ts';
import { lastReversed, redo, undo, undoLast } from '../../library/history/undo.ts';
import { restoreVersion } from '../../library/history/versions.ts';
import { readReference } from '../../library/references.ts';
import { feature } from '../feature.ts';
import { revertingAs } from '../reverting.ts';
import { userChange } from '../user-changes.ts';
import { reportOf } from '../views/activity-report.ts';

const REWINDING = 'Putting the library back';

export const history = feature(historyMethods, {
  'history.undo': ({ changeId, since = 0 }, { library, context }) =>
    context.jobs.run('Undoing', (job) => {
      const revert = revertingAs('Undoing', context, job);
      return changeId === undefined ? undoLast(library, since, revert) : undo(library, changeId, revert);
    }),
  'history.redo': ({ since }, { library, context }) =>
    context.jobs.run('Redoing', (job) => redo(library, revertingAs('Redoing', context, job), since)),
  'history.cutShort': (_, { library }) => lastCutShort(library),
  'history.lastReversed': (_, { library }) => lastReversed(library),
  'history.timeline': ({ id }, { library }) => timelineOf(library, id),

  'history.restore': ({ id, changeId }, { library }) =>
    userChange(library, (changes) => {
      restoreVersion(changes, id, changeId);
      return `Restored an earlier version of ${readReference(library, id).key}`;
    }),

  'history.activity'({ limit }, { library }) {
    const found = activityOf(library, limit + 1);
    const items = found.slice(0, limit);
    return { items, hasMore: found.length > limit, report: reportOf(items) };
  },

  'history.previewRewind': ({ to }, { library }) => previewRewind(library, to),

  'history.rewind': ({ to }, { library, context }) =>
    context.jobs.run(REWINDING, async (job) => {
      const request = { time: to, count: countChangesSince(library, to), message: REWINDING };
      let kept: string[] = [];
      const write = async ({ id }: Changes): Promise<string> => {
        kept = await context.tasks.run('rewindLibrary', { ...request, reversalId: id }, job);
        return `Put the library back to ${localTime(to)}`;
      };
      const change = await recordChangeSet(library, 'user', write, revertingAs('Cancelling', context, job));
      return { change, kept };
    }),

  'history.prune': async ({ before, dryRun }, { library, context }) => ({
    actions: dryRun
      ? countOldActions(library, before)
      : await context.jobs.run('Forgetting old history', () => pruneHistory(library, before)),
  }),
});
