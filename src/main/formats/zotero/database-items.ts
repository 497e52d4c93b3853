import type { Database } from 'better-sqlite3';
import { collectionPath, lineageOf } from './collections.ts';
import { hasTable, select } from './database-copy.ts';
import { emptyItem, type ZoteroItem } from './item.ts';

/** Notes, attachments and annotations are rows of `items` too. */
export interface StoredItem extends ZoteroItem {
  libraryID: string;
  key: string;
}

export type StoredItems = ReadonlyMap<string, StoredItem>;

/** Every item outside the trash and the feeds, by id, with its own fields, creators, tags and collections. */
export function readItems(database: Database, collections: Map<string, string[]>): StoredItems {
  const skipped = new Set(
    ['deletedItems', 'feedItems'].flatMap((table) =>
      select(database, table, ['itemID']).map((row) => row.itemID),
    ),
  );
  const rows = select(
    database,
    'items',
    ['itemID', 'typeName', 'libraryID', 'key', 'dateAdded'],
    `LEFT JOIN ${withCustom(database, 'itemTypes')} USING (itemTypeID) ORDER BY itemID`,
  );
  const items = new Map<string, StoredItem>();
  for (const { itemID, typeName, ...identity } of rows) {
    if (!skipped.has(itemID)) items.set(itemID, { ...emptyItem(typeName), ...identity });
  }
  addFields(database, items);
  addCreators(database, items);
  addCollections(database, items, collections);
  for (const { itemID, name } of select(
    database,
    'itemTags',
    ['itemID', 'name'],
    'JOIN tags USING (tagID) ORDER BY name',
  )) {
    items.get(itemID)?.tags.push(name);
  }
  return items;
}

/** The "combined" tables add the types and fields that plug-ins define. */
function withCustom(database: Database, table: string): string {
  const combined = `${table}Combined`;
  return hasTable(database, combined) && database.prepare(`SELECT 1 FROM ${combined}`).get()
    ? combined
    : table;
}

function addFields(database: Database, items: StoredItems): void {
  const joins = `JOIN itemDataValues USING (valueID) JOIN ${withCustom(database, 'fields')} USING (fieldID)`;
  for (const row of select(database, 'itemData', ['itemID', 'fieldName', 'value'], joins)) {
    items.get(row.itemID)?.fields.set(row.fieldName, row.value);
  }
}

function addCreators(database: Database, items: StoredItems): void {
  const rows = select(
    database,
    'itemCreators',
    ['itemID', 'creatorType', 'firstName', 'lastName'],
    'JOIN creators USING (creatorID) JOIN creatorTypes USING (creatorTypeID) ORDER BY itemID, orderIndex',
  );
  for (const { itemID, creatorType, ...name } of rows)
    items.get(itemID)?.creators.push({ role: creatorType, ...name });
}

/** A group library becomes a collection of its name, with the group's collections inside it. */
function groupPaths(database: Database): Map<string, string[]> {
  return new Map(select(database, 'groups', ['libraryID', 'name']).map((row) => [row.libraryID, [row.name]]));
}

/** The path of each collection outside the trash, by its id. */
export function readCollections(database: Database): Map<string, string[]> {
  const groups = groupPaths(database);
  const trashed = new Set(
    select(database, 'deletedCollections', ['collectionID']).map((row) => row.collectionID),
  );
  const rows = select(database, 'collections', [
    'collectionID',
    'collectionName',
    'parentCollectionID',
    'libraryID',
  ]);
  const tree = new Map(
    rows.map((row) => [row.collectionID, { name: row.collectionName, parent: row.parentCollectionID }]),
  );
  return new Map(
    rows
      .filter(({ collectionID }) => !lineageOf(collectionID, tree).some((id) => trashed.has(id)))
      .map(({ collectionID, libraryID }) => [
        collectionID,
        [...(groups.get(libraryID) ?? []), ...collectionPath(collectionID, tree)],
      ]),
  );
}

function addCollections(database: Database, items: StoredItems, paths: Map<string, string[]>): void {
  const groups = groupPaths(database);
  for (const { collectionID, itemID } of select(database, 'collectionItems', ['collectionID', 'itemID'])) {
    const path = paths.get(collectionID);
    if (path) items.get(itemID)?.collections.push(path);
  }
  for (const item of items.values()) {
    const group = groups.get(item.libraryID);
    if (group && item.collections.length === 0) item.collections.push(group);
  }
}
