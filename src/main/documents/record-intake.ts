import { CarrelError } from '../../common/errors.ts';
import type { Problem } from '../../common/problem.ts';
import type { ImportedRecord } from '../formats/format.ts';
import { addToCollection, ensureCollection } from '../library/collections.ts';
import { mergeHighlights } from '../library/highlights.ts';
import type { Changes } from '../library/history/changes.ts';
import type { Extras, Intake, Taken } from '../library/intake.ts';
import { addAliasIfFree } from '../library/keys.ts';
import { readReference } from '../library/references.ts';
import { addTag } from '../library/tags.ts';
import { attachFile } from './store.ts';

/** Takes a record in with its keys, tags, collections and notes. A work that is known gains those that it lacks. */
export function keepRecord(
  changes: Changes,
  intake: Intake,
  record: ImportedRecord,
  extras: Pick<Extras, 'review' | 'prepared' | 'ifFurther'>,
): Taken & { hasGainedNotes: boolean } {
  const { entry, notes = [], addedAt } = record;
  const taken = intake.take(entry, { notes: notes.join('\n\n'), addedAt, ...extras });
  const { id, isNew } = taken;
  const hasGainedNotes = !isNew && addNotes(changes, id, notes);
  for (const alias of [...(isNew ? [] : [entry.key]), ...(record.aliases ?? [])]) {
    if (alias === entry.key || !intake.hasKey(alias)) addAliasIfFree(changes, id, alias);
  }
  for (const tag of record.tags ?? []) addTag(changes, id, tag);
  for (const names of record.collections ?? []) {
    const collectionId = ensureCollection(changes, names);
    if (collectionId !== null) addToCollection(changes, collectionId, id);
  }
  return { ...taken, hasGainedNotes };
}

function addNotes(changes: Changes, id: number, notes: string[]): boolean {
  if (notes.length === 0) return false;
  const own = readReference(changes.library, id).notes;
  const joined = [own, ...notes.filter((note) => !own.includes(note))].filter(Boolean).join('\n\n');
  return changes.update('reference', id, { notes: joined });
}

/** Copies in the files that a record names. Returns the hashes of those that are new to its reference. */
export async function attachRecordFiles(
  changes: Changes,
  { id, key }: Taken,
  { files = [], line }: ImportedRecord,
  file: string,
): Promise<{ hashes: string[]; problems: Problem[] }> {
  const hashes: string[] = [];
  const problems: Problem[] = [];
  for (const { path, highlights = [] } of files) {
    try {
      const attached = await attachFile(changes, id, path);
      changes.library.transaction(() => mergeHighlights(changes, attached.id, highlights));
      if (attached.isNew) hashes.push(attached.hash);
    } catch (error) {
      if (!(error instanceof CarrelError) || error.code !== 'unreadable') throw error;
      const message = `A file of ${key} was not attached. ${error.message}`;
      problems.push({ file, line, key, message, severity: 'warning' });
    }
  }
  return { hashes, problems };
}
