import { fieldValue, type Entry } from '../../common/entry.ts';
import { toDialect } from './dialects.ts';
import { isNameField, isPrintedField } from './fields.ts';
import { foldText } from './folding.ts';
import { latexToText } from './latex/to-text.ts';

const DATE_AND_IDENTIFIERS = new Set(['year', 'doi', 'eprint']);
/** Each database has its own, so one is as good as another. */
const ONLY_IF_LACKING = new Set([
  'url',
  'isbn',
  'abstract',
  'keywords',
  'note',
  'type',
  'address',
  'publisher',
  'shorttitle',
]);

function wordsIn(source: string): string[] {
  return foldText(latexToText(source)).match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** Initials, an abbreviated journal and `1143-6` say less, not more. So does any word order or punctuation. */
function saysMore(name: string, offered: string, had: string): boolean {
  const isJournal = name === 'journal';
  // Catalogues tell journals of one name apart by a place in brackets.
  const [words, known] = [wordsIn(isJournal ? offered.replace(/\([^()]*\)/g, '') : offered), wordsIn(had)];
  if (words.join('') === known.join('')) return false;
  const exact = new Set(known);
  const isShortFor = (word: string, full: string): boolean =>
    name === 'pages' ? full.endsWith(word) : (isJournal || isNameField(name)) && full.startsWith(word);
  const isFiller = (word: string): boolean => ['and', 'the', 'others'].includes(word);
  return words.some(
    (word) => !exact.has(word) && !isFiller(word) && !known.some((full) => isShortFor(word, full)),
  );
}

/** The fields in which `entry` says something that `known` does not. */
export function furtherFields(entry: Entry, known: Entry): string[] {
  const [offered, had] = [toDialect(entry, 'bibtex').fields, toDialect(known, 'bibtex').fields];
  return Object.entries(offered).flatMap(([name, source]) => {
    const own = fieldValue(had, name);
    if (ONLY_IF_LACKING.has(name)) return own === undefined ? name : [];
    const isOfInterest = isPrintedField(name) || DATE_AND_IDENTIFIERS.has(name);
    return isOfInterest && source !== own && saysMore(name, source, own ?? '') ? name : [];
  });
}
