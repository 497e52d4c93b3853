import path from 'node:path';
import type { FormatReader, Source } from '../format.ts';
import { jsonFlavourOf } from '../json/flavour.ts';
import { JsonRecords } from '../json/scan.ts';
import {
  asRecord,
  firstText,
  isJsonObject,
  type JsonObject,
  listOf,
  textOf,
  textsOf,
} from '../json/values.ts';
import { readSpans, type RecordSpan } from '../record-spans.ts';
import { linkedPath } from './attachment-path.ts';
import { type ListedCollection, pathsOf } from './collections.ts';
import { placeHighlights } from './highlights.ts';
import {
  emptyItem,
  isRegularType,
  type ZoteroAnnotation,
  type ZoteroAttachment,
  type ZoteroCreator,
  type ZoteroItem,
} from './item.ts';
import { recordOf, standaloneMessage } from './to-record.ts';

/** Members that are not fields: the item's structure, and Zotero's book-keeping. */
const NOT_FIELDS = new Set(
  (
    'itemType creators tags notes attachments collections relations seeAlso dateAdded dateModified citekey ' +
    'itemID itemKey key libraryID uri select version id uniqueFields multi'
  ).split(' '),
);

/** Better BibTeX's JSON export, and any other list of items in Zotero's own JSON. */
export const betterBibtexReader: FormatReader = {
  detect: (source) => jsonFlavourOf(source) === 'zotero',

  async read(source) {
    const json = new JsonRecords(source.text);
    // The collections may follow the items.
    const spans = [...json];
    const paths = pathsOf(collectionsOf(json.envelope.collections));
    const prepared: RecordSpan<PreparedItem>[] = [];
    for (const span of spans) {
      prepared.push(span.fault === undefined ? { ...span, value: await prepare(span.value, source) } : span);
    }
    const result = readSpans(source, prepared, ({ value, item, warnings }, warn) => {
      const object = asRecord(value);
      if (!isRegularType(item.itemType)) {
        warn(standaloneMessage(item.itemType, firstText(object, 'title', 'note', 'path')));
        return undefined;
      }
      for (const warning of warnings) warn(warning);
      const ids = textsOf([object.itemID, object.itemKey ?? object.key]);
      return recordOf({ ...item, collections: ids.flatMap((id) => paths.byItem.get(id) ?? []) }, warn);
    });
    return { ...result, collections: paths.all };
  },
};

interface PreparedItem {
  value: unknown;
  item: ZoteroItem;
  warnings: string[];
}

/** The part of reading an item that waits for its PDFs. */
async function prepare(value: unknown, source: Source): Promise<PreparedItem> {
  const item = itemOf(isJsonObject(value) ? value : {}, path.dirname(source.path));
  const warnings: string[] = [];
  for (const attachment of item.attachments)
    await placeHighlights(attachment, (message) => warnings.push(message));
  return { value, item, warnings };
}

function collectionsOf(collections: unknown): Map<string, ListedCollection> {
  const entries = typeof collections === 'object' ? Object.entries(collections ?? {}) : [];
  return new Map(
    entries.flatMap(([id, collection]: [string, unknown]) => {
      if (!isJsonObject(collection)) return [];
      const { key, name, parent, items, collections: children } = collection;
      const node = {
        name: textOf(name),
        parent: textOf(parent),
        items: textsOf(items),
        children: textsOf(children),
      };
      return [[textOf(key) || id, node]];
    }),
  );
}

function itemOf(object: JsonObject, folder: string): ZoteroItem {
  const item = emptyItem(textOf(object.itemType));
  for (const [name, value] of Object.entries(object)) {
    if (!NOT_FIELDS.has(name)) item.fields.set(name, textsOf(value).join(name === 'extra' ? '\n' : '; '));
  }
  const attachments = listOf(object.attachments).filter(isJsonObject);
  const notes = [...listOf(object.notes), ...attachments];
  return {
    ...item,
    creators: listOf(object.creators).filter(isJsonObject).map(creatorOf),
    tags: [object, ...notes.filter(isJsonObject)].flatMap((owner) =>
      textsOrMembers(listOf(owner.tags), 'tag'),
    ),
    notes: textsOrMembers(notes, 'note'),
    attachments: attachments.map((attachment) => attachmentOf(attachment, folder)),
    dateAdded: textOf(object.dateAdded),
    pluginKey: textOf(object.citekey),
  };
}

/** Tags and notes come as plain texts in some releases and as objects in others. */
function textsOrMembers(values: unknown[], member: string): string[] {
  return textsOf(values.map((value) => (isJsonObject(value) ? value[member] : value)));
}

function creatorOf(creator: JsonObject): ZoteroCreator {
  return {
    role: textOf(creator.creatorType) || 'author',
    lastName: firstText(creator, 'lastName', 'name'),
    firstName: textOf(creator.firstName),
  };
}

function attachmentOf(attachment: JsonObject, folder: string): ZoteroAttachment {
  const stored = firstText(attachment, 'path', 'localPath', 'defaultPath');
  return {
    title: textOf(attachment.title),
    url: textOf(attachment.url),
    ...(stored && { storedPath: stored, path: linkedPath(stored, folder) }),
    annotations: listOf(attachment.annotations).filter(isJsonObject).map(annotationOf),
  };
}

function annotationOf(annotation: JsonObject): ZoteroAnnotation {
  return {
    kind: textOf(annotation.annotationType),
    text: textOf(annotation.annotationText),
    comment: textOf(annotation.annotationComment),
    colour: textOf(annotation.annotationColor),
    pageLabel: textOf(annotation.annotationPageLabel),
    position: annotation.annotationPosition,
  };
}
