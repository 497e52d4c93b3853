import type { Changed } from '../../common/api/method.ts';
import { plural } from '../../common/plural.ts';
import { writeChangeSet } from '../library/history/change-sets.ts';
import type { Changes } from '../library/history/changes.ts';
import { recordChangeSet } from '../library/history/long-change-sets.ts';
import type { Library, OnProgress } from '../library/library.ts';
import { keyOf, readReference } from '../library/references.ts';
import { revertingAs } from './reverting.ts';
import type { Session } from './session.ts';

/** Up to this many items are quicker in one transaction than with a lock and three. */
const MOST_IN_ONE_TRANSACTION = 50;

/** One step that the user can undo. `work` returns its label. */
export function userChange(library: Library, work: (changes: Changes) => string): Changed {
  return { change: writeChangeSet(library, 'user', work) };
}

/** Such a step of many transactions, as a job. Cancelling it takes back what it has done. */
export function longChange(
  { library, context }: Session,
  message: string,
  work: (changes: Changes, onProgress: OnProgress) => Promise<string>,
): Promise<Changed> {
  return context.jobs.run(message, async (job) => {
    const onProgress: OnProgress = (done, total) => {
      job.signal.throwIfAborted();
      job.report({ message, fraction: done / total });
    };
    const revert = revertingAs('Cancelling', context, job);
    return {
      change: await recordChangeSet(library, 'user', (changes) => work(changes, onProgress), revert, message),
    };
  });
}

/** One step over any number of items. `doing` is shown meanwhile, `work` says if it changed one, and `label` gets those. */
export async function changeEach<Item>(
  session: Session,
  doing: string,
  items: readonly Item[],
  work: (changes: Changes, item: Item) => boolean,
  label: (changed: Item[]) => string,
): Promise<Changed> {
  const { library } = session;
  if (items.length <= MOST_IN_ONE_TRANSACTION)
    return userChange(library, (changes) => label(items.filter((item) => work(changes, item))));
  return await longChange(session, doing, async (changes, onProgress) => {
    const changed: Item[] = [];
    await library.inBatches(items, (item) => work(changes, item) && changed.push(item), onProgress);
    return label(changed);
  });
}

/** `changeEach` for references. `verb` is such as "Tagging". `label` is given those that changed in words: a key, or "3 references". */
export function changeReferences(
  session: Session,
  verb: string,
  ids: number[],
  work: (changes: Changes, id: number) => boolean,
  label: (subject: string) => string,
): Promise<Changed> {
  const { library } = session;
  const workOnKnown = (changes: Changes, id: number): boolean => {
    if (keyOf(library, id) === undefined) readReference(library, id);
    return work(changes, id);
  };
  const inWords = (changed: number[]): string =>
    (changed.length === 1 ? keyOf(library, changed[0] ?? 0) : undefined) ??
    plural(changed.length, 'reference');
  return changeEach(session, `${verb} ${plural(ids.length, 'reference')}`, ids, workOnKnown, (changed) =>
    label(inWords(changed)),
  );
}
