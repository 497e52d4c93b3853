// The keys that an entry's fields name, besides those of its parents.
import type { Fields } from '../../common/entry.ts';

/** These list entries that biber needs in order to print this one. */
const RELATION_FIELDS = new Set(['xref', 'related', 'entryset']);
const KEY = /[^\s,]+/g;
const CITATION = /(\\[a-z]*cite[a-z]*\*?(?:\s*\[[^[\]]*\]){0,2}\s*\{)([^{}]*)(?=\})/gi;

/** A field's source, with each key that it names replaced. */
export function withNamedKeys(name: string, source: string, replace: (key: string) => string): string {
  if (RELATION_FIELDS.has(name)) return source.replace(KEY, replace);
  if (!source.includes('\\')) return source;
  return source.replace(CITATION, (_, command: string, keys: string) => command + keys.replace(KEY, replace));
}

export function namedKeysOf(fields: Fields): string[] {
  const keys: string[] = [];
  for (const [name, source] of Object.entries(fields))
    withNamedKeys(name, source, (key) => (keys.push(key), key));
  return keys;
}
