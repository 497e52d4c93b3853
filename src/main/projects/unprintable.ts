import type { Entry } from '../../common/entry.ts';
import type { Problem } from '../../common/problem.ts';
import type { ResolvedEntry } from '../formats/bibtex/resolve.ts';
import { isNameField, isPrintedField, isVerbatimField } from '../reference/fields.ts';
import { specialsIn } from '../reference/latex/specials.ts';
import { needsSpelling } from '../reference/latex/spellings.ts';
import { latexToAscii } from '../reference/latex/to-ascii.ts';
import { areNamesMisjoined } from '../reference/names/misjoined.ts';
import type { Fonts, ToolChain } from './manuscript/manuscript.ts';

interface Shortfall {
  /** Those that fall short. */
  fonts: Fonts[];
  sign: RegExp;
  advise: (found: string) => string;
}

const SHORTFALLS: readonly Shortfall[] = [
  {
    fonts: ['default', 'encoded'],
    sign: /\\ifdefined\\Uchar\\char\d+\\else\?\\fi/,
    advise: () =>
      'letters that pdfLaTeX prints as “?”. Build with XeLaTeX or LuaLaTeX, and load a font that has them with fontspec.',
  },
  {
    fonts: ['default'],
    sign: /\\ifdefined\\(?:cyr|CYR)/,
    advise: () =>
      'Cyrillic letters, which print as “?” unless the document has \\usepackage[T2A,T1]{fontenc}.',
  },
  {
    fonts: ['default'],
    sign: /\\(?:guil(?:lemot|lemet|singl)(?:left|right)|quote(?:dbl|singl)base|dh|DH|dj|DJ|th|TH|ng|NG|k)(?![A-Za-z])/,
    advise: (command) =>
      `${command}, at which LaTeX stops unless the document has \\usepackage[T1]{fontenc}.`,
  },
];

/** With Vietnamese. Cyrillic is left out, since its encodings are among fontenc's usual options. */
const OTHER_SCRIPT = /[^\P{L}\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Common}]|[Ạ-ựỴ-ỹ]/u;

/** Commands that BibLaTeX defines, and that come along when one of its entries is cited in a BibTeX paper. */
const BIBLATEX_COMMAND =
  /\\(?:(?:nb)?hyphen|hyphenate|mkbib[a-z]+|bibstring|bibrangedash|add(?:dot|comma|colon|semicolon|period|slash|(?:nb|abbrv)?space))(?![A-Za-z])/;

function isTypeset(name: string): boolean {
  return isPrintedField(name) && !/^(?:sort|indexsort)/.test(name);
}

function adviceOnBiblatex(text: string, { commands = {} }: Entry): string[] {
  const found = BIBLATEX_COMMAND.exec(text)?.[0];
  return found && !Object.hasOwn(commands, found.slice(1))
    ? [`${found}, which only BibLaTeX defines, so LaTeX stops at it.`]
    : [];
}

function adviceOnSpecials({ fields }: Entry): string[] {
  return Object.entries(fields).flatMap(([name, source]) => {
    if (!isTypeset(name) || isVerbatimField(name)) return [];
    const {
      bare: [special],
      hasOpenFormula,
    } = specialsIn(source);
    if (hasOpenFormula)
      return `a formula in its ${name} that is never closed. Write \\$ to print a dollar sign.`;
    if (!special) return [];
    const harm = special === '%' ? 'after which LaTeX skips the line' : 'at which LaTeX stops';
    return `a bare ${special} in its ${name}, ${harm}. Write \\${special} in its place.`;
  });
}

function adviceOnNames({ fields }: Entry): string[] {
  return Object.entries(fields)
    .filter(([name, source]) => isNameField(name) && areNamesMisjoined(source))
    .map(
      ([name]) =>
        `names in its ${name} that will be garbled or refused. Put “and”, and no comma, between people.`,
    );
}

function adviceOnCommands(text: string, fonts: Fonts | undefined): string[] {
  if (!fonts || !text.includes('\\')) return [];
  return SHORTFALLS.flatMap((shortfall) => {
    const found = shortfall.fonts.includes(fonts) && shortfall.sign.exec(text)?.[0];
    return found ? [shortfall.advise(found)] : [];
  });
}

function adviceOnCharacters(text: string): string[] {
  const script = text.includes('$') && /(?<!\\)[_^]\P{ASCII}/u.exec(text)?.[0];
  if (script)
    return [`“${script}” in a formula, at which pdfLaTeX stops. Write a command in braces instead.`];
  const found = text.match(/\P{ASCII}/gu)?.find((each) => needsSpelling(each) || OTHER_SCRIPT.test(each));
  if (!found) return [];
  const remedy = needsSpelling(found)
    ? `Write ${latexToAscii(found).trim() || 'a plain space'} in its place, or build`
    : 'Build';
  return [`“${found}”, at which pdfLaTeX stops. ${remedy} with XeLaTeX or LuaLaTeX and fontspec.`];
}

/** Warns of what a LaTeX document will not print of these entries. LaTeX itself is silent about some of it. */
export function unprintable(
  entries: Iterable<ResolvedEntry>,
  file: string,
  { fonts, isLatinOnly, syntax, dialect }: ToolChain,
): Problem[] {
  if (syntax === 'pandoc' || syntax === 'typst') return [];
  return [...entries].flatMap(({ entry, line }) => {
    const { key, fields } = entry;
    const text = Object.entries(fields)
      .flatMap(([name, source]) => (isTypeset(name) ? source : []))
      .join(' ');
    return [
      ...adviceOnSpecials(entry),
      ...adviceOnNames(entry),
      ...adviceOnCommands(text, fonts),
      ...(dialect === 'bibtex' ? adviceOnBiblatex(text, entry) : []),
      ...(isLatinOnly ? adviceOnCharacters(text) : []),
    ].map((advice): Problem => ({ file, line, key, severity: 'warning', message: `${key} has ${advice}` }));
  });
}
