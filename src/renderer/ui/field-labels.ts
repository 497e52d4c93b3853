const LABELS: ReadonlyMap<string, string> = new Map([
  // Syncs and merges treat it as one more field.
  ['@type', 'Entry type'],
  ['author', 'Authors'],
  ['editor', 'Editors'],
  ['booktitle', 'Book title'],
  ['journaltitle', 'Journal'],
  ['shortjournal', 'Short journal'],
  ['shorttitle', 'Short title'],
  ['maintitle', 'Main title'],
  ['eventtitle', 'Event'],
  ['eventdate', 'Event date'],
  ['origdate', 'Original date'],
  ['urldate', 'Accessed'],
  ['pagetotal', 'Page count'],
  ['howpublished', 'Published as'],
  ['eprinttype', 'Eprint type'],
  ['eprintclass', 'Eprint class'],
  ['archiveprefix', 'Archive'],
  ['primaryclass', 'Primary class'],
  ['langid', 'Language id'],
  ['fjournal', 'Full journal'],
  ['numpages', 'Number of pages'],
  ['arxivid', 'arXiv id'],
  ['eissn', 'eISSN'],
  ['issn-l', 'ISSN-L'],
]);

const ABBREVIATION = /\b(?:doi|url|isbn|issn|pmid|pmcid|eid|lccn|coden|orcid|iso)\b/g;

/** How a field is named to the user. One that is not known keeps its own name. */
export function fieldLabel(name: string): string {
  const own = name.replace(ABBREVIATION, (letters) => letters.toUpperCase());
  return LABELS.get(name) ?? own.charAt(0).toUpperCase() + own.slice(1);
}

/** The fields that most references use, to offer where any name would do. */
export const COMMON_FIELDS: readonly string[] =
  `title author editor year date journal booktitle volume number pages
  publisher address edition series institution school doi isbn issn url abstract keywords note language`.split(
    /\s+/,
  );

/** The names in a list that the user typed, parted by commas, semicolons or spaces. */
export function splitFieldNames(list: string): string[] {
  return list
    .toLowerCase()
    .replace(/\s*\/\s*/g, '/')
    .split(/[\s,;]+/)
    .filter(Boolean);
}
