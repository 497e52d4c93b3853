import { fieldValue } from '../../../common/entry.ts';
import {
  hasSweepingChangeSince,
  referencesChangedSince,
  referencesRevertedSince,
  referencesRewoundSince,
} from '../../library/projects/changed.ts';
import { memoryOf, updateLink, type Memory, type Snapshot } from '../../library/projects/links.ts';
import { findReference, type Reference } from '../../library/references.ts';
import { toDialect } from '../../reference/dialects.ts';
import { textOf } from '../files/bib-file.ts';
import { isKeptOut } from '../outgoing.ts';
import type { Additions } from './additions.ts';
import { earlierStates, type EarlierState } from './earlier-texts.ts';
import type { EntryChange, FileEdits } from './file-edits.ts';
import type { Pair } from './pairing.ts';
import { namesWith, reconcile, saySame, type Keep, type Verdict } from './reconcile.ts';
import type { SyncRun } from './run.ts';
import { differingNames, displacedBy, rememberRewound, snapshotOf, TYPE } from './snapshots.ts';
import type { Terms } from './terms.ts';

/** Plans the edits that carry the library's changes since `revision` into the file, and lists the conflicts. */
export async function planPushes(
  run: SyncRun,
  plan: { edits: FileEdits; additions: Additions },
  revision: number,
): Promise<void> {
  const { library, project } = run;
  const isSweeping =
    hasSweepingChangeSince(library, project.id, revision) || run.request.renames !== undefined;
  const changed = referencesChangedSince(library, revision);
  const candidates = run.pairs.filter(
    ({ link }) => isSweeping || !link.isSettled || changed.has(link.referenceId),
  );
  const rewound = referencesRewoundSince(library, revision);
  const reverted = referencesRevertedSince(library, revision);
  await library.inBatches(candidates, (pair) => {
    const reference = findReference(library, pair.link.referenceId);
    if (reference && rewound.has(reference.id)) holdBack(run, pair, reference);
    const isOpen =
      reference !== undefined && (pair.item.damaged || planPush(run, { ...plan, reverted }, pair, reference));
    // Marked before the file is written, so that a change is still owed if the write fails.
    if (isOpen === Boolean(pair.link.isSettled))
      updateLink(library, pair.link, { isSettled: isOpen ? 0 : 1 });
  });
}

function holdBack(run: SyncRun, { link }: Pair, reference: Reference): void {
  const memory = memoryOf(run.library, link);
  const { view } = run.termsFor(reference, memory);
  updateLink(run.library, link, {}, rememberRewound(memory, view, differingNames(memory.library, view)));
}

/** Returns whether either side has changes. */
function planPush(
  run: SyncRun,
  { edits, additions, reverted }: { edits: FileEdits; additions: Additions; reverted: Set<number> },
  pair: Pair,
  reference: Reference,
): boolean {
  const { link, item } = pair;
  const [memory, file] = [memoryOf(run.library, link), snapshotOf(item.entry)];
  const choices = run.choicesFor(link.key);
  const mayPush = (name: string): boolean =>
    run.project.settings.direction !== 'to-library' || choices.has(name);
  const judge = (): Map<string, Verdict> =>
    reconcile(memory, { file, library: run.termsFor(reference, memory).view }, choices);
  let verdicts = judge();
  if (verdicts.size === 0) return false;
  if (['crossref', 'xdata'].some((name) => verdicts.get(name) === 'to-file' && mayPush(name))) {
    additions.includeParents(reference.fields);
    verdicts = judge();
  }
  const terms = run.termsFor(reference, memory);
  listConflicts(run, pair, verdicts, terms.view);
  const [pushed, settled] = [
    namesWith(verdicts, 'to-file').filter(mayPush),
    namesWith(verdicts, 'settled', 'let-differ'),
  ];
  const change = edits.changeOf(pair);
  Object.assign(change, { view: terms.view, carried: [...pushed, ...settled] });
  change.staysOpen = change.carried.length < verdicts.size;
  const isReverted = reverted.has(reference.id);
  const isPlain = !change.staysOpen && !run.hasRequest && run.project.settings.direction !== 'to-library';
  change.earlier = isPlain
    ? stateToReturnTo(run, { text: textOf(run.bib, item), memory }, reference, isReverted)
    : undefined;
  if (!change.earlier)
    setValues(run, change, pushed, { reference, terms, memory, file, choices, isReverted });
  return true;
}

interface Sides {
  reference: Reference;
  terms: Terms;
  memory: Memory;
  file: Snapshot;
  choices: ReadonlyMap<string, Keep>;
  /** The library's last edit was an undo or a redo. */
  isReverted: boolean;
}

function setValues(run: SyncRun, { values }: EntryChange, names: string[], sides: Sides): void {
  const {
    reference: { expressions = {} },
    terms,
    memory,
    file,
  } = sides;
  for (const name of names) {
    const isWanted = sides.choices.has(name) || isWelcome(run, name, file, memory);
    if (!isWanted || terms.isSpare(name, file)) continue;
    const expression = Object.hasOwn(expressions, name) ? expressions[name] : undefined;
    values.set(name, { ...values.get(name), value: valueToWrite(run, name, sides), expression });
  }
}

function valueToWrite(run: SyncRun, name: string, sides: Sides): string | undefined {
  const { reference, terms, memory, file, choices, isReverted } = sides;
  // Taking an edit back gives the file its own value again, not the library's.
  const own =
    isReverted && !choices.has(name) ? displacedBy(memory, name, fieldValue(terms.view, name)) : undefined;
  if (own !== undefined) return own ?? undefined;
  if (name === TYPE) return typeInFile(run, reference);
  // A date that is chosen is written as it was shown, without the file's day.
  return terms.toFile(name, choices.has(name) ? { ...file, date: '' } : file);
}

/** The entry when the reference was last as it is now. A value that was typed again goes there only if the entry had it. */
function stateToReturnTo(
  run: SyncRun,
  now: EarlierState,
  reference: Reference,
  isReverted: boolean,
): EarlierState | undefined {
  return earlierStates(now, run.reading).find(({ memory }) => {
    const terms = run.termsFor(reference, memory);
    const hadIt = (name: string): boolean => {
      const [had, wanted] = [fieldValue(memory.file, name), terms.toFile(name, memory.file)];
      return had === wanted || saySame(name, had, wanted);
    };
    if (differingNames(memory.library, terms.view).length > 0) return false;
    return isReverted || differingNames(memory.file, now.memory.file).every(hadIt);
  });
}

function isWelcome(run: SyncRun, name: string, file: Snapshot, { isAdded }: Memory): boolean {
  return Object.hasOwn(file, name) || !isKeptOut(name, run.conventions, isAdded === true);
}

/** Biber knows BibTeX's types, but not the other way round. */
function typeInFile({ conventions }: SyncRun, reference: Reference): string {
  return conventions.dialect === 'bibtex' ? toDialect(reference, 'bibtex').type : reference.type;
}

function listConflicts(
  run: SyncRun,
  { link, item }: Pair,
  verdicts: Map<string, Verdict>,
  view: Snapshot,
): void {
  const { id: projectId, file } = run.project;
  for (const [field, reason] of verdicts) {
    if (reason !== 'both-changed' && reason !== 'reverted' && reason !== 'rewound') continue;
    const [inFile, inLibrary] = [
      fieldValue(snapshotOf(item.entry), field) ?? null,
      fieldValue(view, field) ?? null,
    ];
    run.conflicts.push({
      projectId,
      file,
      key: link.key,
      field,
      referenceId: link.referenceId,
      reason,
      inFile,
      inLibrary,
    });
  }
}
