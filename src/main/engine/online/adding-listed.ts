import type { AddedWorks, WorkRecord } from '../../../common/api/works.ts';
import { plural } from '../../../common/plural.ts';
import { addReference, setTrashed } from '../../library/editing.ts';
import { fingerprintOf } from '../../library/fingerprint.ts';
import type { Changes } from '../../library/history/changes.ts';
import { recordProvenance } from '../../library/online/provenance.ts';
import { readSettings } from '../../library/settings.ts';
import { doiOf, identifiersOf } from '../../reference/identifiers.ts';
import { reasonFor, type Found } from '../../sources/resolving/answer.ts';
import type { MergedRecord } from '../../sources/resolving/merging.ts';
import { fileUnder } from '../importing/filing.ts';
import type { Session } from '../session.ts';
import { changeEach } from '../user-changes.ts';
import { afterAdding } from './after-adding.ts';
import { referenceFor } from './holdings.ts';
import { reportingTo } from './inputs.ts';
import { valuesOf } from './records.ts';

interface Request {
  records: WorkRecord[];
  collectionId?: number;
  tags: string[];
  keepsPreprints: boolean;
}

/** Adds works as a list showed them, in one step. Only a preprint that has been published needs the network. */
export async function addListed(session: Session, request: Request): Promise<AddedWorks> {
  const { library } = session;
  const { keyPattern } = readSettings(library);
  const { records, remarks } = request.keepsPreprints
    ? { records: request.records, remarks: [] }
    : await inPublishedVersions(session, request.records);
  const references: AddedWorks['references'] = [];
  // The library's indexes show what a transaction has added only once it has ended.
  const made = new Map<string, { id: number; key: string }>();
  const store = (changes: Changes, record: WorkRecord): boolean => {
    const name = doiOf(record.entry.fields)?.toLowerCase() ?? fingerprintOf(record.entry);
    const known = made.get(name) ?? referenceFor(library, record);
    const { id, key } = known ?? addWork(changes, record, keyPattern);
    const isNew = !known || setTrashed(changes, id, false);
    made.set(name, { id, key });
    fileUnder(changes, id, { ...request, keepDuplicates: false });
    references.push({ id, key, isNew });
    return isNew;
  };
  const { change } = await changeEach(
    session,
    `Adding ${plural(records.length, 'reference')}`,
    records,
    store,
    () => labelOf(references),
  );
  const newIds = references.filter(({ isNew }) => isNew).map(({ id }) => id);
  await afterAdding(session, change, newIds);
  return { change, references, remarks };
}

/** Undefined for a record that no source gave. */
function asMerged({ entry, origins, publishedAs }: WorkRecord): MergedRecord | undefined {
  const [origin] = Object.values(origins);
  const ids = identifiersOf(entry.fields);
  return origin && { entry, origins, origin, ids, isPreprint: publishedAs !== undefined, publishedAs };
}

export function addWork(
  changes: Changes,
  record: WorkRecord,
  keyPattern: string,
): { id: number; key: string } {
  const added = addReference(changes, record.entry, { keyPattern, origin: fingerprintOf(record.entry) });
  recordProvenance(changes, added.id, valuesOf(record));
  return added;
}

async function inPublishedVersions(
  session: Session,
  records: WorkRecord[],
): Promise<{ records: WorkRecord[]; remarks: string[] }> {
  const preprints = records.flatMap((listed) => {
    const record =
      listed.publishedAs && !referenceFor(session.library, listed) ? asMerged(listed) : undefined;
    return record ? [{ listed, answer: { status: 'found', record, works: [] } satisfies Found }] : [];
  });
  if (preprints.length === 0) return { records, remarks: [] };
  const resolver = await (await session.online()).resolver();
  const message = `Looking up ${plural(preprints.length, 'published version')}`;
  const answers = await session.context.jobs.run(message, (job) =>
    resolver.published(
      preprints.map(({ answer }) => answer),
      reportingTo(job, message),
    ),
  );
  const versions = new Map(preprints.map(({ listed }, index) => [listed, answers[index]]));
  const reasons = answers.flatMap((answer) => (answer && answer.status !== 'found' ? reasonFor(answer) : []));
  return {
    records: records.map((listed) => {
      const version = versions.get(listed);
      return version?.status === 'found' ? version.record : listed;
    }),
    remarks: [...new Set(reasons)].map(
      (reason) => `A preprint was added because its published version could not be had. ${reason}`,
    ),
  };
}

function labelOf(references: AddedWorks['references']): string {
  const added = references.filter(({ isNew }) => isNew);
  if (added.length === 0) return `Filed ${plural(references.length, 'reference')}`;
  return `Added ${added.length === 1 ? added[0]?.key : plural(added.length, 'reference')}`;
}
