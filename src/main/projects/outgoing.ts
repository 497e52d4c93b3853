import type { Entry, Fields } from '../../common/entry.ts';
import type { PrivateField } from '../../common/project-settings.ts';
import { printFileField } from '../formats/bibtex/file-field.ts';
import { attachmentsOf, pathOfAttachment } from '../library/attachments.ts';
import type { Library } from '../library/library.ts';
import { referenceWithKey, wholeEntry, type Reference } from '../library/references.ts';
import { tagsOf } from '../library/tags.ts';
import { toDialect } from '../reference/dialects.ts';
import { GENRE_NAMES, IMPLIED_GENRES } from '../reference/dialects/vocabulary.ts';
import { withInheritance } from '../reference/inheritance.ts';
import { textToLatex } from '../reference/latex/from-text.ts';
import type { Conventions } from './conventions.ts';

/** Paths on someone's disk. */
const LOCATION_FIELD = /^(?:files?|pdf|local-url|bdsk-file)(?:-\d+)?$/;
/** Where other programs keep a user's own notes, groups and marks. */
const PERSONAL_FIELD =
  /^(?:(?:annote|annotation|review|comments?|notes)(?:-.+)?|groups|tags|mendeley-.+|ranking|rating|priority|read|readstatus|owner|timestamp|date-added|date-modified|creationdate|modificationdate)$/;

/** A language as catalogues give it. BibLaTeX would print it after every title: "en." */
const CATALOGUE_LANGUAGE = /^[A-Za-z]{2,3}(?:(?:-|\\?_)[A-Za-z]{2,4})?$/;
/** English, as catalogues and Zotero name it in their own languages. */
const ENGLISH =
  /^(?:English|Anglais|anglais|Englisch|Engels|Engelska?|[Ii]ngl(?:és|ês|ese)|[Aa]ngielski|[Аа]нглийский|英[语語文])$/;

/** The field that each private thing goes into, as JabRef reads them, and its value. */
const PRIVATE_VALUES: Readonly<
  Record<PrivateField, [string, (library: Library, reference: Reference) => string]>
> = {
  notes: ['comment', (_, { notes }) => textToLatex(notes)],
  tags: [
    'tags',
    (library, { id }) =>
      tagsOf(library, id)
        .map(({ name }) => textToLatex(name))
        .join('; '),
  ],
  rating: ['ranking', (_, { rating }) => (rating > 0 ? `rank${rating}` : '')],
  files: [
    'file',
    (library, { id }) =>
      printFileField(attachmentsOf(library, id).map((row) => pathOfAttachment(library, row))),
  ],
};

/** What a project may see of a reference. With `flattensData`, what it has from `xdata` becomes its own. */
export function sharedFields(
  library: Library,
  reference: Reference,
  conventions: Pick<Conventions, 'privateFields'>,
  flattensData: boolean,
): Fields {
  const own = flattensData && reference.fields.xdata ? withoutData(library, reference) : reference.fields;
  const fields = new Map(Object.entries(own).filter(([name]) => !LOCATION_FIELD.test(name)));
  for (const [name, valueOf] of conventions.privateFields.map((kind) => PRIVATE_VALUES[kind])) {
    const value = valueOf(library, reference);
    if (value !== '') fields.set(name, value);
  }
  return Object.fromEntries(fields);
}

function withoutData(library: Library, reference: Reference): Fields {
  const dataOnly = { ...reference, fields: without(reference.fields, (name) => name === 'crossref') };
  const whole = withInheritance(dataOnly, (key) => referenceWithKey(library, key));
  return without({ ...whole.fields, ...reference.fields }, (name) => name === 'xdata');
}

/** Biber makes a parent's title the `booktitle` of its children. For BibTeX, a new child has to say it itself. */
export function bookTitleFor(library: Library, reference: Reference, { dialect }: Conventions): Fields {
  const { crossref } = reference.fields;
  if (dialect !== 'bibtex' || !crossref || referenceWithKey(library, crossref)?.fields.booktitle) return {};
  const { booktitle } = wholeEntry(library, reference).fields;
  return booktitle === undefined ? {} : { booktitle };
}

/** Whether the field is one person's own, and no part of the work's description. */
export function isPersonal(name: string): boolean {
  return PERSONAL_FIELD.test(name) || LOCATION_FIELD.test(name);
}

/** Whether Carrel keeps the field out of an entry that lacks it. */
export function isKeptOut(name: string, conventions: Conventions, isAdded: boolean): boolean {
  if (conventions.privateFields.some((kind) => PRIVATE_VALUES[kind][0] === name)) return false;
  return isPersonal(name) || (isAdded && conventions.omittedFields.includes(name));
}

/** An entry as Carrel adds it to a file. Its `ids` stay behind, since they may be keys of other entries there. */
export function entryToAdd(entry: Entry, conventions: Conventions): Entry {
  const printsLanguage =
    conventions.dialect === 'biblatex' &&
    [CATALOGUE_LANGUAGE, ENGLISH].some((form) => form.test(entry.fields.language ?? ''));
  const isLeftOut = (name: string): boolean =>
    name === 'ids' || (name === 'language' && printsLanguage) || isKeptOut(name, conventions, true);
  // A field may be named as it is stored or as it is written.
  const converted = toDialect({ ...entry, fields: without(entry.fields, isLeftOut) }, conventions.dialect);
  // BibTeX's styles say it themselves, and would make "Phd thesis" of the field.
  const implied = GENRE_NAMES.get(IMPLIED_GENRES.get(converted.type) ?? '')?.toLowerCase();
  const isImplied = (name: string): boolean =>
    name === 'type' && converted.fields.type?.toLowerCase() === implied;
  return { ...converted, fields: without(converted.fields, (name) => isLeftOut(name) || isImplied(name)) };
}

function without(fields: Fields, isLeftOut: (name: string) => boolean): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !isLeftOut(name)));
}
