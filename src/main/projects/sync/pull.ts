import { fieldValue } from '../../../common/entry.ts';
import { editReference, setTrashed } from '../../library/editing.ts';
import type { Changes } from '../../library/history/changes.ts';
import { Intake, parentsFirst } from '../../library/intake.ts';
import { addAliasIfFree } from '../../library/keys.ts';
import {
  addLink,
  deleteLink,
  memoryOf,
  updateLink,
  type Link,
  type Memory,
} from '../../library/projects/links.ts';
import { findReference, keyOf, readReference, type Reference } from '../../library/references.ts';
import { withDatesInStep } from '../../reference/dates/in-step.ts';
import { stepLettingDiffer } from './letting-differ.ts';
import { pairEntries, type Pair, type Pairing, type Sighting } from './pairing.ts';
import { namesWith, reconcile } from './reconcile.ts';
import type { SyncRun } from './run.ts';
import {
  differingNames,
  rememberFile,
  rememberRestored,
  snapshotOf,
  TYPE,
  withValuesOf,
} from './snapshots.ts';
import { beginRekeying, recentRekeying, rekeyingAfter, releaseTemplate } from './templates.ts';

export interface PullOptions {
  /** The project is being linked: every entry is taken in, whatever its state and the project's direction. */
  isLinking: boolean;
  onProgress: (fraction: number) => void;
}

/** Carries the file's changes into the library: its edits, its new entries, and which entries it has. */
export async function pull(run: SyncRun, changes: Changes, options: PullOptions): Promise<void> {
  const { library, bib } = run;
  const { pairs, newcomers, vanished } = pairEntries(bib.entries, run.survey.links, (link) =>
    memoryOf(library, link),
  );
  // An entry whose reference has been deleted stays as it is, and comes back to the library only if it is edited.
  const isOrphan = ({ link, digest, item }: Pair): boolean =>
    link.digest !== digest && !item.damaged && keyOf(library, link.referenceId) === undefined;
  const orphans = new Set(pairs.filter(isOrphan));
  for (const pair of pairs) if (!orphans.has(pair)) run.addPair(pair);
  const paired = new Set(pairs.map(({ link }) => link));
  for (const link of run.survey.links) if (!paired.has(link)) run.absent.push(link);

  await library.inBatches([...orphans], ({ link }) => deleteLink(library, link));
  await library.inBatches(run.pairs.filter(hasMoved), (pair) => followMove(run, pair));
  await releaseTemplates(run, changes, { vanished, newcomers });
  await unlink(run, vanished);
  const changed = run.pairs.filter(
    ({ link, digest, item }) =>
      !item.damaged && (link.digest !== digest || !link.isSettled || run.hasChoices(link.key)),
  );
  await takeNewcomers(run, changes, [...newcomers, ...orphans], options);
  await library.inBatches(changed, (pair) => pullFields(run, changes, pair));
}

function hasMoved({ link, item }: Pair): boolean {
  return !link.inFile || link.key !== item.entry.key;
}

/** The library may have changed while the entry was away, so it is looked at again. */
function followMove(run: SyncRun, { link, item }: Pair): void {
  const { key } = item.entry;
  const step = link.inFile
    ? { action: 'renamed' as const, before: link.key, after: key }
    : { action: 'added' as const, isReturn: true as const };
  run.steps.push({ side: 'library', key, linkId: link.id, ...step });
  const reference = link.inFile ? findReference(run.library, link.referenceId) : undefined;
  const memory = memoryOf(run.library, link);
  if (reference) memory.rekeying = recentRekeying(memory) ?? beginRekeying(reference, false);
  updateLink(run.library, link, { key, inFile: 1, isSettled: 0 }, memory);
}

async function releaseTemplates(
  { library }: SyncRun,
  changes: Changes,
  { vanished, newcomers }: Omit<Pairing, 'pairs'>,
): Promise<void> {
  const keys = new Set(newcomers.map(({ item }) => item.entry.key));
  await library.inBatches(
    vanished.filter(({ key }) => keys.has(key)),
    (link) => {
      const rekeying = recentRekeying(memoryOf(library, link));
      if (rekeying) releaseTemplate(changes, link, rekeying);
    },
  );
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
  { isLinking, onProgress }: PullOptions,
): Promise<void> {
  const { library, project, bib } = run;
  // An entry that is still being typed has no key or no fields yet, or does not parse.
  const isFinished = ({ item: { damaged, entry } }: Sighting): boolean =>
    !damaged && entry.key !== '' && Object.keys(entry.fields).length > 0;
  const wanted = isLinking ? newcomers : newcomers.filter(isFinished);
  if (wanted.length === 0 || (!isLinking && project.settings.direction === 'to-file')) return;
  const intake = intakeFor(run, changes);
  const faults = new Map(bib.problems.map(({ key, message }) => [key, message]));
  const take = ({ item, digest }: Sighting): void => {
    const { key } = item.entry;
    const { id, isNew } = intake.take(item.entry, { review: item.damaged ? faults.get(key) : undefined });
    const madeAlias = !isNew && addAliasIfFree(changes, id, key);
    if (!isNew && isLinking) setTrashed(changes, id, false);
    const reference = readReference(library, id);
    const memory = run.firstMemory(reference, { item });
    if (madeAlias && !isLinking) memory.rekeying = beginRekeying(reference, madeAlias);
    const link = addLink(
      library,
      { projectId: project.id, key, referenceId: id, inFile: 1, isSettled: 1, digest },
      memory,
    );
    run.addPair({ item, digest, link });
    run.steps.push({ side: 'library', action: 'added', key, linkId: link.id });
  };
  await library.inBatches(
    parentsFirst(wanted, ({ item }) => item.entry),
    take,
    (done) => onProgress(done / wanted.length),
  );
}

function pullFields(run: SyncRun, changes: Changes, pair: Pair): void {
  const { library } = run;
  const { link, item, digest } = pair;
  const reference = findReference(library, link.referenceId);
  if (!reference) return;
  const [stored, file] = [memoryOf(library, link), snapshotOf(item.entry)];
  const { view } = run.termsFor(reference, stored);
  const memory = run.survey.wasRestored ? rememberRestored(stored, { file, library: view }) : stored;
  const choices = run.choicesFor(link.key);
  const verdicts = reconcile(memory, { file, library: view }, choices);
  const mayPull = (name: string): boolean =>
    run.project.settings.direction !== 'to-file' || choices.has(name);
  const pulled = namesWith(verdicts, 'to-library').filter(mayPull);
  const done = [...pulled, ...namesWith(verdicts, 'settled', 'let-differ')];
  for (const name of namesWith(verdicts, 'let-differ'))
    run.steps.push(stepLettingDiffer(link, name, memory, { file, library: view }));
  const edited =
    pulled.length > 0 ? applyToLibrary(run, changes, pair, { reference, names: pulled }) : reference;

  const remembered: Memory = {
    ...rememberFile(memory, file, done),
    rekeying: rekeyingAfter(memory, reference, edited),
  };
  const after = run.termsFor(edited, remembered).view;
  // A year that was corrected has corrected the library's `date`, which the entry may have too.
  const followers = differingNames(view, after).filter((name) => name in file && file[name] === view[name]);
  const waiting = [...differingNames(memory.library, view), ...followers].filter(
    (name) => !done.includes(name),
  );
  remembered.library = withValuesOf(after, memory.library, waiting);
  const isSettled = done.length === verdicts.size && waiting.length === 0;
  updateLink(library, link, { digest, isSettled: isSettled ? 1 : 0 }, remembered);
}

function applyToLibrary(
  run: SyncRun,
  changes: Changes,
  { link, item }: Pair,
  { reference, names }: { reference: Reference; names: string[] },
): Reference {
  const { library } = run;
  const { entry } = item;
  const file = snapshotOf(entry);
  const terms = run.termsFor(reference, memoryOf(library, link));
  const fields = withDatesInStep(reference.fields, run.withLibraryKeys(terms.toLibrary(file, names)));
  editReference(changes, reference.id, {
    ...entry,
    fields,
    type: names.includes(TYPE) ? entry.type : undefined,
  });
  for (const field of names) {
    const [before, after] = [fieldValue(terms.view, field) ?? null, fieldValue(file, field) ?? null];
    run.steps.push({
      side: 'library',
      action: 'changed',
      key: link.key,
      linkId: link.id,
      field,
      before,
      after,
    });
  }
  return readReference(library, reference.id);
}
