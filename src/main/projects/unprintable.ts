import type { Problem } from '../../common/problem.ts';
import type { ResolvedEntry } from '../formats/bibtex/resolve.ts';
import { isPrintedField } from '../reference/fields.ts';
import type { Fonts } from './manuscript/manuscript.ts';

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

/** Warns of what a BibTeX document will not print of these entries. LaTeX itself is silent about some of it. */
export function unprintable(
  entries: Iterable<ResolvedEntry>,
  file: string,
  fonts: Fonts | undefined,
): Problem[] {
  const shortfalls = SHORTFALLS.filter((shortfall) => fonts && shortfall.fonts.includes(fonts));
  if (shortfalls.length === 0) return [];
  return [...entries].flatMap(({ entry: { key, fields }, line }) => {
    const text = Object.entries(fields)
      .flatMap(([name, source]) => (source.includes('\\') && isPrintedField(name) ? source : []))
      .join(' ');
    return shortfalls.flatMap(({ sign, advise }): Problem[] => {
      const found = sign.exec(text)?.[0];
      return found ? [{ file, line, key, severity: 'warning', message: `${key} has ${advise(found)}` }] : [];
    });
  });
}
