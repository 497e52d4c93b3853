import { fieldValue, type Dialect, type Fields } from '../../../common/entry.ts';
import type { Memory, Snapshot } from '../../library/projects/links.ts';
import { dateFields, dateOf } from '../../reference/dates.ts';
import { parseIsoDate, printIsoDate } from '../../reference/dates/iso.ts';
import { nameOfMonthNumber } from '../../reference/dates/months.ts';
import { FIELD_SYNONYMS } from '../../reference/dialects/vocabulary.ts';
import { TYPE, withValuesOf } from './snapshots.ts';

const DATE_PARTS = ['year', 'month', 'day'];

/**
 * A reference in the terms of one entry. The library may say `journaltitle` and `date` where the file says
 * `journal` and `year`; a change is carried to whichever name the other side uses.
 */
export class Terms {
  /** The reference as the entry would say it. */
  readonly view: Snapshot;
  readonly #own: Snapshot;
  readonly #dialect: Dialect;
  /** From the file's name to the library's. */
  readonly #names = new Map<string, string>();
  /** `split`: the library's `date` is the file's `year` and `month`. `joined`: the other way round. */
  readonly #dates: 'split' | 'joined' | undefined;

  constructor(own: Snapshot, memory: Memory, dialect: Dialect) {
    this.#own = own;
    this.#dialect = dialect;
    for (const pair of FIELD_SYNONYMS) {
      const [name, ...others] = pair.filter((synonym) => synonym in own);
      const inFile =
        name === undefined || others.length > 0 ? name : nameInFile(name, pair, own, memory, dialect);
      if (name !== undefined && inFile !== undefined && inFile !== name) this.#names.set(inFile, name);
    }
    this.#dates = dateTerms(own, memory, dialect);
    const fileNames = new Map(Array.from(this.#names, ([inFile, name]) => [name, inFile]));
    const renamed = Object.entries(own).map(([name, value]) => [fileNames.get(name) ?? name, value] as const);
    this.view = this.#withFileDates(Object.fromEntries(renamed));
  }

  /** The edit that gives the reference the file's values for these names. An empty value removes its field. */
  toLibrary(file: Snapshot, names: string[]): Fields {
    const edit = new Map<string, string>();
    // Removals first: a field that was renamed in the file is one removal and one addition.
    for (const name of names.toSorted((a, b) => Number(a in file) - Number(b in file))) {
      if (name !== TYPE) edit.set(this.#names.get(name) ?? name, fieldValue(file, name) ?? '');
    }
    return this.#withLibraryDates(Object.fromEntries(edit));
  }

  /** An entry that says its date in one way does not gain the other, since the two could drift apart. */
  isSpare(name: string, file: Snapshot): boolean {
    if (name in file) return false;
    if (this.#dialect === 'bibtex') return name === 'date' && 'year' in file && 'year' in this.view;
    return DATE_PARTS.includes(name) && !('year' in file) && 'date' in this.view;
  }

  /** A year that reaches a `date` leaves its month and day as they are. */
  toFile(name: string, file: Snapshot): string | undefined {
    const value = fieldValue(this.view, name);
    // BibTeX's styles would print a month's number as it stands.
    if (name === 'month' && value && this.#dialect === 'bibtex' && !nameOfMonthNumber(file.month ?? ''))
      return nameOfMonthNumber(value) ?? value;
    if (name !== 'date' || this.#dates !== 'joined' || !/^\d{4}(?:-\d\d)?$/.test(value ?? '')) return value;
    const [, month = '', day = ''] = /^\d{4}(-\d\d)(-\d\d)?$/.exec(file.date ?? '') ?? [];
    const fuller =
      'month' in this.#own ? (value?.endsWith(month) ? `${value}${day}` : value) : `${value}${month}${day}`;
    return fuller && parseIsoDate(fuller) ? fuller : value;
  }

  #withFileDates(view: Snapshot): Snapshot {
    const date = this.#dates && dateOf(view);
    if (!date) return view;
    if (this.#dates === 'joined') return { ...withValuesOf(view, {}, DATE_PARTS), date: printIsoDate(date) };
    return { ...withValuesOf(dateFields(date), {}, ['date']), ...withValuesOf(view, {}, ['date']) };
  }

  #withLibraryDates(edit: Fields): Fields {
    if (this.#dates === 'joined' && edit.date !== undefined) {
      const date = dateOf({ date: edit.date });
      return {
        ...edit,
        year: '',
        month: '',
        day: '',
        ...(date && { date: '', ...dateFields(date) }),
        ...withValuesOf(edit, {}, ['date']),
      };
    }
    if (this.#dates !== 'split' || 'date' in edit || !DATE_PARTS.some((name) => name in edit)) return edit;
    const {
      year = '',
      month = '',
      day = String(dateOf(this.#own)?.start.day ?? ''),
    } = { ...this.view, ...edit };
    const date = /^\d{4}$/.test(year) ? dateOf({ year, month, day }) : undefined;
    // What is no date, such as "in press", replaces the date as it is written.
    if (!date || (month !== '' && !date.start.month)) return { ...edit, year, month, date: '' };
    return { ...withValuesOf(edit, {}, DATE_PARTS), date: printIsoDate(date), month: '' };
  }
}

/** The name that the entry uses or was last compared under, else the one that its dialect can read. */
function nameInFile(
  name: string,
  pair: readonly [string, string],
  own: Snapshot,
  memory: Memory,
  dialect: Dialect,
): string {
  const other = pair[0] === name ? pair[1] : pair[0];
  for (const snapshot of [memory.file, memory.library]) {
    if (name in snapshot) return name;
    if (other in snapshot) return other;
  }
  if (isInBiblatex(memory, dialect)) return pair[1];
  const isThesis = own[TYPE]?.endsWith('thesis') === true;
  return dialect === 'bibtex' && (name !== 'institution' || isThesis) ? pair[0] : name;
}

/** People often write BibTeX's names for biber. An entry that Carrel wrote goes on as it began. */
function isInBiblatex({ isAdded }: Memory, dialect: Dialect): boolean {
  return dialect === 'biblatex' && isAdded === true;
}

function dateTerms(own: Snapshot, memory: Memory, dialect: Dialect): 'split' | 'joined' | undefined {
  const { file, library } = memory;
  const wantsDate = 'date' in file || (isInBiblatex(memory, dialect) && !('year' in library));
  if (!('date' in own) && 'year' in own && wantsDate && !('year' in file)) return dateOf(own) && 'joined';
  const fileWantsYear = !('date' in file) && ('year' in file || dialect === 'bibtex');
  return 'date' in own && !('year' in own) && fileWantsYear ? dateOf(own) && 'split' : undefined;
}
