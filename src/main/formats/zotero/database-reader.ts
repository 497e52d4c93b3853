import { homedir } from 'node:os';
import path from 'node:path';
import { CarrelError, messageOf, systemCodeOf } from '../../../common/errors.ts';
import { cannotRead } from '../../../common/file-errors.ts';
import type { Problem } from '../../../common/problem.ts';
import type { FormatReader, ImportedRecord, Source } from '../format.ts';
import type { Warn } from '../record-spans.ts';
import { adoptChildren } from './database-children.ts';
import { select, withCopy } from './database-copy.ts';
import { readCollections, readItems, type StoredItem } from './database-items.ts';
import { placeHighlights } from './highlights.ts';
import { isRegularType } from './item.ts';
import { findBaseFolder } from './locate.ts';
import { pluginKeyId, readPluginKeys } from './plugin-keys.ts';
import { recordOf } from './to-record.ts';

const SQLITE_SIGNATURE = 'SQLite format 3\0';
const TELLING_TABLES = ['itemDataValues', 'itemCreators'];

export const zoteroDatabaseReader: FormatReader = {
  detect({ bytes }) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const isSqlite = buffer.toString('latin1', 0, SQLITE_SIGNATURE.length) === SQLITE_SIGNATURE;
    return isSqlite && TELLING_TABLES.every((table) => buffer.includes(table));
  },

  async read(source) {
    const records: ImportedRecord[] = [];
    const problems: Problem[] = [];
    const warnAt = (line: number): Warn => {
      return (message, key) =>
        problems.push({ file: source.path, line, message, severity: 'warning', ...(key && { key }) });
    };
    const folder = path.resolve(path.dirname(source.path));
    const { items, collections } = await readLibrary(source, folder, warnAt(1));
    const pluginKeys = await readPluginKeys(folder, warnAt(1));
    for (const [index, item] of items.entries()) {
      const line = index + 1;
      const pluginKey = pluginKeys.get(pluginKeyId(item.libraryID, item.key));
      for (const attachment of item.attachments) await placeHighlights(attachment, warnAt(line));
      try {
        records.push({ ...recordOf({ ...item, pluginKey }, warnAt(line)), line });
      } catch (error) {
        if (!(error instanceof CarrelError)) throw error;
        const message = `The Zotero item ${item.key} was not read. ${error.message}`;
        problems.push({ file: source.path, line, message, severity: 'error' });
      }
    }
    return { records, problems, collections };
  },
};

async function readLibrary(
  source: Source,
  folder: string,
  warn: Warn,
): Promise<{ items: StoredItem[]; collections: string[][] }> {
  const folders = { data: folder, base: findBaseFolder(homedir(), folder) };
  try {
    return await withCopy(source.path, source.bytes, (database) => {
      const collections = readCollections(database);
      const items = readItems(database, collections);
      adoptChildren(database, items, folders, warn);
      const feedItems = select(database, 'feedItems', ['itemID']).length;
      if (feedItems > 0)
        warn(`Items in Zotero's feeds are not part of its library, so they were left out (${feedItems}).`);
      return {
        items: [...items.values()].filter((item) => isRegularType(item.itemType)),
        collections: [...collections.values()],
      };
    });
  } catch (error) {
    if (!systemCodeOf(error)?.startsWith('SQLITE_')) throw cannotRead(source.path, error);
    const advice =
      'Close Zotero and try again; a library from before Zotero 5 must be opened in a newer Zotero first.';
    const message = `Cannot read ${source.path} as a Zotero library: ${messageOf(error)}. ${advice}`;
    throw new CarrelError('unreadable', message, { cause: error });
  }
}
