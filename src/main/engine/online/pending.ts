import type { AddOptions, AddReport } from '../../../common/api/sources.ts';
import { allCollections } from '../../library/collections.ts';
import { pendingWorks } from '../../library/online/pending.ts';
import type { Session } from '../session.ts';
import { addWorks } from './adding.ts';

/** Adds the identifiers that were kept, each as it was first asked for. There is a report for each way of asking. */
export async function retryPending(session: Session, occasion: 'pending' | 'retried'): Promise<AddReport[]> {
  const { library } = session;
  const resolver = await (await session.online()).resolver();
  const due = pendingWorks(library).filter(({ isGivenUp }) => occasion === 'retried' || !isGivenUp);
  const reports: AddReport[] = [];
  for (const [json, group] of Map.groupBy(due, ({ options }) => JSON.stringify(options))) {
    const options = JSON.parse(json) as AddOptions;
    const collectionId = allCollections(library).find(({ id }) => id === options.collectionId)?.id;
    const asked = group.map(({ identifier }) => ({ input: identifier, id: resolver.identify(identifier) }));
    reports.push(await addWorks(session, asked, { options: { ...options, collectionId }, occasion }));
  }
  return reports;
}
