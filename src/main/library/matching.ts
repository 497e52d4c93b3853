import type { Entry, Fields } from '../../common/entry.ts';
import { comparableText } from '../reference/folding.ts';
import { identifiersOf, type Identifier } from '../reference/identifiers.ts';
import { latexToText } from '../reference/latex/to-text.ts';
import type { Library } from './library.ts';
import { holdersOf } from './names.ts';
import { inOrderOfStanding, readReference } from './references.ts';

/** One ISBN covers every chapter of a book, and often every volume of a set. */
const PART_FIELDS = ['pages', 'chapter', 'volume'];
const SHORTEST_MAIN_TITLE = 12;

/** The references that have this content, or had it when they were imported. Those in the trash come last. */
export function withFingerprint(library: Library, fingerprint: string): number[] {
  const query =
    'SELECT id FROM listing WHERE fingerprint = ? UNION ALL SELECT id FROM reference WHERE origin = ?';
  return inOrderOfStanding(library, library.sql.column(query, fingerprint, fingerprint));
}

/** The references that share an identifier with the entry and agree on its title. */
export function withSameIdentity(
  library: Library,
  { fields }: Entry,
  isCandidate: (id: number) => boolean = () => true,
  identifiers: Identifier[] = identifiersOf(fields),
): number[] {
  const agrees = (identifier: Identifier, id: number): boolean => {
    const other = readReference(library, id).fields;
    return titlesAgree(fields, other) && (identifier.scheme !== 'isbn' || isSamePart(fields, other));
  };
  return identifiers.flatMap((identifier) =>
    holdersOf(library, identifier).filter((id) => isCandidate(id) && agrees(identifier, id)),
  );
}

/** The references outside the trash whose title has exactly these words. */
export function withTitleWords(library: Library, words: string[]): number[] {
  if (words.length === 0) return [];
  return library.sql.column(
    `SELECT id FROM referenceSearch JOIN listing ON id = referenceSearch.rowid
     WHERE referenceSearch MATCH ? AND trashed = 0 AND listing.title = ? ORDER BY id`,
    `title : ^"${words.join(' ')}"`,
    words.join(' '),
  );
}

/** Equal but for case, accents and punctuation; or one is the other without its subtitle. */
export function titlesAgree(first: Fields, second: Fields): boolean {
  const [one, other] = [titleForms(first), titleForms(second)];
  if (one.whole === '' || other.whole === '') return false;
  return one.whole === other.whole || one.whole === other.main || one.main === other.whole;
}

function titleForms({ title = '', subtitle }: Fields): { whole: string; main: string | undefined } {
  const text = latexToText(subtitle ? `${title}: ${subtitle}` : title);
  const main = comparableText(text.split(/:| [–—-] /)[0] ?? '');
  return { whole: comparableText(text), main: main.length >= SHORTEST_MAIN_TITLE ? main : undefined };
}

function isSamePart(first: Fields, second: Fields): boolean {
  return PART_FIELDS.every((name) => {
    const [one, other] = [first[name], second[name]];
    return one === undefined || other === undefined || comparableText(one) === comparableText(other);
  });
}
