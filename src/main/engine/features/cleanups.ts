import { cleanupMethods, type FieldEdit } from '../../../common/api/cleanups.ts';
import { fieldValue, type Entry } from '../../../common/entry.ts';
import { plural } from '../../../common/plural.ts';
import { editReference } from '../../library/editing.ts';
import type { Changes } from '../../library/history/changes.ts';
import { findReference } from '../../library/references.ts';
import { MONTH_NAMES } from '../../reference/dates/months.ts';
import { feature } from '../feature.ts';
import { addJournalList } from '../journal-lists.ts';
import { checkedFields } from '../typed-input.ts';
import { changeEach } from '../user-changes.ts';

const MONTH_MACRO_LENGTH = 3;

export const cleanups = feature(cleanupMethods, {
  'cleanups.preview': ({ selection, cleanup }, { searcher, context }) =>
    context.jobs.run('Looking for what to change', (job) =>
      context.tasks.run('previewCleanup', { ids: searcher.idsOf(selection), cleanup }, job),
    ),

  'cleanups.spellings': ({ selection }, { searcher, context }) =>
    context.jobs.run('Comparing names', (job) =>
      context.tasks.run('authorSpellings', { ids: searcher.idsOf(selection) }, job),
    ),

  async 'cleanups.apply'({ edits }, session) {
    let stale = 0;
    const applyIfCurrent = (changes: Changes, edit: FieldEdit): boolean => {
      const fields = findReference(session.library, edit.id)?.fields ?? {};
      if (fieldValue(fields, edit.field) === edit.before) return apply(changes, edit);
      stale++;
      return false;
    };
    const { change } = await changeEach(
      session,
      `Changing ${plural(edits.length, 'field')}`,
      edits,
      applyIfCurrent,
      labelOf,
    );
    return { change, stale };
  },

  'cleanups.addJournalList': ({ path }, { library }) => addJournalList(library.folder, path),
});

function apply(changes: Changes, { id, field, after }: FieldEdit): boolean {
  return editReference(changes, id, {
    fields: checkedFields({ [field]: after }),
    expressions: macroFor(field, after),
  });
}

/** A month is written as BibTeX's macro, which each style prints in its own language and length. */
function macroFor(field: string, text: string): Entry['expressions'] {
  if (field !== 'month' || !MONTH_NAMES.includes(text)) return undefined;
  return { month: [{ macro: text.slice(0, MONTH_MACRO_LENGTH).toLowerCase(), text }] };
}

function labelOf(edits: FieldEdit[]): string {
  const [field, ...otherFields] = new Set(edits.map((edit) => edit.field));
  const [key, ...otherKeys] = new Set(edits.map((edit) => edit.key));
  const subject = otherKeys.length > 0 ? plural(otherKeys.length + 1, 'reference') : key;
  return `Changed ${otherFields.length > 0 ? plural(edits.length, 'field') : `the ${field}`} of ${subject}`;
}
