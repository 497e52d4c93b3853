import type { Change } from '../../../common/api/method.ts';
import { plural } from '../../../common/plural.ts';
import { mergeReferences } from '../../duplicates/library-merge.ts';
import { scanChanges } from '../../duplicates/library-scan.ts';
import { storedGroups } from '../../library/duplicates/findings.ts';
import { recordChangeSet } from '../../library/history/long-change-sets.ts';
import { countUnfinishedChangeSets } from '../../library/projects/changed.ts';
import { childrenOf, findReference, keyOf } from '../../library/references.ts';
import type { TaskHost } from '../tasks/registry.ts';

class GivingWay extends Error {}

/** One that `givesWay` stops when a long change begins, which it would slow down. Returns whether it came to its end. */
export async function scanForDuplicates(
  { givesWay }: { count: number; givesWay: boolean },
  host: TaskHost,
): Promise<boolean> {
  const library = await host.library();
  try {
    await scanChanges(library, (fraction) => {
      host.report({ message: 'Looking for duplicates', fraction });
      if (givesWay && countUnfinishedChangeSets(library) > 0) throw new GivingWay();
    });
    return true;
  } catch (error) {
    if (error instanceof GivingWay) return false;
    throw error;
  }
}

export async function mergeCertain(_: null, host: TaskHost): Promise<Change | null> {
  const library = await host.library();
  const groups = storedGroups(library).flatMap(({ confidence, members }) =>
    confidence === 'certain' ? [members] : [],
  );
  // Parents go first, so that no child is left with the key of one that has gone.
  const { parents = [], others = [] } = Object.groupBy(groups, (ids) =>
    ids.some((id) => childrenOf(library, keyOf(library, id) ?? '').length > 0) ? 'parents' : 'others',
  );
  return await recordChangeSet(library, 'user', async (changes) => {
    let [done, merged] = [0, 0];
    const merge = (members: number[]): void => {
      done++;
      const ids = members.filter((id) => findReference(library, id)?.trashed === false);
      if (ids.length < 2) return;
      mergeReferences(changes, ids);
      merged++;
    };
    for (const part of [parents, others]) {
      await library.inBatches(part, merge, () =>
        host.report({ message: 'Merging duplicates', fraction: done / groups.length }),
      );
    }
    return `Merged ${plural(merged, 'group')} of duplicates`;
  });
}
