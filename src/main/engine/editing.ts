import type { Changed } from '../../common/api/method.ts';
import { fieldValue, type Entry, type Fields } from '../../common/entry.ts';
import { plural } from '../../common/plural.ts';
import { addToCollection, readCollection } from '../library/collections.ts';
import { addReference, editReference, type Edit } from '../library/editing.ts';
import { checkNewName, renameKey } from '../library/keys.ts';
import type { Library } from '../library/library.ts';
import { readReference } from '../library/references.ts';
import { readSettings } from '../library/settings.ts';
import { withDatesInStep } from '../reference/dates/in-step.ts';
import type { Session } from './session.ts';
import { checkedEntry, checkedFields, checkedType } from './typed-input.ts';
import { changeReferences, userChange } from './user-changes.ts';

const MOST_FIELDS_NAMED = 2;

export function create(
  library: Library,
  input: { type: string; fields: Fields; key?: string; collectionId?: number },
): Changed & { id: number } {
  const { key = '', collectionId } = input;
  const fields = Object.fromEntries(
    Object.entries(checkedFields(input.fields)).filter(([, value]) => value !== ''),
  );
  const entry = { key, type: checkedType(input.type), fields };
  let id = 0;
  const changed = userChange(library, (changes) => {
    if (key !== '') checkNewName(library, key);
    const added = addReference(changes, entry, {
      keyPattern: readSettings(library).keyPattern,
      keyMayFollow: true,
    });
    id = added.id;
    if (collectionId !== undefined) addToCollection(changes, readCollection(library, collectionId).id, id);
    return Object.keys(fields).length > 0 ? `Added ${added.key}` : 'Added a reference';
  });
  return { ...changed, id };
}

export function edit(
  session: Session,
  input: { ids: number[]; fields: Fields; type?: string },
): Promise<Changed> {
  const fields = checkedFields(input.fields);
  const type = input.type === undefined ? undefined : checkedType(input.type);
  const names = [...(type ? ['type'] : []), ...Object.keys(fields)];
  const what =
    names.length > MOST_FIELDS_NAMED ? plural(names.length, 'field') : `the ${names.join(' and ')}`;
  const removes = !type && Object.values(fields).every((value) => value === '');
  return changeReferences(
    session,
    'Editing',
    input.ids,
    (changes, id) => {
      const own = readReference(session.library, id).fields;
      return editReference(changes, id, {
        fields: withDatesInStep(own, withJournalAsNamed(own, fields)),
        type,
      });
    },
    (subject) => (removes ? `Removed ${what} from ${subject}` : `Changed ${what} of ${subject}`),
  );
}

/** A second name for the journal would leave BibTeX and biber with different ones. */
function withJournalAsNamed(own: Fields, edit: Fields): Fields {
  const [name, other] = 'journal' in own ? ['journal', 'journaltitle'] : ['journaltitle', 'journal'];
  const { [other]: value, ...rest } = edit;
  return value && name in own && !(other in own) && !(name in edit) ? { ...rest, [name]: value } : edit;
}

export function editSource(
  library: Library,
  { id, source, opened }: { id: number; source: string; opened?: string },
): Changed {
  const { macros } = readSettings(library);
  const entry = checkedEntry(source, macros);
  return userChange(library, (changes) => {
    const before = opened === undefined ? readReference(library, id) : checkedEntry(opened, macros);
    if (entry.key !== '' && entry.key !== before.key) renameKey(changes, id, entry.key);
    editReference(changes, id, editBetween(before, entry));
    return `Edited the source of ${readReference(library, id).key}`;
  });
}

/** What makes `after` of `before`, and leaves the rest alone. */
function editBetween(before: Entry, after: Entry): Edit {
  const written = ({ fields, expressions }: Entry, name: string): string =>
    JSON.stringify([fieldValue(fields, name), expressions?.[name]]);
  const names = Object.keys({ ...before.fields, ...after.fields });
  const changed = names.filter((name) => written(before, name) !== written(after, name));
  return {
    type: after.type === before.type ? undefined : after.type,
    fields: Object.fromEntries(changed.map((name) => [name, fieldValue(after.fields, name) ?? ''])),
    expressions: after.expressions,
    commands: after.commands,
  };
}
