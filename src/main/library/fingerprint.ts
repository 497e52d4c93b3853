import { hash } from 'node:crypto';
import type { Entry } from '../../common/entry.ts';
import { toDialect } from '../reference/dialects.ts';
import { fieldToText } from '../reference/fields.ts';

/** What programs record about an entry, as opposed to the work. */
const BOOKKEEPING =
  /^(?:file|pdf|local-url.*|groups|ids|owner|timestamp|date-added|date-modified|creationdate|modificationdate|bdsk-.*|mendeley-.*)$/;
const FINGERPRINT_LENGTH = 20;

/** Equal for entries that say the same, whatever their keys, dialect, field order, braces or accent spelling. */
export function fingerprintOf(entry: Entry): string {
  const key = isKnownByKey(entry) ? entry.key.toLowerCase() : '';
  return hash('sha256', [key, ...statementsOf(entry).sort()].join('\0'), 'base64').slice(
    0,
    FINGERPRINT_LENGTH,
  );
}

/** With so little to go by, only the key tells two entries apart. */
export function isKnownByKey({ fields }: Entry): boolean {
  return (fields.title ?? fields.author) === undefined;
}

/** Whether `entry` is `whole` with some fields left out, as an export or a project's file may have it. */
export function isExcerpt(entry: Entry, whole: Entry): boolean {
  const known = new Set(statementsOf(whole));
  return entry.fields.title !== undefined && statementsOf(entry).every((statement) => known.has(statement));
}

function statementsOf(entry: Entry): string[] {
  const { type, fields } = toDialect(entry, 'biblatex');
  const content = Object.entries(fields)
    // For BibTeX's sake, a parent may repeat its title as its `booktitle`.
    .filter(([name, source]) => !BOOKKEEPING.test(name) && (name !== 'booktitle' || source !== fields.title))
    .map(([name, source]) => `${name}=${fieldToText(name, source).toLowerCase().replace(/[–—]/g, '-')}`);
  return [type, ...content];
}
