import type { Tag } from '../../common/api/tags.ts';
import { CarrelError } from '../../common/errors.ts';
import { readRow, type Changes } from './history/changes.ts';
import type { Library, OnProgress } from './library.ts';
import { TRASHED } from './references.ts';

export function tagsOf(library: Library, referenceId: number): Tag[] {
  return library.sql.rows(
    'SELECT tag.* FROM tagging JOIN tag ON tag.id = tagId WHERE referenceId = ? ORDER BY name',
    referenceId,
  );
}

export function listTags(library: Library): (Tag & { count: number })[] {
  return library.sql.rows(
    `SELECT *, (SELECT count(*) FROM tagging WHERE tagId = tag.id AND referenceId NOT IN (${TRASHED})) AS count
     FROM tag ORDER BY name`,
  );
}

export function readTag(library: Library, id: number): Tag {
  const tag = readRow(library, 'tag', id);
  if (!tag) throw new CarrelError('not-found', 'That tag no longer exists.');
  return tag;
}

export function tagNamed(library: Library, name: string): number | undefined {
  return library.sql.value('SELECT id FROM tag WHERE name = ?', name.normalize('NFC'));
}

/** Creates the tag if need be. Returns whether the reference lacked it. */
export function addTag(changes: Changes, referenceId: number, name: string): boolean {
  const tagId =
    tagNamed(changes.library, name) ?? changes.insert('tag', { name: name.normalize('NFC'), colour: null });
  if (taggingOf(changes.library, tagId, referenceId) !== undefined) return false;
  changes.insert('tagging', { tagId, referenceId });
  return true;
}

export function removeTag(changes: Changes, referenceId: number, tagId: number): boolean {
  const id = taggingOf(changes.library, tagId, referenceId);
  if (id !== undefined) changes.delete('tagging', id);
  return id !== undefined;
}

/** Removes the tag from every reference, which gets the tag `successor` instead if one is named. */
export async function deleteTag(
  changes: Changes,
  id: number,
  onProgress: OnProgress,
  successor?: string,
): Promise<void> {
  const { library } = changes;
  const tagged = library.sql.column<number>('SELECT referenceId FROM tagging WHERE tagId = ?', id);
  const retag = (referenceId: number): void => {
    removeTag(changes, referenceId, id);
    if (successor !== undefined) addTag(changes, referenceId, successor);
  };
  await library.inBatches(tagged, retag, onProgress);
  changes.delete('tag', id);
}

function taggingOf(library: Library, tagId: number, referenceId: number): number | undefined {
  return library.sql.value('SELECT id FROM tagging WHERE tagId = ? AND referenceId = ?', tagId, referenceId);
}
