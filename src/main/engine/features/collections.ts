import { collectionMethods } from '../../../common/api/collections.ts';
import {
  addToCollection,
  createCollection,
  deleteCollection,
  readCollection,
  removeFromCollection,
  updateCollection,
} from '../../library/collections.ts';
import { feature } from '../feature.ts';
import { changeReferences, longChange, userChange } from '../user-changes.ts';

export const collections = feature(collectionMethods, {
  'collections.create'({ name, parentId }, { library }) {
    let id = 0;
    const changed = userChange(library, (changes) => {
      id = createCollection(changes, name, parentId);
      return `Created the collection “${name}”`;
    });
    return { ...changed, id };
  },

  'collections.update': ({ id, name, parentId }, { library }) =>
    userChange(library, (changes) => {
      const old = readCollection(library, id);
      updateCollection(changes, {
        id,
        name: name ?? old.name,
        parentId: parentId === undefined ? old.parentId : parentId,
      });
      return name === undefined ? `Moved the collection “${old.name}”` : `Renamed “${old.name}” to “${name}”`;
    }),

  'collections.delete'({ id }, session) {
    const { name } = readCollection(session.library, id);
    return longChange(session, 'Deleting a collection', async (changes, onProgress) => {
      await deleteCollection(changes, id, onProgress);
      return `Deleted the collection “${name}”`;
    });
  },

  'collections.add'({ id, ids }, session) {
    const { name } = readCollection(session.library, id);
    return changeReferences(
      session,
      'Adding',
      ids,
      (changes, referenceId) => addToCollection(changes, id, referenceId),
      (subject) => `Added ${subject} to “${name}”`,
    );
  },

  'collections.remove'({ id, ids }, session) {
    const { name } = readCollection(session.library, id);
    return changeReferences(
      session,
      'Removing',
      ids,
      (changes, referenceId) => removeFromCollection(changes, id, referenceId),
      (subject) => `Removed ${subject} from “${name}”`,
    );
  },
});
