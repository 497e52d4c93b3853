import type { ResultOf } from '../../../common/api/index.ts';
import { ENTRY_TYPE, type Proposal, type SourcedEdit } from '../../../common/api/sources.ts';
import type { Entry } from '../../../common/entry.ts';
import { plural } from '../../../common/plural.ts';
import { attachmentsOf } from '../../library/attachments.ts';
import { editReference } from '../../library/editing.ts';
import { hasUserEdited } from '../../library/history/timeline.ts';
import type { Library } from '../../library/library.ts';
import { provenanceOf, recordProvenance, valueIn } from '../../library/online/provenance.ts';
import { findReference, keyOf, readReference, wholeEntry, type Reference } from '../../library/references.ts';
import { plainText } from '../../reference/comparing/words.ts';
import { describesPreprint } from '../../reference/preprints.ts';
import { reasonFor, type Answer } from '../../sources/resolving/answer.ts';
import { describe, titlesBearOut } from '../../sources/resolving/judging.ts';
import type { Resolver, ResolveOptions } from '../../sources/resolving/resolver.ts';
import { proposeEdits } from '../../sources/resolving/updating.ts';
import type { Session } from '../session.ts';
import { checkedFields, checkedType } from '../typed-input.ts';
import { changeEach } from '../user-changes.ts';
import { plainTitleOf } from '../views/entry.ts';
import { reportingTo } from './inputs.ts';
import { idsOf, inWords, namesOf } from './records.ts';

interface Request {
  ids: number[];
  mode: 'update' | 'fill';
  keepsPreprints: boolean;
  refresh: boolean;
}

/** An update is asked for in order to hear what is new. */
const FRESH_MS = 24 * 60 * 60 * 1000;

/** By identifier where an entry has one, and otherwise by what it says. */
export async function answersFor(
  entries: Entry[],
  resolver: Resolver,
  options: ResolveOptions,
): Promise<Answer[]> {
  const ids = entries.map((entry) => idsOf(entry, resolver)[0]);
  const byId = (
    await resolver.lookUp(
      ids.filter((id) => id !== undefined),
      options,
    )
  ).values();
  const described = (
    await resolver.find(entries.filter((_, index) => !ids[index]).map(describe), options)
  ).values();
  return ids.map((id) => (id ? byId : described).next().value as Answer);
}

export async function previewUpdate(session: Session, request: Request): Promise<Proposal[]> {
  const { library, context } = session;
  const { mode, keepsPreprints, refresh } = request;
  const resolver = await (await session.online()).resolver();
  const entries = request.ids.map((id) => wholeEntry(library, readReference(library, id)));
  const message = `Looking up ${plural(entries.length, 'reference')}`;
  const [answers, versions] = await context.jobs.run(message, async (job) => {
    const options = { ...reportingTo(job, message), refresh, merges: true, maxAgeMs: FRESH_MS };
    const answers = await answersFor(entries, resolver, options);
    return [answers, await resolver.published(answers, options)] as const;
  });
  return request.ids.flatMap((id, index): Proposal[] => {
    const [reference, answer, version] = [findReference(library, id), answers[index], versions[index]];
    if (!reference || !answer) return [];
    const entry = wholeEntry(library, reference);
    const about = { id, key: reference.key, title: plainTitleOf(entry.fields), sourceNames: [], edits: [] };
    if (answer.status !== 'found') return [{ ...about, status: answer.status, message: reasonFor(answer) }];
    const isPreprint = describesPreprint(entry.fields);
    const movesOn = version?.status === 'found' && (!isPreprint || (mode === 'update' && !keepsPreprints));
    const { record } = movesOn ? version : answer;
    if (entry.fields.title && ![...answer.works, record].some((work) => titlesBearOut(entry, work.entry))) {
      const other = plainText(answer.record.entry.fields.title ?? '');
      return [{ ...about, status: 'disagrees', message: `Its identifier belongs to “${other}”.` }];
    }
    const edits = proposeEdits({ entry, isOwn: ownershipOf(library, reference, entry) }, record, mode);
    const remark = isPreprint && version?.status === 'found' ? 'The preprint has been published.' : undefined;
    return [
      { ...about, status: 'found', message: remark, edits, sourceNames: namesOf(edits, resolver.sources) },
    ];
  });
}

/** Whatever neither a source gave nor Carrel guessed from a document is the user's, typed or imported. */
function ownershipOf(library: Library, reference: Reference, whole: Entry): (field: string) => boolean {
  const provenance = provenanceOf(library, reference);
  const isGuessed =
    reference.review !== null &&
    attachmentsOf(library, reference.id).some(({ evidence }) => evidence !== null) &&
    !hasUserEdited(library, reference.id);
  return (field) =>
    provenance.has(field) ? !provenance.get(field) : !isGuessed && valueIn(whole, field) !== '';
}

export async function applyUpdate(
  session: Session,
  updates: { id: number; edits: SourcedEdit[] }[],
): Promise<ResultOf<'sources.applyUpdate'>> {
  const { library } = session;
  const sources = await (await session.online()).knownSources();
  let stale = 0;
  const { change } = await changeEach(
    session,
    `Updating ${plural(updates.length, 'reference')}`,
    updates,
    (changes, { id, edits }) => {
      const reference = findReference(library, id);
      const whole = reference && wholeEntry(library, reference);
      const fresh = edits.filter(({ field, before }) => whole && valueIn(whole, field) === before);
      stale += edits.length - fresh.length;
      if (fresh.length === 0) return false;
      const { [ENTRY_TYPE]: type, ...typed } = Object.fromEntries(
        fresh.map(({ field, after }) => [field, after]),
      );
      const fields = checkedFields(typed);
      editReference(changes, id, { type: type && checkedType(type), fields });
      const edited = readReference(library, id);
      recordProvenance(
        changes,
        id,
        fresh.map((edit) => ({ ...edit, value: valueIn(edited, edit.field) })),
      );
      return true;
    },
    (changed) => {
      const subject =
        changed.length === 1 ? keyOf(library, changed[0]?.id ?? 0) : plural(changed.length, 'reference');
      return `Updated ${subject} from ${inWords(
        namesOf(
          changed.flatMap(({ edits }) => edits),
          sources,
        ),
      )}`;
    },
  );
  return { change, stale };
}
