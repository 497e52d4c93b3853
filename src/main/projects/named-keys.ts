// The keys that an entry's fields name, besides those of its parents.
import type { Fields } from '../../common/entry.ts';

/** These list entries that biber needs in order to print this one. */
const RELATION_FIELDS = new Set(['xref', 'related', 'entryset']);
const KEY = /[^\s,]+/g;
const NOTES = String.raw`(?:\s*(?:\[[^[\]]*\]|\([^()]*\))){0,4}`;
const GROUP = String.raw`${NOTES}\{[^{}]*\}`;
/** `\cites` and `\volcite` take several groups. A volume among them passes for a key that nothing has. */
const CITATION = new RegExp(
  String.raw`\\(?:[a-z]*(?:cites|volcite)\*?(?:${GROUP})+|[a-z]*cite[a-z]*\*?${GROUP})`,
  'gi',
);
const NOTE_OR_KEYS = /\[[^[\]]*\]|\([^()]*\)|\{([^{}]*)\}/g;

/** A field's source, with each key that it names replaced. */
export function withNamedKeys(name: string, source: string, replace: (key: string) => string): string {
  if (RELATION_FIELDS.has(name)) return source.replace(KEY, replace);
  if (!source.includes('\\')) return source;
  return source.replace(CITATION, (citation) =>
    citation.replace(NOTE_OR_KEYS, (part, keys?: string) =>
      keys === undefined ? part : `{${keys.replace(KEY, replace)}}`,
    ),
  );
}

export function namedKeysOf(fields: Fields): string[] {
  const keys: string[] = [];
  for (const [name, source] of Object.entries(fields))
    withNamedKeys(name, source, (key) => (keys.push(key), key));
  return keys;
}
