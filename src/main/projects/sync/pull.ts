import type { Entry } from '../../../common/entry.ts';
import { setTrashed } from '../../library/editing.ts';
import type { Changes } from '../../library/history/changes.ts';
import { Intake, parentsFirst } from '../../library/intake.ts';
import { addAliasIfFree } from '../../library/keys.ts';
import {
  addLink,
  deleteLink,
  memoryOf,
  updateLink,
  type Copying,
  type Link,
  type Memory,
} from '../../library/projects/links.ts';
import { keyOf, readReference } from '../../library/references.ts';
import { pairEntries, type Pair, type Pairing, type Sighting } from './pairing.ts';
import { pullFields } from './pull-fields.ts';
import type { SyncRun } from './run.ts';
import { beginCopying, followNewKey, recall, recentCopying, releaseTemplate } from './templates.ts';

export interface PullOptions {
  /** The project is being linked: every entry is taken in, whatever its state and the project's direction. */
  isLinking: boolean;
  onProgress: (fraction: number) => void;
}

/** Carries the file's changes into the library: its edits, its new entries, and which entries it has. */
export async function pull(run: SyncRun, changes: Changes, options: PullOptions): Promise<void> {
  const { library, bib } = run;
  const { pairs, newcomers, vanished } = pairEntries(bib.entries, run.survey.links, (link) =>
    recall(library, link),
  );
  // An entry whose reference has been deleted stays as it is, and comes back to the library only if it is edited.
  const isOrphan = ({ link, digest, item }: Pair): boolean =>
    link.digest !== digest && !item.damaged && keyOf(library, link.referenceId) === undefined;
  const orphans = new Set(pairs.filter(isOrphan));
  for (const pair of pairs) if (!orphans.has(pair)) run.addPair(pair);
  const paired = new Set(pairs.map(({ link }) => link));
  for (const link of run.survey.links) if (!paired.has(link)) run.absent.push(link);

  await library.inBatches([...orphans], ({ link }) => deleteLink(library, link));
  await library.inBatches(run.pairs.filter(hasMoved), (pair) => followMove(run, changes, pair));
  const released = await releaseTemplates(run, changes, { vanished, newcomers });
  await unlink(run, vanished);
  const changed = run.pairs.filter(
    ({ link, digest, item }) =>
      !item.damaged && (link.digest !== digest || !link.isSettled || run.hasChoices(link.key)),
  );
  await takeNewcomers(run, changes, [...newcomers, ...orphans], { ...options, released });
  await library.inBatches(changed, (pair) => pullFields(run, changes, pair));
}

function hasMoved({ link, item }: Pair): boolean {
  return !link.inFile || link.key !== item.entry.key;
}

/** The library may have changed while the entry was away, so it is looked at again. */
function followMove(run: SyncRun, changes: Changes, { link, item }: Pair): void {
  const { key } = item.entry;
  const step = link.inFile
    ? { action: 'renamed' as const, before: link.key, after: key }
    : { action: 'added' as const, isReturn: true as const };
  run.steps.push({ side: 'library', key, linkId: link.id, ...step });
  const memory = link.inFile ? followNewKey(changes, link, memoryOf(run.library, link), key) : undefined;
  updateLink(run.library, link, { key, inFile: 1, isSettled: 0 }, memory);
}

/** Returns the copyings that have ended, by reference. */
async function releaseTemplates(
  { library }: SyncRun,
  changes: Changes,
  { vanished, newcomers }: Omit<Pairing, 'pairs'>,
): Promise<Map<number, Copying>> {
  const successors = new Set(newcomers.flatMap(({ item, digest }) => [item.entry.key, digest]));
  const released = new Map<number, Copying>();
  await library.inBatches(
    vanished.filter(({ key, digest }) => successors.has(key) || successors.has(digest)),
    (link) => {
      const copying = recentCopying(memoryOf(library, link));
      if (!copying) return;
      releaseTemplate(changes, link, copying);
      released.set(link.referenceId, { ...copying, changed: {} });
    },
  );
  return released;
}

/** While part of the file cannot be read, an entry that is not found may be hidden in that part. */
async function unlink(run: SyncRun, vanished: Link[]): Promise<void> {
  const { bib, library } = run;
  const isWhole =
    bib.entries.every(({ damaged }) => !damaged) &&
    bib.document.blocks.every(({ kind }) => kind !== 'unreadable');
  const readKeys = new Set(vanished.length > 0 ? bib.entries.map(({ entry }) => entry.key) : []);
  const mayBeHidden = ({ key }: Link): boolean =>
    !isWhole && !readKeys.has(key) && bib.document.text.includes(key);
  await library.inBatches(vanished, (link) => {
    // Whatever the library changes while it is hidden is looked at when it shows again.
    if (mayBeHidden(link)) return updateLink(library, link, { isSettled: 0 });
    updateLink(library, link, { inFile: 0 });
    run.steps.push({ side: 'library', action: 'unlinked', key: link.key, linkId: link.id });
  });
}

function intakeFor(run: SyncRun, changes: Changes): Intake {
  const intake = new Intake(
    changes,
    run.bib.entries.map(({ entry }) => entry),
  );
  for (const { link } of run.pairs) intake.claim(link.key, link.referenceId);
  return intake;
}

async function takeNewcomers(
  run: SyncRun,
  changes: Changes,
  newcomers: Sighting[],
  { isLinking, onProgress, released }: PullOptions & { released: Map<number, Copying> },
): Promise<void> {
  const { library, project, bib } = run;
  const takenKeys = new Set(run.pairs.map(({ item }) => item.entry.key));
  // An entry that is still being typed has no key of its own or no fields yet, or does not parse.
  const isFinished = ({ item: { damaged, entry } }: Sighting): boolean =>
    !damaged && entry.key !== '' && !takenKeys.has(entry.key) && Object.keys(entry.fields).length > 0;
  const wanted = isLinking ? newcomers : newcomers.filter(isFinished);
  if (wanted.length === 0 || (!isLinking && project.settings.direction === 'to-file')) return;
  const intake = intakeFor(run, changes);
  const digests = new Set(run.pairs.map(({ digest }) => digest));
  const faults = new Map(bib.problems.map(({ key, message }) => [key, message]));
  const take = ({ item, digest }: Sighting): void => {
    const { key } = item.entry;
    const { id, isNew } = intake.take(item.entry, { review: item.damaged ? faults.get(key) : undefined });
    const madeAlias = !isNew && addAliasIfFree(changes, id, key);
    if (!isNew && isLinking) setTrashed(changes, id, false);
    const reference = readReference(library, id);
    const memory = run.firstMemory(reference, { item });
    if (!isLinking && !isNew) memory.copying = copyingOf(item.entry, madeAlias, released.get(id));
    else if (!isLinking) Object.assign(memory, draftMarks(key, reference.key, digests.has(digest)));
    const link = addLink(
      library,
      { projectId: project.id, key, referenceId: id, inFile: 1, isSettled: 1, digest },
      memory,
    );
    run.addPair({ item, digest, link });
    run.steps.push({
      side: 'library',
      action: 'added',
      key,
      linkId: link.id,
      ...(!isNew && { wasKnown: true }),
    });
  };
  await library.inBatches(
    parentsFirst(wanted, ({ item }) => item.entry),
    take,
    (done) => onProgress(done / wanted.length),
  );
}

/** A copy that still has its model's DOI is tied to it again, and goes on as `released`. */
function copyingOf({ key, fields }: Entry, madeAlias: boolean, released: Copying | undefined): Copying {
  return { ...(released ?? beginCopying(fields)), ...(madeAlias && { hasNewKey: true, alias: key }) };
}

/** What shows that a new reference was made from an entry that is still being written. */
function draftMarks(inFile: string, makeshiftKey: string, isTwin: boolean): Partial<Memory> {
  if (isTwin) return { isTwin, makeshiftKey };
  return inFile === makeshiftKey ? {} : { makeshiftKey };
}
