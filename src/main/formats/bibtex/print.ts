import type { Entry, ValuePart } from '../../../common/entry.ts';
import { isVerbatimField } from '../../reference/fields.ts';
import { isBalanced, repairBraces } from '../../reference/latex/braces.ts';
import { latexToAscii } from '../../reference/latex/to-ascii.ts';
import { withLineEnding } from '../text/lines.ts';
import { safeFieldName } from './field-names.ts';
import { isStandardMonthMacro } from './months.ts';
import { defaultStyle, fieldLead, inLetterCase } from './style.ts';
import type { EntryStyle } from './style.ts';
import { expressionGives, textOfPart } from './values.ts';

export type CanHold = (character: string, place?: 'path') => boolean;

/** What a value can rely on where it is written. */
export interface ValueContext {
  /** Whether the macro may be written by name. Otherwise its text is written. */
  keepsMacro: (part: ValuePart & { macro: string }) => boolean;
  canHold?: CanHold | undefined;
}

/** Away from the file that defined them, only the months and the macros that never had a text stay macros. */
export const STANDALONE: ValueContext = {
  keepsMacro: ({ macro, text }) => text === undefined || isStandardMonthMacro(macro),
};

/** An entry on its own, tidy, with the `=` signs aligned. It has no line end after it. */
export function printEntry(entry: Entry): string {
  const style = alignedStyle(defaultStyle(), Object.keys(entry.fields));
  return layOutEntry(entry.type, entry.key, printFields(entry, style, STANDALONE), style);
}

export function alignedStyle(style: EntryStyle, names: string[]): EntryStyle {
  const indent = /[ \t]*$/.exec(style.lead)?.[0].replaceAll('\t', '        ') ?? '';
  const longest = names.reduce((length, name) => Math.max(length, name.length), 0);
  return {
    ...style,
    alignment: { gap: 'beforeEquals', column: indent.length + longest + 1, usesTabs: false },
  };
}

/** A field whose value is already `.bib` source. */
export interface PrintedField {
  name: string;
  source: string;
}

export function printFields(entry: Entry, style: EntryStyle, context: ValueContext): PrintedField[] {
  return Object.entries(entry.fields).map(([name, value]) => {
    const expression =
      entry.expressions && Object.hasOwn(entry.expressions, name) ? entry.expressions[name] : undefined;
    return {
      name: safeFieldName(name),
      source: printValue(name, operandsOf(name, value, expression, context), style),
    };
  });
}

export function layOutEntry(type: string, key: string, fields: PrintedField[], style: EntryStyle): string {
  // A parenthesis in the key would end an entry that is delimited by them.
  const opener = /[()]/.test(key) ? style.opener.replace('(', '{') : style.opener;
  const body = fields.map(({ name, source }) => fieldLead(name, style) + source).join('');
  const tail = body === '' && !style.tail.includes(',') ? `,${style.tail}` : style.tail;
  return `@${inLetterCase(safeType(type), style.typeCase)}${opener}${key}${body}${tail}${opener.includes('(') ? ')' : '}'}`;
}

/** A type that is read back as the type of an entry. */
export function safeType(type: string): string {
  const safe = /^[a-z][\w:-]{0,63}$/i.test(type)
    ? type
    : (type
        .match(/[a-z]+/gi)
        ?.join('')
        .slice(0, 64) ?? '');
  return /^(?:comment|preamble|string|)$/i.test(safe) ? 'misc' : safe;
}

/** The operands in which to write `value`: those of `expression` if it still gives that value. */
export function operandsOf(
  name: string,
  value: string,
  expression: ValuePart[] | undefined,
  context: ValueContext,
): ValuePart[] {
  if (!expression || !expressionGives(expression, value, name))
    return [{ text: writable(name, value, context.canHold) }];
  const operands: ValuePart[] = [];
  for (const part of expression) {
    const last = operands.at(-1);
    if (part.macro !== undefined && isMacroName(part.macro, context) && context.keepsMacro(part))
      operands.push(part);
    else if (last && last.macro === undefined) last.text += textOfPart(part);
    else operands.push({ text: textOfPart(part) });
  }
  if (operands.every((part) => part.macro === undefined)) return operandsOf(name, value, undefined, context);
  return operands.map((part) =>
    part.macro === undefined ? { text: writable(name, part.text, context.canHold) } : part,
  );
}

export function printValue(name: string, operands: ValuePart[], style: EntryStyle): string {
  const mayBeBare = operands.length === 1 && (name === 'year' ? style.hasBareYear : style.hasBareNumbers);
  const sources = operands.map((part) => {
    if (part.macro !== undefined) return part.macro;
    if (mayBeBare && /^\d+$/.test(part.text)) return part.text;
    return style.prefersQuotes && fitsInQuotes(part.text) ? `"${part.text}"` : `{${part.text}}`;
  });
  return withLineEnding(sources.join(' # '), style.lineEnding);
}

/** A quotation mark outside braces would end the value, even after a backslash. */
export function fitsInQuotes(source: string): boolean {
  if (!source.includes('"')) return true;
  let depth = 0;
  for (const [character] of source.matchAll(/[{}"]/g)) {
    if (character === '"' && depth === 0) return false;
    if (character !== '"') depth += character === '{' ? 1 : -1;
  }
  return true;
}

/** A `@preamble` that holds these definitions. */
export function printPreamble(definitions: string[], canHold?: CanHold): string {
  const sources = definitions.map((definition) => {
    const latex = writable('preamble', definition, canHold);
    const guarded = /\\[A-Za-z]*@[A-Za-z]/.test(latex) ? `\\makeatletter ${latex}\\makeatother ` : latex;
    return fitsInQuotes(guarded) ? `"${guarded}"` : `{${guarded}}`;
  });
  return `@preamble{${sources.join(' # ')}}`;
}

/** Balanced, and only in characters that the file can hold. */
export function writable(name: string, source: string, canHold: CanHold | undefined): string {
  const balanced = isBalanced(source) ? source : repairBraces(source);
  if (!canHold || !/\P{ASCII}/u.test(balanced)) return balanced;
  // LaTeX would make another path of it. No style prints one, so only the encoding matters.
  if (name === 'file') return latexToAscii(balanced, (character) => canHold(character, 'path'));
  // LaTeX would break an address, which has an ASCII form of its own.
  if (!isVerbatimField(name) || !/^[a-z]+:\/\//i.test(balanced)) return latexToAscii(balanced, canHold);
  return balanced
    .toWellFormed()
    .replace(/\P{ASCII}/gu, (character) => (canHold(character) ? character : encodeURI(character)));
}

function isMacroName(name: string, { canHold }: ValueContext): boolean {
  const isHeld = !canHold || (name.match(/\P{ASCII}/gu) ?? []).every((each) => canHold(each));
  return isHeld && /^[^\s\d"#%'(),={}@][^\s"#%'(),={}@]*$/.test(name);
}
