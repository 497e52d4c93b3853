import type { Finding, Fix } from '../../../common/checks.ts';
import type { Fields } from '../../../common/entry.ts';
import { comparePages } from '../../reference/comparing/pages.ts';
import { plainText } from '../../reference/comparing/words.ts';
import { withDatesInStep } from '../../reference/dates/in-step.ts';
import { containerFieldOf } from './description.ts';
import { peopleAgree, type Match } from './matching.ts';
import { mayBeTranslation } from './titles.ts';

/** A match with the record of the very work. */
export interface Comparison extends Match {
  /** The name of the record's source. */
  source: string;
  /** There is no doubt which work is meant, so what the record says can be taken over unseen. */
  isFirm: boolean;
}

const MOST_NAMED = 3;
/** Until about then, publishers often deposited only a paper's first author. */
const FIRST_YEAR_OF_FULL_LISTS = 2000;
/** These date an article by its printed issue, so no later year is right. */
const DATED_BY_ISSUE = new Set(['crossref', 'pubmed']);

export function fixOf(fields: Fields, isSure: boolean): Fix {
  return { fields, certainty: isSure ? 'certain' : 'doubtful' };
}

function different(field: string, message: string, fix?: Fix): Finding {
  return { kind: 'different', field, severity: 'error', message, fix };
}

function variant(field: string, message: string, fields: Fields): Finding {
  return { kind: 'variant', field, severity: 'warning', message, fix: fixOf(fields, false) };
}

function inWords(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return new Intl.ListFormat('en-GB').format(
    more > 1 ? [...names.slice(0, MOST_NAMED), `${more} more`] : names,
  );
}

export function titleFindings({ claim, record, title, source }: Comparison): Finding[] {
  if (record.titleSource === '' || title === 'same') return [];
  const fields = { title: record.titleSource, ...(claim.entry.fields.subtitle && { subtitle: '' }) };
  const message = `${source} has the title “${plainText(record.titleSource)}”.`;
  if (title === undefined) return [different('title', message, fixOf(fields, true))];
  if (title !== 'near' && mayBeTranslation(claim, record))
    return [
      {
        kind: 'not-covered',
        field: 'title',
        severity: 'note',
        message: `${message} The entry may have its translation, which no source confirms.`,
      },
    ];
  return [different('title', message, fixOf(fields, false))];
}

export function peopleFindings(comparison: Comparison): Finding[] {
  const { claim, record, people, source, isFirm, isIdentified } = comparison;
  const [own, listed] = [claim.entry.fields, record.entry.fields];
  const field =
    own.author === undefined && own.editor !== undefined && claim.form === 'book' ? 'editor' : 'author';
  const all = listed[field] ?? listed.author ?? listed.editor;
  if (all === undefined) return [];
  if (own[field] === undefined && listed.author)
    return [
      different(field, `The entry names no author, but ${source} does.`, fixOf({ author: all }, isFirm)),
    ];
  if (!people) return [];
  const fields = { [field]: all };
  const { strangers, absent } = people;
  if (peopleAgree(comparison)) return lesserPeopleFindings(comparison, field, fields);
  const sentences = [
    strangers.length > 0 && `${source} does not list ${inWords(strangers)}.`,
    absent.length > 0 && `The entry lacks ${inWords(absent)}.`,
  ];
  const message = sentences.filter(Boolean).join(' ');
  const mayBePartial =
    record.form === 'book' || (people.shared === 1 && (record.year ?? 0) < FIRST_YEAR_OF_FULL_LISTS);
  if (absent.length === 0 && people.shared > 0 && mayBePartial) return [variant(field, message, fields)];
  const isSure = isFirm && isIdentified && strangers.length === 0 && record.form !== 'book';
  return [different(field, message, fixOf(fields, isSure))];
}

function lesserPeopleFindings(
  { people, source, record }: Comparison,
  field: string,
  fields: Fields,
): Finding[] {
  const [respelt] = people?.respelt ?? [];
  if (people?.hasOtherFirst && record.form !== 'book')
    return [different(field, `${source} has another first author.`, fixOf(fields, false))];
  if (people?.hasOtherOrder) return [variant(field, `${source} has the names in another order.`, fields)];
  if (respelt) return [variant(field, `${source} has ${respelt.listed}, not ${respelt.written}.`, fields)];
  if (!people?.isCutShort) return [];
  return [
    {
      kind: 'missing',
      field,
      severity: 'note',
      message: `${source} has the whole list of names.`,
      fix: fixOf(fields, false),
    },
  ];
}

export function yearFindings({
  claim,
  record,
  yearsOff,
  source,
  isFirm,
  isIdentified,
  venue,
}: Comparison): Finding[] {
  if (!yearsOff) return [];
  const field = claim.entry.fields.date === undefined ? 'year' : 'date';
  const fields = withDatesInStep(claim.entry.fields, { [field]: String(record.year) });
  const message = `${source} has the year ${record.year}, not ${claim.year}.`;
  const isInIssue =
    record.form === 'journal' && record.volume !== undefined && DATED_BY_ISSUE.has(record.work.source);
  const awaitsIssue = record.form === 'journal' && record.volume === undefined && yearsOff === 2;
  if (record.form === 'book' && !claim.identifiers.doi)
    return [variant(field, `${message} That may be of another printing.`, fields)];
  if (awaitsIssue || yearsOff === -1 || (yearsOff === 1 && !isInIssue))
    return [variant(field, `${message} One may be the year online, and the other that in print.`, fields)];
  const isSure =
    isFirm && Math.abs(yearsOff) > 1 && (isIdentified || venue === true) && record.form !== 'book';
  return [different(field, message, fixOf(fields, isSure))];
}

export function venueFindings({ claim, record, venue, source }: Comparison): Finding[] {
  const [field, listedField] = [claim, record].map(({ entry }) => containerFieldOf(entry.fields));
  if (venue !== false || !field || !listedField) return [];
  const name = record.entry.fields[listedField] ?? '';
  const message = `${source} has it in “${record.container}”, not “${claim.container}”.`;
  // A conference goes by many names, and some publish in a journal. The pages tell that it is the same paper.
  const isOnPage = comparePages(claim.pages, record.pages) === 'same';
  if (claim.form === 'conference' && isOnPage && claim.venue.forms[0]?.length === 1)
    return [variant(field, message, { [field]: name })];
  const isSameKind = field.startsWith('journal') === listedField.startsWith('journal');
  const fix = isSameKind
    ? fixOf({ [field]: name }, false)
    : { ...fixOf({ [field]: '', [listedField]: name }, false), type: record.entry.type };
  return [different(field, message, fix)];
}

/** Only a journal has one numbering. Conference papers are paged anew by each publisher. */
export function placeFindings({ claim, record, source, isFirm, venue, yearsOff }: Comparison): Finding[] {
  if (venue === false || claim.form !== 'journal' || record.form !== 'journal') return [];
  const [own, listed] = [claim.entry.fields, record.entry.fields];
  const finding = (field: string, value: string, isWrong: boolean): Finding => {
    const message = `${source} has the ${field} ${plainText(value)}, not ${plainText(own[field] ?? '')}.`;
    const isSure = isFirm && venue === true && !yearsOff;
    return isWrong
      ? different(field, message, fixOf({ [field]: value }, isSure))
      : variant(field, message, { [field]: value });
  };
  const disagree = (one = '', other = ''): boolean =>
    /^\d+$/.test(one) && /^\d+$/.test(other) && one !== other;
  const pages = comparePages(claim.pages, record.pages);
  const areRanges = claim.pages?.last !== undefined && record.pages?.last !== undefined;
  return [
    disagree(claim.volume, record.volume) &&
      finding('volume', listed.volume ?? '', disagree(own.volume, listed.volume)),
    disagree(own.number, listed.number) && finding('number', listed.number ?? '', false),
    pages !== undefined &&
      pages !== 'same' &&
      areRanges &&
      finding('pages', listed.pages ?? '', pages === 'different'),
  ].filter((each) => each !== false);
}
