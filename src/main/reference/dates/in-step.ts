import { fieldValue, type Fields } from '../../../common/entry.ts';
import { dateOf, parseDateField } from '../dates.ts';
import { printIsoDate } from './iso.ts';
import { calendarParts, type DateParts } from './parts.ts';

const PARTS = ['year', 'month', 'day'] as const;
const PLAIN_YEAR = /^\d{4}$/;

/**
 * An edit of `fields` that leaves one date in them. BibTeX reads `year`, `month` and `day`, where BibLaTeX and Carrel
 * prefer `date`, so a correction of only one of them would be lost on somebody.
 */
export function withDatesInStep(fields: Fields, edit: Fields): Fields {
  return 'date' in edit ? withPartsOfDate(fields, edit) : withDateOfParts(fields, edit);
}

function withPartsOfDate(fields: Fields, edit: Fields): Fields {
  const date = parseDateField(edit.date ?? '');
  if (!date) return edit;
  const outdated = contradictions(fields, date.start).filter(([name]) => !(name in edit));
  // A month that belonged to another year, or to a fuller date, must not refine the new one.
  const isAnother = fields.date ? fields.date !== edit.date : dateOf(fields)?.start.year !== date.start.year;
  const stale = PARTS.filter(
    (name) => isAnother && name in fields && date.start[name] === undefined && !date.start.season,
  );
  return {
    ...Object.fromEntries(stale.map((name) => [name, ''])),
    ...edit,
    ...Object.fromEntries(outdated.map(([name]) => [name, String(date.start[name])])),
  };
}

/** A part that the entry has only in its `date` is changed only there. */
function withDateOfParts(fields: Fields, edit: Fields): Fields {
  const date = parseDateField(fields.date ?? '');
  const corrected = new Map(date && !date.end ? contradictions(edit, date.start) : []);
  if (!date || corrected.size === 0) return edit;
  const { year, month, day, season } = { ...date.start, ...Object.fromEntries(corrected) };
  const start = { ...calendarParts(year, month, day), ...(season && { season }) };
  const isRedundant = (name: string): boolean =>
    fieldValue(fields, name) === undefined && PARTS.some((part) => part === name && corrected.has(part));
  const kept = Object.entries(edit).filter(([name]) => !isRedundant(name));
  return { ...Object.fromEntries(kept), date: printIsoDate({ ...date, start }) };
}

/** The parts that `fields` plainly give otherwise than `parts` do, each with its value there. */
function contradictions(fields: Fields, parts: DateParts): [(typeof PARTS)[number], number][] {
  const year = PLAIN_YEAR.test(fields.year ?? '') ? fields.year : undefined;
  const said = dateOf({
    year: year ?? String(parts.year),
    month: fields.month || String(parts.month ?? ''),
    day: fields.day ?? '',
  });
  return PARTS.flatMap((name) => {
    const value = said?.end ? undefined : said?.start[name];
    return value === undefined || parts[name] === undefined || value === parts[name] ? [] : [[name, value]];
  });
}
