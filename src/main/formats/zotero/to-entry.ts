import type { CslName } from '../../../common/csl.ts';
import type { Entry, Fields } from '../../../common/entry.ts';
import { fromCsl } from '../../reference/csl/from-csl.ts';
import { fieldFromText, isNameField, isVerbatimField } from '../../reference/fields.ts';
import { textToLatex } from '../../reference/latex/from-text.ts';
import { protectNames } from '../../reference/latex/letter-case.ts';
import { fieldNameFrom, refuseOverlongField } from '../entry-builder.ts';
import { typedLatex } from '../typed-latex.ts';
import { dateText } from './dates.ts';
import type { Extra } from './extra.ts';
import type { ZoteroItem } from './item.ts';
import { CSL_ROLES, CSL_TYPES, CSL_VARIABLES, DATE_VARIABLES } from './vocabulary.ts';

const FIELDS_READ_ELSEWHERE = ['extra', 'citationKey'];
const TEX_TYPE_FIELDS = ['entrytype', 'referencetype'];
const NAME_VARIABLES = new Set(CSL_ROLES.values());
const KNOWN_CSL_TYPES = new Set([
  ...CSL_TYPES.values(),
  'review',
  'review-book',
  'periodical',
  'treaty',
  'pamphlet',
]);
const ARXIV_NUMBER = /^arxiv:(.+)/i;

interface Draft {
  texts: Map<string, string>;
  names: Map<string, CslName[]>;
  /** What has no field of its own, line by line. */
  remarks: string[];
}

/** Goes by way of CSL, which Zotero's model mirrors, so that a library and its CSL export read alike. */
export function entryOf(item: ZoteroItem, extra: Extra, key: string): Entry {
  const draft = draftOf(item);
  applyVariables(draft, extra);
  const arxiv = takeArxiv(draft, extra);
  const entry = fromCsl(cslOf(draft));
  const remarks = [...extra.remarks, ...draft.remarks].join('; ');
  const fields = { ...entry.fields, ...arxiv };
  // Zotero's titles are in sentence case, so a capital within one is a name's, which BibTeX would lower.
  if (fields.title) fields.title = protectNames(fields.title);
  if (remarks) fields.annotation = [fields.annotation, textToLatex(remarks)].filter(Boolean).join('; ');
  return withTexFields({ key, type: entry.type, fields }, extra);
}

function draftOf(item: ZoteroItem): Draft {
  const draft: Draft = { texts: new Map(), names: new Map(), remarks: [] };
  draft.texts.set('type', CSL_TYPES.get(item.itemType) ?? 'document');
  for (const [field, value] of item.fields) {
    refuseOverlongField(field, value);
    if (!value || FIELDS_READ_ELSEWHERE.includes(field)) continue;
    const variable = CSL_VARIABLES.get(field);
    if (variable && draft.texts.get(variable) === value) continue;
    if (variable && !draft.texts.has(variable)) draft.texts.set(variable, value);
    else if (variable) draft.remarks.push(`${field}: ${value}`);
    else draft.texts.set(fieldNameFrom(field), value);
  }
  for (const { role, lastName, firstName } of item.creators) {
    refuseOverlongField(role, lastName + firstName);
    addName(draft, CSL_ROLES.get(role) ?? 'contributor', lastName, firstName);
  }
  return draft;
}

function addName({ names }: Draft, variable: string, family: string, given: string): void {
  if (!family && !given) return;
  const list = names.get(variable) ?? [];
  list.push(family && given ? { family, given } : { literal: family || given });
  names.set(variable, list);
}

/** As in Zotero's own citations, Extra overrules the type and the dates, and otherwise only fills gaps. */
function applyVariables(draft: Draft, extra: Extra): void {
  for (const { variable, value, line } of extra.variables) {
    const own = draft.texts.get(variable);
    // Zotero copies the issue here when it imports RIS; as a `number` it would pass for an article number.
    if (variable === 'number' && value === draft.texts.get('issue')) continue;
    if (NAME_VARIABLES.has(variable)) {
      const [family = '', given = ''] = value.split('||').map((part) => part.trim());
      addName(draft, variable, family, given);
    } else if (variable === 'type' ? KNOWN_CSL_TYPES.has(value) : own === undefined) {
      draft.texts.set(variable, value);
    } else if (own && own !== value && DATE_VARIABLES.includes(variable)) {
      draft.texts.set(variable, value);
      draft.remarks.push(`${variable} in Zotero: ${dateText(own)}`);
    } else if (own !== value) {
      draft.remarks.push(line);
    }
  }
}

function takeArxiv({ texts }: Draft, extra: Extra): Fields {
  const numbered = ARXIV_NUMBER.exec(texts.get('number') ?? '')?.[1];
  const eprint = numbered ?? extra.arxiv?.id;
  if (!eprint) return {};
  if (numbered) texts.delete('number');
  const category = extra.arxiv?.category;
  return {
    eprint: fieldFromText('eprint', eprint),
    archiveprefix: 'arXiv',
    ...(category && { primaryclass: textToLatex(category) }),
  };
}

function cslOf({ texts, names }: Draft): Record<string, unknown> {
  const variables = [...texts].map(([variable, text]): [string, unknown] => [
    variable,
    DATE_VARIABLES.includes(variable) ? { raw: dateText(text) } : text,
  ]);
  return Object.fromEntries([...variables, ...names]);
}

function withTexFields(entry: Entry, { texFields }: Extra): Entry {
  const fields = new Map(Object.entries(entry.fields));
  let { type } = entry;
  for (const { name, value, isLatex } of texFields) {
    if (TEX_TYPE_FIELDS.includes(name)) type = fieldNameFrom(value);
    else if (name !== 'ids') {
      const isSource = (isLatex && !isVerbatimField(name)) || isNameField(name);
      const source = isSource ? typedLatex(value) : fieldFromText(name, value);
      if (source) fields.set(name, source);
    }
  }
  return { ...entry, type, fields: Object.fromEntries(fields) };
}
