import type { Change } from '../../../common/api/method.ts';
import { plural } from '../../../common/plural.ts';
import { mergeReferences } from '../../duplicates/library-merge.ts';
import { scanChanges } from '../../duplicates/library-scan.ts';
import { storedGroups } from '../../library/duplicates/findings.ts';
import { recordChangeSet } from '../../library/history/long-change-sets.ts';
import { childrenOf, findReference, keyOf } from '../../library/references.ts';
import type { TaskHost } from '../tasks/registry.ts';

export async function scanForDuplicates(_: { count: number }, host: TaskHost): Promise<void> {
  await scanChanges(await host.library(), (fraction) =>
    host.report({ message: 'Looking for duplicates', fraction }),
  );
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
