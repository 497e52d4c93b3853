import { fieldValue, type Entry } from '../../common/entry.ts';
import { toDialect } from './dialects.ts';
import { isPrintedField } from './fields.ts';
import { comparableText } from './folding.ts';
import { latexToText } from './latex/to-text.ts';

const ALSO_OF_INTEREST = new Set(['year', 'doi', 'url', 'eprint', 'isbn', 'abstract']);

/** Word order aside, since one file has "Ada Roy" where another has "Roy, Ada". */
function gistOf(source: string): string {
  return latexToText(source)
    .split(/[\s,]+/)
    .map(comparableText)
    .sort()
    .join('');
}

/** The fields in which `entry` says something that `known` does not. */
export function furtherFields(entry: Entry, known: Entry): string[] {
  const [offered, had] = [toDialect(entry, 'bibtex').fields, toDialect(known, 'bibtex').fields];
  return Object.entries(offered)
    .filter(([name, source]) => (isPrintedField(name) || ALSO_OF_INTEREST.has(name)) && source !== had[name])
    .filter(([name, source]) => gistOf(source) !== gistOf(fieldValue(had, name) ?? ''))
    .map(([name]) => name);
}
