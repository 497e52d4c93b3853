import { fieldValue } from '../../../common/entry.ts';
import { CarrelError } from '../../../common/errors.ts';
import type { ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import type { LoggedStep } from '../../library/projects/log.ts';
import type { Project } from '../../library/projects/projects.ts';
import { entryFinder, withDependencies } from '../bibliographies.ts';
import { withNamedKeys } from '../named-keys.ts';
import type { Additions } from './additions.ts';
import { coverageOf } from './coverage.ts';
import type { FileEdits } from './file-edits.ts';
import type { Pair } from './pairing.ts';
import type { SyncRun } from './run.ts';
import { snapshotOf } from './snapshots.ts';
import { isUnread, refusalFor, type Survey } from './survey.ts';

/** Gives entries their new keys. It comes before the pushes, which then point children at those keys. */
export function planRenames(run: SyncRun, edits: FileEdits, superseded: Set<Pair>): void {
  const renames = new Map(run.request.renames);
  for (const pair of renames.size > 0 ? run.pairs : []) {
    for (const [name, source] of pair.item.damaged ? [] : Object.entries(pair.item.entry.fields)) {
      const value = withNamedKeys(name, source, (named) => renames.get(named) ?? named);
      if (value !== source) edits.changeOf(pair).values.set(name, { value, wasStanding: true });
    }
    const key = renames.get(pair.link.key);
    if (key === undefined || superseded.has(pair)) continue;
    Object.assign(edits.changeOf(pair), { key, staysOpen: !pair.link.isSettled });
    run.setKey(pair.link.referenceId, key);
  }
}

export function refusalToPrune(
  { documents }: Project,
  { manuscript }: Survey,
  prune: string[] | 'all',
): CarrelError | undefined {
  const { doubt, citations } = manuscript;
  if (doubt && isUnread(manuscript)) return refusalFor(doubt, 'Nothing was pruned');
  if (prune !== 'all') return undefined;
  if (doubt) return refusalFor(doubt, 'Nothing was pruned', 'Mend that, or name the keys to prune.');
  if (citations.length > 0) return undefined;
  return new CarrelError(
    'invalid-input',
    documents.length === 0
      ? 'The project has no documents, so nothing tells which entries are uncited.'
      : 'Nothing was pruned, because no citation was found in the documents. Name the keys to prune.',
  );
}

export function planPruning(run: SyncRun, edits: FileEdits): void {
  const { prune } = run.request;
  if (prune === undefined) return;
  const refusal = refusalToPrune(run.project, run.survey, prune);
  if (refusal) throw refusal;
  const unwanted = new Set(entriesToPrune(run.survey, prune));
  for (const pair of run.pairs) if (unwanted.has(pair.item)) edits.remove(pair);
}

export function entriesToPrune(survey: Survey, prune: string[] | 'all'): ResolvedEntry[] {
  const { bib, conventions } = survey;
  const { needed } = coverageOf(survey, bib);
  const named = new Set(prune === 'all' ? [] : prune);
  const staying = bib.entries.filter(
    (item) => needed.has(item) || item.damaged || (prune !== 'all' && !named.has(item.entry.key)),
  );
  const kept = withDependencies(staying, entryFinder(bib.entries, conventions.dialect));
  return bib.entries.filter((item) => !kept.has(item));
}

/** Plans the opposite of a sync's steps in the file. Returns those that have changed again since, in words. */
export function planUndo(run: SyncRun, edits: FileEdits, additions: Additions): string[] {
  const pairs = new Map(run.request.undo ? run.pairs.map((pair) => [pair.link.id, pair]) : []);
  const kept: string[] = [];
  const needed = neededAfterUndo(run, pairs);
  for (const step of run.request.undo ?? []) {
    const pair = pairs.get(step.linkId);
    // A parent stays with a child that does.
    if (step.action === 'added' && pair && pair.digest === step.digest && needed.has(pair.item)) continue;
    const isUndone =
      step.side === 'library' ||
      step.action === 'renamed' ||
      undoInFile(run, { edits, additions }, step, pair);
    if (!isUndone) kept.push(step.field ? `${step.field} of ${step.key}` : step.key);
  }
  return kept;
}

function neededAfterUndo(
  { bib, conventions, request }: SyncRun,
  pairs: Map<number, Pair>,
): Set<ResolvedEntry> {
  const added = request.undo?.filter(({ side, action }) => side === 'file' && action === 'added') ?? [];
  const edited = added.flatMap(({ linkId, digest }) => {
    const pair = pairs.get(linkId);
    return pair && pair.digest !== digest ? pair.item : [];
  });
  return withDependencies(edited, entryFinder(edited.length > 0 ? bib.entries : [], conventions.dialect));
}

function undoInFile(
  run: SyncRun,
  { edits, additions }: { edits: FileEdits; additions: Additions },
  { action, linkId, field, before, after, digest, entry, wasStanding }: LoggedStep,
  pair: Pair | undefined,
): boolean {
  if (action === 'removed' && entry) {
    if (additions.isTaken(entry.key)) return false;
    const link = run.absent.find(({ id }) => id === linkId);
    if (link) run.setKey(link.referenceId, entry.key);
    additions.putBack(entry);
    return true;
  }
  if (!pair || pair.item.damaged) return action === 'added' && !pair;
  if (action === 'added') {
    if (pair.digest === digest) edits.remove(pair, true);
    return pair.digest === digest;
  }
  if (field === undefined || (fieldValue(snapshotOf(pair.item.entry), field) ?? null) !== after) return false;
  const change = edits.changeOf(pair);
  change.values.set(field, { value: before ?? undefined, isUndoing: !wasStanding });
  change.staysOpen = true;
  return true;
}
