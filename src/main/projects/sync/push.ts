import { fieldValue } from '../../../common/entry.ts';
import {
  hasSweepingChangeSince,
  referencesChangedSince,
  referencesRewoundSince,
} from '../../library/projects/changed.ts';
import { memoryOf, updateLink, type Memory, type Snapshot } from '../../library/projects/links.ts';
import { findReference, type Reference } from '../../library/references.ts';
import { toDialect } from '../../reference/dialects.ts';
import { isKeptOut } from '../outgoing.ts';
import type { Additions } from './additions.ts';
import type { FileEdits } from './file-edits.ts';
import type { Pair } from './pairing.ts';
import { namesWith, reconcile, type Verdict } from './reconcile.ts';
import type { SyncRun } from './run.ts';
import { differingNames, displacedBy, rememberRewound, snapshotOf, TYPE } from './snapshots.ts';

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
  await library.inBatches(candidates, (pair) => {
    const reference = findReference(library, pair.link.referenceId);
    if (reference && rewound.has(reference.id)) holdBack(run, pair, reference);
    const isOpen = reference !== undefined && (pair.item.damaged || planPush(run, plan, pair, reference));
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
  { edits, additions }: { edits: FileEdits; additions: Additions },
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
  for (const name of pushed.filter(
    (field) => isWelcome(run, field, file, memory) && !terms.isSpare(field, file),
  )) {
    // Taking an edit back gives the file its own value again, not the library's.
    const own = choices.has(name) ? undefined : displacedBy(memory, name, fieldValue(terms.view, name));
    const fromLibrary = name === TYPE ? typeInFile(run, reference) : terms.toFile(name, file);
    const value = own === undefined ? fromLibrary : (own ?? undefined);
    const { expressions = {} } = reference;
    change.values.set(name, {
      value,
      expression: Object.hasOwn(expressions, name) ? expressions[name] : undefined,
    });
  }
  return true;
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
