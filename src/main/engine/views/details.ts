import type { FieldView, ReferenceDetails } from '../../../common/api/references.ts';
import { isHint, type Standing } from '../../../common/checks.ts';
import { fieldValue, type Entry, type Fields, type ValuePart } from '../../../common/entry.ts';
import { printEntry } from '../../formats/bibtex/print.ts';
import { attachmentsOf } from '../../library/attachments.ts';
import { collectionsOf } from '../../library/collections.ts';
import type { Library } from '../../library/library.ts';
import { aliasesOf } from '../../library/names.ts';
import { projectUsesOf } from '../../library/projects/citations.ts';
import { linksOfReference } from '../../library/projects/links.ts';
import { differencesOf } from '../../projects/differences.ts';
import { readReference, wholeEntry } from '../../library/references.ts';
import { relatedTo } from '../../library/relations.ts';
import { readSettings } from '../../library/settings.ts';
import { tagsOf } from '../../library/tags.ts';
import { nameOfMonthNumber } from '../../reference/dates/months.ts';
import { FIELD_SYNONYMS } from '../../reference/dialects/vocabulary.ts';
import { entryTypeOf, missingFields, type CustomTypes } from '../../reference/entry-types.ts';
import { fieldToText, isVerbatimField } from '../../reference/fields.ts';
import { parentKeysOf } from '../../reference/inheritance.ts';
import { latexToSpans } from '../../reference/latex/to-spans.ts';
import { linksOf } from '../../reference/links.ts';
import { parseNames } from '../../reference/names/parse.ts';
import { familyWithParticle } from '../../reference/names/person.ts';
import { standingOf } from '../checking/standing.ts';
import { attachmentView } from './attachment.ts';
import { shownEntry, titleOf } from './entry.ts';
import { rowOf } from './row.ts';

/** Every type has a place for these, whether or not it requires them. */
const LEADING_FIELDS = ['title', 'author', 'year'];
const ALTERNATIVES: readonly (readonly string[])[] = [...FIELD_SYNONYMS, ['year', 'date']];

export function detailsOf(library: Library, id: number): ReferenceDetails {
  const reference = readReference(library, id);
  const { key, type, notes, rating, isRead, addedAt, trashed, review } = reference;
  const shown = shownEntry(library, reference);
  const { entryTypes } = readSettings(library);
  const check = standingOf(library, reference, entryTypes);
  const fields = fieldViews(library, reference, shown, entryTypes).map((view) => withHint(view, check));
  const listed = new Set(fields.flatMap(({ name }) => alternativesOf(name)));
  const { people, hasOthers } = parseNames(shown.fields.author ?? shown.fields.editor ?? '');
  return {
    ...{ id, key, type, notes, rating, isRead, addedAt, trashed, review, fields, check },
    aliases: aliasesOf(library, id),
    title: titleOf(shown.fields),
    people: people.map((person) =>
      [person.given, familyWithParticle(person), person.suffix].filter(Boolean).join(' '),
    ),
    hasOthers,
    suggestedFields: entryTypeOf(type, entryTypes).optional.filter((name) => !listed.has(name)),
    links: linksOf(shown.fields),
    source: printEntry(reference),
    related: relatedTo(library, id).map((other) => rowOf(library, readReference(library, other))),
    tags: tagsOf(library, id),
    collections: collectionsOf(library, id),
    attachments: attachmentsOf(library, id).map((row) => attachmentView(library, row)),
    projects: usesOf(library, id),
  };
}

function withHint(view: FieldView, { findings }: Standing): FieldView {
  return {
    ...view,
    hint: findings.find((finding) => finding.field === view.name && isHint(finding))?.message,
  };
}

function alternativesOf(name: string): readonly string[] {
  return ALTERNATIVES.find((names) => names.includes(name)) ?? [name];
}

function fieldViews(library: Library, entry: Entry, shown: Entry, custom: CustomTypes): FieldView[] {
  const whole = wholeEntry(library, entry).fields;
  const present = (names: readonly string[]): string[] =>
    names.flatMap(alternativesOf).filter((name) => Object.hasOwn(whole, name));
  const missing = missingFields(shown, custom);
  const required = entryTypeOf(entry.type, custom).required.flatMap((names) => [
    ...present(names),
    ...names.filter((name) => missing.includes(name)),
  ]);
  const leading = LEADING_FIELDS.flatMap((name) => {
    const found = present([name]);
    return found.length > 0 || (name === 'author' && whole.editor) ? found : [name];
  });
  return [...new Set([...leading, ...required, ...Object.keys(whole)])].map((name) => {
    const source = fieldValue(whole, name) ?? '';
    const text = fieldValue(shown.fields, name) ?? '';
    const isInherited = source !== '' && !Object.hasOwn(entry.fields, name);
    const parts =
      entry.expressions && Object.hasOwn(entry.expressions, name) ? entry.expressions[name] : undefined;
    return {
      name,
      source,
      spans: spansOf(name, text),
      required: required.includes(name),
      inheritedFrom: isInherited ? supplierOf(library, entry, name) : undefined,
      expression: parts && printExpression(parts),
    };
  });
}

function spansOf(name: string, source: string): FieldView['spans'] {
  const month = name === 'month' ? nameOfMonthNumber(source) : undefined;
  if (month) return [{ text: month }];
  return isVerbatimField(name) && source ? [{ text: fieldToText(name, source) }] : latexToSpans(source);
}

function supplierOf(library: Library, entry: Entry, name: string): string | undefined {
  return parentKeysOf(entry.fields).find((key) => {
    const parent: Fields = entry.fields.crossref?.trim() === key ? { crossref: key } : { xdata: key };
    return Object.hasOwn(wholeEntry(library, { ...entry, fields: parent }).fields, name);
  });
}

function printExpression(parts: ValuePart[]): string {
  return parts.map((part) => part.macro ?? `"${part.text}"`).join(' # ');
}

function usesOf(library: Library, id: number): ReferenceDetails['projects'] {
  const links = linksOfReference(library, id);
  return projectUsesOf(library, id).map((use) => {
    const link = links.find(({ projectId, key }) => projectId === use.projectId && key === use.key);
    const differences = link ? differencesOf(library, link) : [];
    return { ...use, ownValues: differences.map(({ field, inFile }) => ({ field, source: inFile ?? '' })) };
  });
}
