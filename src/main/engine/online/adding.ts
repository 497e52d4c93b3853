import type { Cause } from '../../../common/api/history.ts';
import type { AddedWork, AddOptions, AddReport } from '../../../common/api/sources.ts';
import { plural } from '../../../common/plural.ts';
import { addReference, setTrashed } from '../../library/editing.ts';
import { fingerprintOf } from '../../library/fingerprint.ts';
import type { Changes } from '../../library/history/changes.ts';
import { recordChangeSet } from '../../library/history/long-change-sets.ts';
import { addAliasIfFree } from '../../library/keys.ts';
import { forgetPending, keepPending, notePendingProblem } from '../../library/online/pending.ts';
import { recordProvenance } from '../../library/online/provenance.ts';
import { findReference, keyOf } from '../../library/references.ts';
import { readSettings } from '../../library/settings.ts';
import { mayPass, reasonFor, type Answer } from '../../sources/resolving/answer.ts';
import type { MergedRecord } from '../../sources/resolving/merging.ts';
import type { Resolver, ResolveOptions } from '../../sources/resolving/resolver.ts';
import { spell, type Wanted } from '../../sources/resolving/spellings.ts';
import { fileUnder } from '../importing/filing.ts';
import type { Session } from '../session.ts';
import { afterAdding } from './after-adding.ts';
import { holderOfId, holderOfRecord } from './holders.ts';
import { failureOf, reportingTo, type Asked } from './inputs.ts';
import { inWords, namesOf, valuesOf } from './records.ts';

export interface Adding {
  options: AddOptions;
  refresh?: boolean;
  /** `asked`: by the user, just now. `pending`: earlier. `retried`: both. `cited`: by a manuscript, whose key is the input. */
  occasion: 'asked' | 'pending' | 'retried' | 'cited';
}

interface Storing extends Adding {
  changes: Changes;
  /** What this step has added, by identifier and fingerprint: the library's indexes catch up only at each commit. */
  made: Map<string, number>;
}

interface Outcome {
  answer: Answer;
  isPublishedVersion?: boolean;
  remark?: string;
}

const MOST_SOURCES_NAMED = 3;

/** Looks the works up, and then stores them as one step. */
export async function addWorks(session: Session, asked: Asked[], adding: Adding): Promise<AddReport> {
  const { library, context } = session;
  const { options, refresh, occasion } = adding;
  const resolver = await (await session.online()).resolver();
  const unknown = asked.flatMap(({ id }) =>
    id && holderOfId(library, id, options.keepsPreprints) === undefined ? [id] : [],
  );
  const message = `Looking up ${plural(unknown.length, 'work')}`;
  const outcomes = await context.jobs.run(message, (job) =>
    fetchWorks(
      resolver,
      unknown,
      { ...reportingTo(job, message), refresh, merges: true },
      options.keepsPreprints,
    ),
  );
  const works: AddedWork[] = [];
  const cause: Cause = occasion === 'asked' || occasion === 'retried' ? 'user' : 'source';
  const change = await recordChangeSet(library, cause, async (changes) => {
    const storing = { ...adding, changes, made: new Map<string, number>() };
    await library.inBatches(asked, (one) => works.push(store(storing, one, one.id && outcomes.get(one.id))));
    const found = [...outcomes.values()].flatMap(({ answer }) =>
      answer.status === 'found' ? valuesOf(answer.record) : [],
    );
    return labelOf(works, namesOf(found, resolver.sources));
  });
  const ids = works.flatMap(({ id }) => id ?? []);
  if (options.file !== undefined && ids.length > 0) {
    const keys = (await import('../../projects/appending.ts')).appendReferences(library, options.file, ids);
    for (const work of works) if (work.id !== undefined) work.key = keys.get(work.id);
  }
  const newIds = works.flatMap(({ id, status }) => (status === 'added' ? (id ?? []) : []));
  await afterAdding(session, change, newIds, options.findsPdfs);
  return { change, works };
}

async function fetchWorks(
  resolver: Resolver,
  ids: Wanted[],
  options: ResolveOptions,
  keepsPreprints: boolean,
): Promise<Map<Wanted, Outcome>> {
  const answers = await resolver.lookUp(ids, options);
  const versions = keepsPreprints ? [] : await resolver.published(answers, options);
  return new Map(
    answers.map((answer, index): [Wanted, Outcome] => {
      const [id, version] = [ids[index] as Wanted, versions[index]];
      if (version?.status === 'found')
        return [
          id,
          {
            answer: version,
            isPublishedVersion: true,
            remark: 'This is the published version of the preprint.',
          },
        ];
      const link = answer.status === 'found' && version ? answer.record.publishedAs : undefined;
      const remark =
        link &&
        version &&
        `This is the preprint: its published version, ${spell(link)}, could not be had. ${reasonFor(version)}`;
      return [id, { answer, remark }];
    }),
  );
}

function store(storing: Storing, asked: Asked, outcome: Outcome | undefined): AddedWork {
  const { input, id } = asked;
  const { changes, options, occasion, made } = storing;
  const { library } = changes;
  if (!id) return { input, ...failureOf(asked) };
  const record = outcome?.answer.status === 'found' ? outcome.answer.record : undefined;
  const holder =
    holderOfId(library, id, options.keepsPreprints) ??
    (record &&
      (marksOf(record)
        .map((mark) => made.get(mark))
        .find(Boolean) ??
        holderOfRecord(library, record)));
  const referenceId = holder ?? (record && create(storing, record));
  if (referenceId === undefined) return { input, ...setAside(storing, id, outcome?.answer) };
  if (occasion !== 'cited') setTrashed(changes, referenceId, false);
  else if (!findReference(library, referenceId)?.trashed) addAliasIfFree(changes, referenceId, input);
  fileUnder(changes, referenceId, { ...options, keepDuplicates: false });
  if (occasion !== 'cited') forgetPending(library, keptAs(id));
  const status = holder === undefined ? 'added' : 'known';
  const { isPublishedVersion, remark: message } = outcome ?? {};
  return { input, status, id: referenceId, key: keyOf(library, referenceId), isPublishedVersion, message };
}

function marksOf({ entry, ids }: MergedRecord): string[] {
  return [fingerprintOf(entry), ...ids.map(spell)];
}

function create({ changes, made }: Storing, record: MergedRecord): number {
  const { keyPattern } = readSettings(changes.library);
  const { id } = addReference(changes, record.entry, { keyPattern, origin: fingerprintOf(record.entry) });
  recordProvenance(changes, id, valuesOf(record));
  for (const mark of marksOf(record)) made.set(mark, id);
  return id;
}

function keptAs(id: Wanted): string {
  return id.page ?? (id.provider ? `${id.provider}:${spell(id)}` : spell(id));
}

function setAside(
  { changes: { library }, options, occasion }: Storing,
  id: Wanted,
  answer: Answer | undefined,
): Pick<AddedWork, 'status' | 'message'> {
  if (!answer || answer.status === 'found') {
    return { status: 'could-not-ask', message: 'Its reference was deleted meanwhile. Add it again.' };
  }
  const [identifier, message] = [keptAs(id), reasonFor(answer)];
  // A manuscript keeps its own list of what is missing.
  const isKept = occasion !== 'cited' && answer.status === 'could-not-ask' && mayPass(answer, id);
  if (isKept && occasion === 'asked') keepPending(library, identifier, options, message);
  else notePendingProblem(library, identifier, message, !isKept && occasion !== 'cited');
  return { status: isKept ? 'kept' : answer.status, message };
}

function labelOf(works: AddedWork[], sourceNames: string[]): string {
  const added = works.filter(({ status }) => status === 'added');
  const named = added.length > 0 ? added : works.filter(({ key }) => key !== undefined);
  const subject = (named.length === 1 ? named[0]?.key : undefined) ?? plural(named.length, 'reference');
  if (added.length === 0) return `Added ${subject} again`;
  return `Added ${subject} from ${sourceNames.length > MOST_SOURCES_NAMED ? plural(sourceNames.length, 'source') : inWords(sourceNames)}`;
}
