import { referenceMethods } from '../../../common/api/references.ts';
import { CarrelError } from '../../../common/errors.ts';
import { plural } from '../../../common/plural.ts';
import { confirmReference, purgeReference, setTrashed } from '../../library/editing.ts';
import { namedReference } from '../../library/names.ts';
import { readReference } from '../../library/references.ts';
import { setRelated } from '../../library/relations.ts';
import { idsInView, NEWEST_FIRST } from '../../library/search/views.ts';
import { readSettings } from '../../library/settings.ts';
import { toCsl } from '../../reference/csl/to-csl.ts';
import { entryTypes } from '../../reference/entry-types.ts';
import { mergeNotes } from '../../reference/note-merge.ts';
import { feature } from '../feature.ts';
import { changeReferences, userChange } from '../user-changes.ts';
import { shownEntry } from '../views/entry.ts';

export const references = feature(referenceMethods, {
  'references.details': async ({ id }, { library }) =>
    (await import('../views/details.ts')).detailsOf(library, id),

  'references.csl': ({ ids }, { library }) =>
    ids.map((id) => toCsl(shownEntry(library, readReference(library, id)))),

  'references.resolve'({ names }, { library }) {
    const { aliasRules } = readSettings(library);
    return names.map((name) => {
      const id = namedReference(library, name.normalize('NFC'), aliasRules);
      if (id === undefined) throw new CarrelError('not-found', `No reference has the key “${name}”.`);
      return id;
    });
  },

  'references.types': (_, { library }) =>
    entryTypes(readSettings(library).entryTypes).map(({ name, label }) => ({ name, label })),

  'references.create': async (input, { library }) => (await import('../editing.ts')).create(library, input),
  'references.edit': async (input, session) => (await import('../editing.ts')).edit(session, input),
  'references.editSource': async (input, { library }) =>
    (await import('../editing.ts')).editSource(library, input),

  'references.setNotes': ({ id, notes, opened }, { library }) =>
    userChange(library, (changes) => {
      const { key, notes: stored } = readReference(library, id);
      changes.update('reference', id, { notes: mergeNotes(notes, opened ?? stored, stored) });
      return `Edited the notes on ${key}`;
    }),

  'references.mark': ({ ids, isRead, rating }, session) =>
    changeReferences(
      session,
      'Marking',
      ids,
      (changes, id) =>
        changes.update('reference', id, {
          rating,
          isRead: isRead === undefined ? undefined : isRead ? 1 : 0,
        }),
      (subject) => {
        if (rating === undefined) return `Marked ${subject} as ${isRead ? 'read' : 'unread'}`;
        return rating === 0
          ? `Removed the rating of ${subject}`
          : `Gave ${subject} ${plural(rating, 'star')}`;
      },
    ),

  'references.relate'({ id, others, isRelated }, session) {
    const { key } = readReference(session.library, id);
    return changeReferences(
      session,
      isRelated ? 'Relating' : 'Parting',
      others,
      (changes, other) => setRelated(changes, id, other, isRelated),
      (subject) => (isRelated ? `Related ${subject} to ${key}` : `Parted ${subject} from ${key}`),
    );
  },

  'references.confirm': ({ ids }, session) =>
    changeReferences(session, 'Confirming', ids, confirmReference, (subject) => `Confirmed ${subject}`),

  'references.trash': ({ ids }, session) =>
    changeReferences(
      session,
      'Trashing',
      ids,
      (changes, id) => setTrashed(changes, id, true),
      (subject) => `Moved ${subject} to the trash`,
    ),

  'references.restore': ({ ids }, session) =>
    changeReferences(
      session,
      'Restoring',
      ids,
      (changes, id) => setTrashed(changes, id, false),
      (subject) => `Restored ${subject}`,
    ),

  'references.purge': ({ ids }, session) =>
    changeReferences(
      session,
      'Deleting',
      ids ?? idsInView(session.library, { kind: 'trash' }, NEWEST_FIRST),
      purgeReference,
      (subject) => `Deleted ${subject} from the trash`,
    ),
});
