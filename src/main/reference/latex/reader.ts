import type { Span } from '../../../common/rich-text.ts';
import { accentMark } from './accents.ts';
import {
  argumentEnd,
  matchAt,
  readCharacterCode,
  readDimension,
  readStandIn,
  type Reading,
} from './arguments.ts';
import { commandRule, type Rule, type Style } from './commands.ts';
import { decodeEntities } from './entities.ts';
import { findFormulas, type Formula } from './math.ts';
import { shiftText, type Script } from './scripts.ts';
import { SpanBuilder } from './span-builder.ts';
import { symbolText, symbolWithArgument } from './symbols.ts';
import { isControlWord, readToken, skipSpace, type Token } from './tokens.ts';
import { hasBlankLine } from './unicode.ts';

interface Group {
  /** The style to return to. */
  outerStyle: Style;
  /** Where an argument without braces ends. */
  end?: number;
  onClose?: () => void;
}

const LIGATURES: Record<string, string> = {
  '---': '—',
  '--': '–',
  '``': '“',
  "''": '”',
  '`': '‘',
  '!`': '¡',
  '?`': '¿',
  '~': ' ',
};
const MATH_SIGNS: Record<string, string> = { "'": '′', "''": '″', '~': ' ' };
const SCRIPTS: Record<string, Script> = { '^': 'superscript', _: 'subscript' };
const QUOTATION_MARKS = [
  ['“', '”'],
  ['‘', '’'],
] as const;
/** Deeper groups are only counted, so that a value of nothing but braces needs no memory. */
const DEEPEST_STYLED_GROUP = 1000;

/** Reads LaTeX source into spans in one pass. Groups live on a stack, so no nesting can overflow the call stack. */
export class LatexReader {
  readonly #source: string;
  readonly #formulas: Map<number, Formula>;
  readonly #output = new SpanBuilder();
  readonly #groups: Group[] = [];
  #uncountedGroups = 0;
  #style: Style = {};
  #index = 0;
  /** The outermost formula being read, and the number of groups around it. */
  #formula: (Formula & { depth: number; outerStyle: Style; position: number }) | undefined;
  #quotationDepth = 0;
  #isInSingleQuotes = false;

  constructor(source: string) {
    this.#source = source;
    this.#formulas = findFormulas(source);
  }

  read(): Span[] {
    while (this.#index < this.#source.length) {
      this.#step();
      while ((this.#groups.at(-1)?.end ?? Infinity) <= this.#index) this.#closeGroup();
      if (this.#formula && this.#index >= this.#formula.bodyEnd) this.#closeFormula();
    }
    while (this.#groups.length > 0) this.#closeGroup();
    this.#output.dropAccents(this.#style);
    return this.#output.finish();
  }

  #step(): void {
    const formula = this.#formula ? undefined : this.#formulas.get(this.#index);
    if (formula) return this.#openFormula(formula);
    const start = this.#index;
    const token = readToken(this.#source, start);
    this.#index = token.kind === 'command' ? token.end : Math.min(token.end, this.#limit());
    switch (token.kind) {
      case 'text':
        // A bare ampersand is an error in LaTeX, so `&quot;` can only be HTML that a catalogue left behind.
        return this.#print(decodeEntities(this.#source.slice(start, this.#index)));
      case 'sign':
        return this.#readSign(this.#source.slice(start, this.#index));
      case 'open':
        return this.#openPlainGroup();
      case 'close':
        if (this.#uncountedGroups > 0) this.#uncountedGroups--;
        else this.#closeGroup();
        return;
      case 'verbatim':
        return this.#readVerbatim(token);
      case 'command':
        return this.#readCommand(token.value, start);
    }
  }

  /** Where the current argument or formula ends, which may be within a token. */
  #limit(): number {
    return Math.min(this.#groups.at(-1)?.end ?? Infinity, this.#formula?.bodyEnd ?? Infinity);
  }

  #print(text: string): void {
    this.#output.add(text, this.#style);
  }

  #accept({ text, end }: Reading): void {
    this.#print(text);
    this.#index = end;
  }

  /** A formula is one span, whatever styles it holds. */
  #restyle(restyle: (style: Style) => Style): Style {
    return this.#formula ? this.#style : restyle(this.#style);
  }

  #openFormula(formula: Formula): void {
    this.#formula = {
      ...formula,
      depth: this.#groups.length,
      outerStyle: this.#style,
      position: this.#output.position,
    };
    this.#style = { ...this.#style, math: this.#source.slice(formula.bodyStart, formula.bodyEnd) };
    const isMinus = this.#style.math === '-';
    this.#index = isMinus ? formula.bodyEnd : formula.bodyStart;
    if (isMinus) this.#print('−');
  }

  #closeFormula(): void {
    if (!this.#formula) return;
    const { depth, outerStyle, end } = this.#formula;
    while (this.#groups.length > depth) this.#closeGroup();
    this.#output.dropAccents(this.#style);
    this.#style = outerStyle;
    this.#index = Math.max(this.#index, end);
    this.#formula = undefined;
  }

  /** To BibTeX, a group that starts with a command is a special character; any other keeps its letter case. */
  #openPlainGroup(): void {
    const keepsCase = this.#source[this.#index] !== '\\' && !this.#style.keepCase;
    this.#openGroup(keepsCase ? this.#restyle((style) => ({ ...style, keepCase: true })) : this.#style);
  }

  #openGroup(style: Style, onClose?: () => void, end?: number): void {
    if (this.#groups.length >= DEEPEST_STYLED_GROUP) {
      if (end === undefined) this.#uncountedGroups++;
      return;
    }
    this.#groups.push({ outerStyle: this.#style, onClose, end });
    this.#style = style;
  }

  #closeGroup(): void {
    if (this.#formula && this.#groups.length <= this.#formula.depth) return void this.#groups.pop();
    const group = this.#groups.pop();
    if (!group) return;
    this.#output.dropAccents(this.#style);
    this.#style = group.outerStyle;
    group.onClose?.();
  }

  /** Reads the next argument in `style`, with or without braces. */
  #openArgument(style: Style, onClose?: () => void): void {
    this.#index = skipSpace(this.#source, this.#index);
    if (this.#source[this.#index] === '{') {
      this.#index++;
      this.#openGroup(style, onClose);
    } else {
      this.#openGroup(style, onClose, Math.min(this.#unbracedArgumentEnd(), this.#limit()));
    }
  }

  /** `x_\mathrm{e}` takes the command's own argument along. */
  #unbracedArgumentEnd(): number {
    const end = argumentEnd(this.#source, this.#index);
    const braced = this.#source[this.#index] === '\\' ? matchAt(this.#source, end, /^\{[^{}]*\}/) : null;
    return end + (braced?.[0].length ?? 0);
  }

  #rewriteArgument(change: (text: string) => string, onClose?: () => void): void {
    const position = this.#output.position;
    this.#openArgument(this.#style, () => {
      this.#output.rewrite(position, change);
      onClose?.();
    });
  }

  #readSign(sign: string): void {
    const script = SCRIPTS[sign];
    if (this.#formula && script) return this.#readScript(sign, script);
    if (this.#formula) return this.#print(sign.startsWith('$') ? '' : (MATH_SIGNS[sign] ?? sign));
    if (sign === "'" && this.#isInSingleQuotes && !matchAt(this.#source, this.#index, /^\p{L}/u)) {
      this.#isInSingleQuotes = false;
      return this.#print('’');
    }
    if (sign === '`') this.#isInSingleQuotes = true;
    // Typewriter fonts have no dash ligatures, and options such as --help rely on it.
    this.#print(this.#style.monospace && sign.startsWith('-') ? sign : (LIGATURES[sign] ?? sign));
  }

  /** A script that Unicode cannot shift keeps its sign, unless it has no base, as in `19$^{th}$`. */
  #readScript(sign: string, script: Script): void {
    const hasBase = this.#output.position > (this.#formula?.position ?? 0);
    this.#rewriteArgument(
      (text) => shiftText(text.replaceAll(' ', ''), script) ?? (hasBase ? sign + operand(text) : text),
    );
  }

  #readVerbatim({ command, value }: Token): void {
    const hasLabel = command === 'href' && this.#source[skipSpace(this.#source, this.#index)] === '{';
    if (hasLabel) return this.#openArgument(this.#style);
    if (command === 'verb')
      this.#output.add(
        value,
        this.#restyle((style) => ({ ...style, monospace: true })),
      );
    else this.#print(value.replace(/\\([_%&#])/g, '$1'));
  }

  #readCommand(name: string, start: number): void {
    const rule = commandRule(name);
    if (rule) return this.#applyRule(name, rule);
    const standIn = name === 'else' ? readStandIn(this.#source, this.#index) : undefined;
    if (standIn) return this.#accept(standIn);
    const symbol = accentMark(name) ?? symbolText(name);
    if (symbol === undefined) return this.#readUnknown(name);
    if (/^\p{M}/u.test(symbol)) return this.#readAccent(symbol);
    if (name === 'sqrt' && this.#source[this.#index] === '{') {
      this.#print(symbol);
      return this.#rewriteArgument(operand);
    }
    this.#print(symbol);
    if (isControlWord(name) && !this.#keepsSpace(symbol, start)) this.#skipSpace();
  }

  /** TeX drops the space after a command, but a writer means it after a logo and around an operator. */
  #keepsSpace(symbol: string, start: number): boolean {
    if (/^[A-Zε].../.test(symbol)) return true;
    const standsAlone = this.#source[start - 1] === ' ' && !/\p{L}/u.test(symbol);
    if (!this.#formula) return standsAlone && /[\p{Sm}\p{Pd}]/u.test(symbol);
    return standsAlone || matchAt(this.#source, this.#index, /^ (?:[-+=<>]|\\[a-z]+) /) !== null;
  }

  /** A blank line is a paragraph break even after a command. */
  #skipSpace(): void {
    const end = skipSpace(this.#source, this.#index);
    if (end - this.#index > 1 && hasBlankLine(this.#source.slice(this.#index, end))) return;
    this.#index = end;
  }

  #readAccent(mark: string): void {
    this.#output.accent(mark);
    const next = skipSpace(this.#source, this.#index);
    if (this.#source[next] === '{') this.#openArgument(this.#style);
    else this.#index = next;
  }

  #readUnknown(name: string): void {
    if (!isControlWord(name)) return this.#print(name);
    const argument = matchAt(this.#source, this.#index, /^\*?(?=\{(?!\})|\[[^\]]*\]\{)/);
    if (!argument) return this.#print(name);
    this.#index += argument[0].length;
    if (this.#source[this.#index] === '{') this.#openArgument(this.#style);
  }

  #applyRule(name: string, rule: Rule): void {
    switch (rule.kind) {
      case 'style':
        return this.#openArgument(this.#restyle(rule.restyle));
      case 'declaration':
        this.#style = this.#restyle(rule.restyle);
        return this.#skipSpace();
      case 'hidden':
        return this.#skipArguments(name, rule.count);
      case 'enclosure':
        this.#index += matchAt(this.#source, this.#index, /^\*/)?.[0].length ?? 0;
        return this.#source[this.#index] === '[' ? undefined : this.#enclose(rule.before, rule.after);
      case 'quote':
        return this.#readQuotation();
      case 'fraction':
        return this.#rewriteArgument(operand, () => {
          this.#print('/');
          this.#rewriteArgument(operand);
        });
      case 'operator':
        return this.#readOperator(name);
      case 'code':
        return this.#accept(readCharacterCode(this.#source, this.#index) ?? { text: name, end: this.#index });
      case 'dimension':
        return this.#accept(readDimension(this.#source, name, this.#index));
      case 'alphabet':
        return this.#rewriteArgument(
          (text) => symbolWithArgument(name === 'Bbb' ? 'mathbb' : name, text) ?? text,
        );
      case 'upper':
        return this.#rewriteArgument((text) => text.toUpperCase());
      case 'lower':
        return this.#rewriteArgument((text) => text.toLowerCase());
    }
  }

  #skipArguments(name: string, count: number): void {
    for (let skipped = 0; skipped < count; skipped++) this.#index = argumentEnd(this.#source, this.#index);
    if (count === 0) this.#skipSpace();
    if ((name === 'left' || name === 'right') && this.#source[this.#index] === '.') this.#index++;
    if (this.#source[this.#index] === '{') this.#openArgument(this.#style);
  }

  #enclose(before: string, after: string, onClose?: () => void): void {
    this.#print(before);
    this.#openArgument(this.#style, () => {
      this.#print(after);
      onClose?.();
    });
  }

  #readQuotation(): void {
    const isStarred = this.#source[this.#index] === '*';
    if (isStarred) this.#index++;
    const [before, after] = QUOTATION_MARKS[isStarred || this.#quotationDepth % 2 === 1 ? 1 : 0];
    this.#quotationDepth++;
    this.#enclose(before, after, () => this.#quotationDepth--);
  }

  #readOperator(name: string): void {
    const before = /[\p{L}\p{N}]/u.test(this.#output.lastCharacter) ? ' ' : '';
    this.#print(before + name + (matchAt(this.#source, this.#index, /^[\\{\d]/) ? ' ' : ''));
  }
}

/** Brackets a part of a formula that would otherwise run into its neighbours. */
function operand(text: string): string {
  const trimmed = text.trim();
  return /^[\p{L}\p{M}\p{N}.]*$|^.$/u.test(trimmed) ? trimmed : `(${trimmed})`;
}
