import { fieldValue } from '../../../common/entry.ts';
import { editReference } from '../../library/editing.ts';
import type { Changes } from '../../library/history/changes.ts';
import { memoryOf, updateLink, type Memory } from '../../library/projects/links.ts';
import { findReference, readReference, type Reference } from '../../library/references.ts';
import { withDatesInStep } from '../../reference/dates/in-step.ts';
import { stepLettingDiffer } from './letting-differ.ts';
import type { Pair } from './pairing.ts';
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
import { copyingAfter } from './templates.ts';

/** Carries the edits of one entry to its reference. */
export function pullFields(run: SyncRun, changes: Changes, pair: Pair): void {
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
    copying: copyingAfter(memory, reference, edited),
  };
  if (pulled.length > 0) remembered.typed = [...(remembered.typed ?? []), ...pulled];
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
