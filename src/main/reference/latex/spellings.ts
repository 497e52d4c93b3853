import { lazy } from '../lazy.ts';
import { MATH_ACCENTS, TEXT_ACCENTS } from './accents.ts';
import { SCRIPT_FORMS } from './scripts.ts';
import { cyrillicCommands, symbolText } from './symbols.ts';

/** Characters to commands. Only names are listed: the characters come from the table that reads them back. */
function byCharacter(commands: () => string[]): (character: string) => string | undefined {
  const table = lazy(() => new Map(commands().map((command) => [symbolText(command) ?? '', command])));
  return (character) => table().get(character);
}

function byMark(accents: ReadonlyMap<string, string>): ReadonlyMap<string, string> {
  return new Map([...accents].map(([command, mark]) => [mark, command]));
}

// unicode2latex's own table for writing is not used: many of its commands need packages, and some exist in none.
const textCommandFor = byCharacter(() =>
  `aa AA ae AE oe OE o O l L ss i j ij IJ dh DH dj DJ th TH ng NG S P dag ddag pounds dots guillemotleft guillemotright
  guilsinglleft guilsinglright quotedblbase quotesinglbase textexclamdown textquestiondown textcopyright textregistered
  texttrademark textservicemark textdegree textcelsius textmu textpm texttimes textdiv textlnot textbullet
  textperiodcentered texteuro textcent textyen textwon textflorin textcurrency textbrokenbar textordfeminine
  textordmasculine textonehalf textonequarter textthreequarters textperthousand textnumero textasciiacute textasciimacron
  textasciidieresis textasciibreve textasciicaron textacutedbl textfractionsolidus textreferencemark textopenbullet
  textvisiblespace textquoteleft textquoteright textquotedblleft textquotedblright textendash textemdash`.split(
    /\s+/,
  ),
);
const mathCommandFor = byCharacter(() =>
  `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho varrho sigma
  varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega aleph hbar ell
  wp Re Im partial infty prime emptyset nabla surd top perp angle forall exists neg flat natural sharp clubsuit
  diamondsuit heartsuit spadesuit prod coprod sum int oint bigcap bigcup bigvee bigwedge pm mp times div cdot circ bullet
  star diamond cap cup vee wedge setminus oplus ominus otimes oslash odot uplus sqcap sqcup bigtriangleup
  bigtriangledown leq geq neq ll gg equiv sim simeq approx cong asymp doteq propto prec succ preceq succeq subset supset
  subseteq supseteq sqsubseteq sqsupseteq in ni notin vdash dashv models parallel bowtie leftarrow rightarrow uparrow
  downarrow leftrightarrow updownarrow Leftarrow Rightarrow Uparrow Downarrow Leftrightarrow longleftarrow longrightarrow
  longleftrightarrow Longrightarrow Longleftrightarrow mapsto hookrightarrow nearrow searrow swarrow nwarrow
  rightleftharpoons langle rangle lceil rceil lfloor rfloor cdots vdots ddots Vert`.split(/\s+/),
);
const amsCommandFor = byCharacter(() =>
  'lesssim gtrsim leqslant geqslant leqq geqq square checkmark therefore because varkappa nexists'.split(' '),
);
const cyrillicCommandFor = byCharacter(cyrillicCommands);
const TEXT_ACCENT_COMMANDS = byMark(TEXT_ACCENTS);
const MATH_ACCENT_COMMANDS = byMark(MATH_ACCENTS);
const BLACKBOARD_LETTERS = 'ℂℍℕℙℚℝℤ';
const UNKNOWN_TO_PDFLATEX = '−\u200b';

/** Ligatures, and plain equivalents for characters that differ from them only in typesetting. */
const PLAIN_SPELLINGS: Record<string, string> = {
  '–': '--',
  '—': '---',
  '“': '``',
  '”': "''",
  '‐': '-',
  '‑': '-',
  '\u00a0': '~',
  '\u00ad': '\\-',
  '\u2009': '\\,',
  '\u202f': '\\,',
  '\u200b': '{}',
  '\ufeff': '{}',
  ﬀ: 'ff',
  ﬁ: 'fi',
  ﬂ: 'fl',
  ﬃ: 'ffi',
  ﬄ: 'ffl',
};
/** What pdfLaTeX prints for a character that it lacks. */
const LOOKALIKES: Record<string, string> = {
  Α: 'A',
  Β: 'B',
  Ε: 'E',
  Ζ: 'Z',
  Η: 'H',
  Ι: 'I',
  Κ: 'K',
  Μ: 'M',
  Ν: 'N',
  Ο: 'O',
  Ρ: 'P',
  Τ: 'T',
  Χ: 'X',
  ο: 'o',
  ħ: 'h',
  Ħ: 'H',
};
const MARK_ABOVE = /[\u0300-\u030c]/;
/** Unicode composes no more than this, and BibTeX gains nothing from deeper braces. */
const MOST_ACCENTS = 3;

/** Text-mode LaTeX for a ligature or a space, which needs no braces. */
export function plainSpelling(character: string): string | undefined {
  return PLAIN_SPELLINGS[character] ?? (/^\s$/.test(character) ? ' ' : undefined);
}

/** Text-mode LaTeX for a character and its combining marks, braced so that BibTeX takes it for one letter. */
export function textSpelling(cluster: string): string {
  // Biber would turn \textminus back into the character, at which pdfLaTeX stops.
  if (cluster === '−') return '{$-$}';
  const command = textCommandFor(cluster) ?? accentedText(cluster);
  if (command) return `{\\${command}}`;
  const script = scriptOf(cluster);
  if (script) return `{\\text${script.name}{${script.text}}}`;
  const math = mathCommand(cluster);
  return math ? `{$${math}$}` : [...cluster].map(guardedSpelling).join('');
}

/** Whether pdfLaTeX stops at the character, though it can print its spelling: a Greek letter, a sign, a thin space. */
export function needsSpelling(character: string): boolean {
  if (character <= 'ÿ') return false;
  const isSign = (mathCommandFor(character) ?? amsCommandFor(character) ?? scriptOf(character)) !== undefined;
  return isSign || `${BLACKBOARD_LETTERS}${UNKNOWN_TO_PDFLATEX}`.includes(character) || /\s/.test(character);
}

/** `textSpelling` within a formula. */
export function mathSpelling(cluster: string): string {
  if (cluster === '−') return '-';
  if (/^\s$/.test(cluster)) return ' ';
  const script = scriptOf(cluster);
  if (script) return `{}${script.name === 'superscript' ? '^' : '_'}{${script.text}}`;
  const math = mathCommand(cluster);
  if (!math) return `{\\mbox{${textSpelling(cluster)}}}`;
  // Braces would take the spacing from an operator.
  return math.endsWith('}') ? `{${math}}` : math;
}

function accentedText(cluster: string): string | undefined {
  const [base = '', ...marks] = cluster.normalize('NFD');
  const isDotless = (base === 'i' || base === 'j') && MARK_ABOVE.test(marks.join(''));
  const command = isDotless ? base : textCommandFor(base);
  if (marks.length === 0 || marks.length > MOST_ACCENTS || !/\p{L}/u.test(base) || /[ıȷ]/.test(base))
    return undefined;
  let latex = command ? `\\${command}` : /[A-Za-z]/.exec(base)?.[0];
  for (const mark of marks) {
    const accent = TEXT_ACCENT_COMMANDS.get(mark);
    if (!accent || !latex) return undefined;
    latex = latex.length === 1 && !/[a-z]/i.test(accent) ? `\\${accent}${latex}` : `\\${accent}{${latex}}`;
  }
  return latex?.slice(1);
}

function mathCommand(cluster: string): string | undefined {
  const whole = mathCommandFor(cluster);
  if (whole) return `\\${whole}`;
  const [base = '', ...marks] = cluster.normalize('NFD');
  const command = mathCommandFor(base);
  let latex = command ? `\\${command}` : /[A-Za-z]/.exec(base)?.[0];
  for (const mark of marks) {
    const accent = MATH_ACCENT_COMMANDS.get(mark);
    if (!accent || !latex || marks.length > MOST_ACCENTS) return undefined;
    latex = `\\${accent}{${latex}}`;
  }
  return latex;
}

function scriptOf(character: string): { name: string; text: string } | undefined {
  for (const [name, { plain, shifted }] of Object.entries(SCRIPT_FORMS)) {
    const text = character.length === 1 ? plain[shifted.indexOf(character)] : undefined;
    if (text) return { name, text };
  }
  return undefined;
}

/**
 * A character that plain LaTeX lacks prints where its package or a Unicode engine is present, and as a stand-in
 * elsewhere: a bare `\char` above 255 stops pdfLaTeX. The code is decimal because BibTeX would lower hexadecimal digits.
 */
function guardedSpelling(character: string): string {
  if (character <= '~') return character;
  const plain = character.normalize('NFKD').replace(/\p{M}/gu, '');
  const standIn = LOOKALIKES[plain] ?? (/^[A-Za-z\d]+$/.test(plain) ? plain : '?');
  const guarded = (needed: string, latex: string): string =>
    `{\\ifdefined\\${needed}${latex}\\else${standIn === '?' ? '' : ' '}${standIn}\\fi}`;
  const cyrillic = cyrillicCommandFor(character);
  if (cyrillic && /\p{L}/u.test(character)) return guarded(cyrillic, `\\${cyrillic}`);
  const symbol = amsCommandFor(character);
  if (symbol) return guarded(symbol, `\\ensuremath{\\${symbol}}`);
  if (BLACKBOARD_LETTERS.includes(character)) return guarded('mathbb', `\\ensuremath{\\mathbb{${plain}}}`);
  return guarded('Uchar', `\\char${character.codePointAt(0)}`);
}
