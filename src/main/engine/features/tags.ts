import { tagMethods } from '../../../common/api/tags.ts';
import { addTag, deleteTag, readTag, removeTag, tagNamed } from '../../library/tags.ts';
import { feature } from '../feature.ts';
import { changeReferences, longChange, userChange } from '../user-changes.ts';

export const tags = feature(tagMethods, {
  'tags.add': ({ ids, names }, session) =>
    changeReferences(
      session,
      'Tagging',
      ids,
      (changes, id) => names.map((name) => addTag(changes, id, name)).includes(true),
      (subject) => `Tagged ${subject} with ${names.map((name) => `“${name}”`).join(', ')}`,
    ),

  'tags.remove'({ ids, tagId }, session) {
    const { name } = readTag(session.library, tagId);
    return changeReferences(
      session,
      'Untagging',
      ids,
      (changes, id) => removeTag(changes, id, tagId),
      (subject) => `Removed the tag “${name}” from ${subject}`,
    );
  },

  'tags.update'({ id, name, colour }, session) {
    const { library } = session;
    const tag = readTag(library, id);
    if (name !== undefined && (tagNamed(library, name) ?? id) !== id) {
      return longChange(session, 'Merging tags', async (changes, onProgress) => {
        await deleteTag(changes, id, onProgress, name);
        return `Merged the tag “${tag.name}” into “${name}”`;
      });
    }
    return userChange(library, (changes) => {
      changes.update('tag', id, { name: name?.normalize('NFC'), colour });
      return name === undefined
        ? `Changed the colour of the tag “${tag.name}”`
        : `Renamed the tag “${tag.name}” to “${name}”`;
    });
  },

  'tags.delete'({ id }, session) {
    const { name } = readTag(session.library, id);
    return longChange(session, 'Deleting a tag', async (changes, onProgress) => {
      await deleteTag(changes, id, onProgress);
      return `Deleted the tag “${name}”`;
    });
  },
});
