import { groupBy } from './group-by.ts';
import { macroOfMonth } from './months.ts';
import type { EntryBlock, FieldList, FieldNode } from './syntax.ts';

export type LetterCase = 'lower' | 'upper' | 'capitalised';

/** How an entry is laid out: what a new field or entry needs in order to look like it. */
export interface EntryStyle {
  lineEnding: string;
  typeCase: LetterCase;
  nameCase: LetterCase;
  /** From the type to the key. */
  opener: string;
  /** From one value to the next name, comma included. */
  lead: string;
  /** From the last value to the closer. */
  tail: string;
  beforeEquals: string;
  afterEquals: string;
  /** Which gap is padded, and up to which column. */
  alignment?: { gap: 'indent' | 'beforeEquals' | 'afterEquals'; column: number; usesTabs: boolean };
  prefersQuotes: boolean;
  /** Whether `year = 2020` goes without delimiters; the second, for the other numbers. */
  hasBareYear: boolean;
  hasBareNumbers: boolean;
  spellsOutMonths: boolean;
}

const TAB_WIDTH = 8;
/** A wider gap is an accident, and no style to copy. */
const LONGEST_GAP = 200;
const PLAIN_LEAD = /^\s*,\s*$/;

export function defaultStyle(lineEnding = '\n'): EntryStyle {
  return {
    lineEnding,
    typeCase: 'lower',
    nameCase: 'lower',
    opener: '{',
    lead: `,${lineEnding}  `,
    tail: `,${lineEnding}`,
    beforeEquals: ' ',
    afterEquals: ' ',
    prefersQuotes: false,
    hasBareYear: false,
    hasBareNumbers: false,
    spellsOutMonths: false,
  };
}

/** The style of `block`, with `fallback` for whatever it does not show. */
export function styleOf(text: string, block: EntryBlock | FieldList, fallback: EntryStyle): EntryStyle {
  const { fields } = block;
  const last = fields.at(-1);
  if (!last) return fallback;
  const keyStart = 'key' in block ? block.keyStart : block.bodyStart;
  const keyEnd = keyStart + ('key' in block ? block.key.length : 0);
  const gaps = fields.map((field, index) => text.slice(fields[index - 1]?.end ?? keyEnd, field.start));
  const leads = gaps.map(withoutComments).filter((gap) => gap.length <= LONGEST_GAP && PLAIN_LEAD.test(gap));
  const between = leads.length > 1 ? leads.slice(1) : leads;
  // Short fields that share a line are no reason to put a whole entry on one.
  const breaks = between.filter((gap) => /[\r\n]/.test(gap));
  const lead = commonest(breaks) ?? commonest(between) ?? fallback.lead;
  const tail = withoutComments(text.slice(last.end, block.bodyEnd));
  const opener = text.slice(block.typeStart + block.type.length, keyStart);
  return {
    lineEnding: /\r\n?|\n/.exec(lead)?.[0] ?? fallback.lineEnding,
    typeCase: letterCaseOf(block.type),
    nameCase: commonest(fields.map(({ name }) => letterCaseOf(name))) ?? fallback.nameCase,
    opener: /^\s*[{(]\s*$/.test(opener) ? opener : fallback.opener,
    lead,
    tail: /^\s*(?:,\s*)?$/.test(tail) && block.bodyEnd < block.end ? tail : fallback.tail,
    ...spacingOf(text, fields, gaps),
    ...delimitersOf(fields, fallback),
  };
}

/** From the comma after the previous value to the start of this field's value. */
export function fieldLead(name: string, style: EntryStyle): string {
  const { alignment, beforeEquals, afterEquals } = style;
  const cased = inLetterCase(name, style.nameCase);
  const padded = (start: string, least: string): string => {
    let line = start + least;
    if (!alignment?.usesTabs) return line + ' '.repeat(Math.max(0, (alignment?.column ?? 0) - widthOf(line)));
    while (widthOf(line) < alignment.column) line += '\t';
    return line;
  };
  switch (alignment?.gap) {
    case 'indent': {
      const indent = ' '.repeat(Math.max(0, alignment.column - cased.length - beforeEquals.length));
      return `${style.lead.replace(/[ \t]*$/, indent)}${cased}${beforeEquals}=${afterEquals}`;
    }
    case 'beforeEquals':
      return `${padded(style.lead + cased, beforeEquals)}=${afterEquals}`;
    case 'afterEquals':
      return padded(`${style.lead}${cased}${beforeEquals}=`, afterEquals);
    default:
      return `${style.lead}${cased}${beforeEquals}=${afterEquals}`;
  }
}

export function letterCaseOf(word: string): LetterCase {
  if (word.charAt(0) === word.charAt(0).toLowerCase()) return 'lower';
  return word === word.toUpperCase() ? 'upper' : 'capitalised';
}

export function inLetterCase(word: string, letterCase: LetterCase): string {
  if (letterCase === 'lower') return word;
  return word.replace(letterCase === 'upper' ? /[a-z]/g : /(?<=^|-)[a-z]/g, (letter) => letter.toUpperCase());
}

type Spacing = Pick<EntryStyle, 'beforeEquals' | 'afterEquals' | 'alignment'>;

function spacingOf(text: string, fields: FieldNode[], gaps: string[]): Spacing {
  const samples = fields.map((field, index) => {
    const assignment = /^([ \t]*)=([ \t]*)$/.exec(
      text.slice(field.start + field.name.length, field.valueStart),
    );
    const [, beforeEquals = ' ', afterEquals = ' '] = assignment ?? [];
    const indent = lastLineOf(gaps[index] ?? '');
    const equalsColumn = widthOf(indent + field.name + beforeEquals);
    const valueColumn = widthOf(`${indent}${field.name}${beforeEquals}=${afterEquals}`);
    return { indent, beforeEquals, afterEquals, equalsColumn, valueColumn };
  });
  const usual = (gap: 'beforeEquals' | 'afterEquals'): string =>
    commonest(samples.map((sample) => sample[gap])) ?? ' ';
  const spacing = { beforeEquals: usual('beforeEquals'), afterEquals: usual('afterEquals') };

  for (const gap of ['beforeEquals', 'afterEquals', 'indent'] as const) {
    const measure = gap === 'afterEquals' ? 'valueColumn' : 'equalsColumn';
    const column = commonest(samples.map((sample) => sample[measure])) ?? 0;
    const paddings = samples.filter((sample) => sample[measure] === column).map((sample) => sample[gap]);
    if (column > LONGEST_GAP || paddings.length * 2 <= samples.length || new Set(paddings).size < 2) continue;
    const usesTabs = paddings.every((padding) => padding.endsWith('\t'));
    const least = gap === 'indent' ? {} : { [gap]: usesTabs || paddings.includes('') ? '' : ' ' };
    return { ...spacing, ...least, alignment: { gap, column, usesTabs } };
  }
  return spacing;
}

type Delimiters = Pick<EntryStyle, 'prefersQuotes' | 'hasBareYear' | 'hasBareNumbers' | 'spellsOutMonths'>;

function delimitersOf(fields: FieldNode[], fallback: Delimiters): Delimiters {
  const values = fields.flatMap(({ name, parts }) =>
    parts.map((part) => ({ name: name.toLowerCase(), ...part })),
  );
  const delimiter = commonest(
    values.map(({ kind }) => kind).filter((kind) => kind === 'quoted' || kind === 'braced'),
  );
  const numbers = values.filter(({ text }) => /^\d+$/.test(text));
  const year = numbers.find(({ name }) => name === 'year');
  const others = numbers.filter(({ name }) => name !== 'year');
  const month = values.find(({ name, text }) => name === 'month' && macroOfMonth(text));
  const hasBareNumbers =
    others.length > 0 ? others.every(({ kind }) => kind === 'bare') : fallback.hasBareNumbers;
  return {
    prefersQuotes: delimiter ? delimiter === 'quoted' : fallback.prefersQuotes,
    hasBareYear: year ? year.kind === 'bare' : hasBareNumbers || fallback.hasBareYear,
    hasBareNumbers,
    spellsOutMonths: month ? month.kind !== 'macro' : fallback.spellsOutMonths,
  };
}

/** A gap as it would be without its comments and blank lines. */
function withoutComments(gap: string): string {
  const lines = gap
    .split(/(\r\n?|\n)/)
    .map((line) => (line.includes('%') ? line.slice(0, line.indexOf('%')).trimEnd() : line));
  return lines.length > 3 ? [lines[0], ...lines.slice(-2)].join('') : lines.join('');
}

function lastLineOf(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
}

/** The column in which `text` ends. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of lastLineOf(text)) width += character === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  return width;
}

function commonest<Value>(values: Value[]): Value | undefined {
  let best: Value[] = [];
  for (const group of groupBy(values, (value) => value).values())
    if (group.length > best.length) best = group;
  return best[0];
}
