import type { Confidence } from '../../../common/api/duplicates.ts';
import type { Finding } from '../../../common/checks.ts';
import { fieldValue, type Entry } from '../../../common/entry.ts';
import { parseDateField } from '../../reference/dates.ts';
import { canonicalType } from '../../reference/dialects/vocabulary.ts';
import { entryTypeOf, missingFields, type CustomTypes } from '../../reference/entry-types.ts';
import { identifiersOf } from '../../reference/identifiers.ts';
import { parentKeysOf } from '../../reference/inheritance.ts';
import { capitalsFault, namesFault, specialsFault } from './typesetting.ts';
import { formFault } from './values.ts';

/** Another entry that may be the same work. */
export interface Twin {
  key: string;
  confidence: Confidence;
}

/** What the checks need to know of the file or the library that holds an entry. */
export interface Surroundings {
  /** Fills in what an entry inherits, and spells out its file's own commands. */
  complete: (entry: Entry) => Entry;
  hasKey: (key: string) => boolean;
  customTypes: CustomTypes;
  twins: Twin[];
  /** Another entry has the same key, in any letter case. */
  sharesKey: boolean;
}

const FAULT_FINDERS = [formFault, specialsFault, capitalsFault, namesFault];
/** What a reader needs in order to find the work, though BibTeX does without. One of each list is enough. */
const RECOMMENDED: ReadonlyMap<string, string[][]> = new Map([
  ['article', [['volume'], ['pages', 'eid', 'articleno', 'doi']]],
  ['inproceedings', [['pages', 'eid', 'articleno', 'doi', 'url']]],
  ['incollection', [['editor'], ['pages', 'chapter']]],
  ['online', [['urldate', 'note']]],
]);
const TWIN_WORDS: Readonly<Record<Confidence, string>> = {
  certain: 'This is the same work as',
  possible: 'This may be the same work as',
  version: 'This is another version of',
};
const MOST_TWINS_NAMED = 5;

function valueFindings({ fields, expressions = {} }: Entry): Finding[] {
  return Object.entries(fields).flatMap(([field, source]) =>
    FAULT_FINDERS.flatMap((find): Finding[] => {
      const fault = find(field, source.trim());
      if (!fault) return [];
      const { mended, isDoubtful, ...finding } = fault;
      // The fault of a value written with macros is to be mended in their definitions.
      if (mended === undefined || Object.hasOwn(expressions, field)) return [{ ...finding, field }];
      const certainty = isDoubtful ? 'doubtful' : 'certain';
      return [{ ...finding, field, fix: { fields: { [field]: mended }, certainty } }];
    }),
  );
}

function rivalYears({ fields: { year = '', date = '' } }: Entry): Finding[] {
  const dated = parseDateField(date);
  if (!dated || dated.ongoing || !/^\d{4}$/.test(year)) return [];
  if (dated.start.year <= Number(year) && Number(year) <= (dated.end ?? dated.start).year) return [];
  const message = `The year is ${year}, but the date is ${date}. BibTeX prints the first, and biber the second.`;
  return [{ kind: 'malformed', field: 'year', severity: 'warning', message }];
}

function absentFields(whole: Entry, customTypes: CustomTypes): Finding[] {
  const isPreprint = identifiersOf(whole.fields).some(({ scheme }) => scheme === 'arxiv');
  const recommended = (isPreprint ? [] : (RECOMMENDED.get(canonicalType(whole.type)) ?? []))
    .filter((names) => names.every((name) => fieldValue(whole.fields, name) === undefined))
    .flatMap((names) => names.slice(0, 1));
  const required = missingFields(whole, customTypes);
  const type = `@${entryTypeOf(whole.type, customTypes).name}`;
  return [
    ...required.map((field): Finding => {
      return { kind: 'required', field, severity: 'warning', message: `${type} needs the ${field} field.` };
    }),
    ...recommended
      .filter((field) => !required.includes(field))
      .map((field): Finding => {
        return {
          kind: 'recommended',
          field,
          severity: 'note',
          message: `${type} usually has the ${field} field.`,
        };
      }),
  ];
}

function undefinedMacros({ expressions = {} }: Entry): Finding[] {
  return Object.entries(expressions).flatMap(([field, parts]) =>
    parts.flatMap(({ macro, text }): Finding[] => {
      if (text !== undefined) return [];
      const message = `No @string defines ${macro}. Unless the style does, BibTeX prints nothing for it.`;
      return [{ kind: 'missing-macro', field, severity: 'warning', message }];
    }),
  );
}

function absentParents({ fields }: Entry, { hasKey }: Surroundings): Finding[] {
  return parentKeysOf(fields)
    .filter((key) => !hasKey(key))
    .map((key) => ({
      kind: 'missing-parent',
      field: fields.crossref?.trim() === key ? 'crossref' : 'xdata',
      severity: 'error',
      message: `No entry has the key ${key}, so nothing is inherited from it.`,
    }));
}

function rivals({ twins, sharesKey }: Surroundings): Finding[] {
  const findings = Object.entries(TWIN_WORDS).flatMap(([confidence, words]): Finding[] => {
    const keys = twins.filter((twin) => twin.confidence === confidence).map(({ key }) => key);
    if (keys.length === 0) return [];
    const named =
      keys.slice(0, MOST_TWINS_NAMED).join(', ') + (keys.length > MOST_TWINS_NAMED ? ' and more' : '');
    const severity = confidence === 'version' ? 'note' : 'warning';
    return [{ kind: 'duplicate', field: '', severity, message: `${words} ${named}.` }];
  });
  if (!sharesKey) return findings;
  const message = 'Another entry has this key too, and only the first of them can be cited.';
  return [{ kind: 'key-collision', field: '', severity: 'error', message }, ...findings];
}

/** All that can be said of an entry without asking anybody. */
export function offlineFindings(entry: Entry, surroundings: Surroundings): Finding[] {
  const orphaned = absentParents(entry, surroundings);
  return [
    ...rivals(surroundings),
    ...orphaned,
    ...undefinedMacros(entry),
    ...valueFindings(entry),
    ...rivalYears(entry),
    // The parent may well have what is lacking.
    ...(orphaned.length > 0 ? [] : absentFields(surroundings.complete(entry), surroundings.customTypes)),
  ];
}
