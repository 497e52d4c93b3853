import { readSpeltCharacter } from './characters.ts';
import { isAllCapitals } from './from-text.ts';
import { findFormulas } from './math.ts';
import { latexToAscii } from './to-ascii.ts';
import { latexToText } from './to-text.ts';
import { closingBrace, readToken } from './tokens.ts';
import { firstCharacter } from './unicode.ts';

/** A stretch of a title. Groups, formulas and commands are `fixed`: their case is never changed. */
interface Piece {
  kind: 'letters' | 'spelt' | 'fixed' | 'gap';
  source: string;
  text: string;
}

interface Word {
  pieces: Piece[];
  text: string;
  /** What stands between it and the word before. */
  gap: string;
}

type Change = 'lower' | 'capitalise' | 'keep';

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));
const MINOR_WORDS = words(
  'a an and as at but by de for from in into nor of on onto or over per the to van versus via von vs with yet',
);
const ENGLISH_WORDS = words('an and are at by for from how is of on the to what with');
const FOREIGN_WORDS = words(
  `al auf aus aux av bei con da dans das de dei del della dem den der des di die du ein eine einer el en et för für het il
  im la las le les los mit nach och og para por pour sobre sur über um uma una und une van vom von voor zu zum zur`,
);
const ENGLISH = /^(?:en(?:g|[-_].*)?|(?:us|uk)?english.*|american|british|canadian|australian|newzealand)$/i;
const GAP = /([^\p{L}\p{M}\p{N}'’]{1,1000})/u;
/** One word in lower case may be a slip in a title that is otherwise capitalised. */
const FEWEST_LOWERED_WORDS = 2;
const SENTENCE_BREAK = /[:?!]|\.\s/;

/** Lowers the capitals of an English title, apart from braced text, acronyms and the start of each sentence. */
export function toSentenceCase(source: string, language?: string): string {
  return changeCase(source, language, (word, startsSentence) => {
    if (startsSentence) return 'capitalise';
    // A lone capital is a name, as in "Vitamin D", unless it is the article.
    return /^\p{Lu}(?:$|['’])/u.test(word.text) && word.text !== 'A' ? 'keep' : 'lower';
  });
}

/** Capitalises an English title, apart from braced text, words with inner capitals and minor words. */
export function toTitleCase(source: string, language?: string): string {
  return changeCase(source, language, (word, startsSentence, isLast) => {
    if (startsSentence) return 'capitalise';
    if (MINOR_WORDS.has(word.text.toLowerCase())) return isLast ? 'capitalise' : 'lower';
    return word.text.length === 1 ? 'keep' : 'capitalise';
  });
}

/** In an English title that is in sentence case, a capital within a sentence marks a name. This braces those words. */
export function protectNames(source: string): string {
  const { title, ending } = readWords(source);
  const inner = title.filter(
    (word, index) =>
      index > 0 &&
      !SENTENCE_BREAK.test(word.gap) &&
      !/[“‘`"(]|---|—|\s-+\s/.test(word.gap) &&
      !MINOR_WORDS.has(word.text.toLowerCase()) &&
      word.pieces.every(({ kind }) => kind !== 'fixed'),
  );
  const names = new Set(inner.filter(({ text }) => /^\p{Lu}\p{Ll}/u.test(text)));
  // Title case leaves short words and the second halves of compounds in lower case.
  const lowered = inner.filter(({ text, gap }) => /^\p{Ll}{5}/u.test(text) && gap !== '-').length;
  if (lowered < Math.max(FEWEST_LOWERED_WORDS, names.size) || !isEnglish(title, undefined)) return source;
  const written = title.map((word) => {
    const own = applyChange(word, 'keep');
    // BibTeX takes a group that starts with a command for a letter, and lowers it.
    return word.gap + (names.has(word) ? `{${own.startsWith('\\') ? '{}' : ''}${own}}` : own);
  });
  return written.join('') + ending;
}

/** Whether the rules of English letter case apply to a title. `language` is a tag or one of Babel's names. */
export function isEnglishTitle(source: string, language?: string): boolean {
  return isEnglish(readWords(source).title, language);
}

function changeCase(
  source: string,
  language: string | undefined,
  choose: (word: Word, startsSentence: boolean, isLast: boolean) => Change,
): string {
  const { title, ending } = readWords(source);
  if (!isEnglish(title, language)) return source;
  const isShouted = isAllCapitals(latexToText(source));
  const changed = title.map((word, index) => {
    const next = title[index + 1];
    const startsSentence =
      index === 0 || (SENTENCE_BREAK.test(word.gap) && !isAbbreviation(title[index - 1], word));
    const change = isName(word, next, isShouted) ? 'keep' : choose(word, startsSentence, next === undefined);
    return word.gap + applyChange(word, change);
  });
  return changed.join('') + ending;
}

/** Words whose letter case carries meaning: acronyms, "mRNA", "H2", the "A" of "Hepatitis A" or "A.I.", "e.g.". */
function isName(word: Word, next: Word | undefined, isShouted: boolean): boolean {
  if (word.pieces.some((piece) => piece.kind === 'fixed') || /\p{N}|\p{Script=Greek}/u.test(word.text))
    return true;
  if (word.text.length === 1 && (next?.gap.trim() !== '' || word.gap === '.')) return true;
  return !isShouted && /.\p{Lu}/u.test(word.text);
}

function isAbbreviation(previous: Word | undefined, word: Word): boolean {
  return word.gap.startsWith('.') && /^(?:.|vs|al|etc|cf|sp|spp)$/i.test(previous?.text ?? '');
}

/** Without a stated language, the title's script and small words decide. */
function isEnglish(title: Word[], language: string | undefined): boolean {
  if (language?.trim()) return ENGLISH.test(language.trim());
  const count = (isForeign: (text: string) => boolean): number =>
    title.filter((word) => isForeign(word.text.toLowerCase())).length;
  const foreign = count(
    (text) => FOREIGN_WORDS.has(text) || /[\p{Script=Cyrillic}\p{Script=Greek}]{2}/u.test(text),
  );
  return foreign <= count((text) => ENGLISH_WORDS.has(text));
}

function applyChange(word: Word, change: Change): string {
  const pieces = word.pieces.map((piece, index) => {
    if (change === 'keep') return piece.source;
    const lower = piece.text.toLowerCase();
    const first = firstCharacter(lower);
    const text =
      change === 'capitalise' && index === 0 ? first.toUpperCase() + lower.slice(first.length) : lower;
    if (text === piece.text) return piece.source;
    return piece.kind === 'spelt' ? latexToAscii(text) : text;
  });
  return pieces.join('');
}

function readWords(source: string): { title: Word[]; ending: string } {
  const title: Word[] = [];
  let gap = '';
  for (const piece of readPieces(source)) {
    const last = title.at(-1);
    if (piece.kind === 'gap' || (piece.source === "'" && (gap !== '' || !last))) gap += piece.source;
    else if (last && gap === '') {
      last.pieces.push(piece);
      last.text += piece.text;
    } else {
      title.push({ pieces: [piece], text: piece.text, gap });
      gap = '';
    }
  }
  return { title, ending: gap };
}

function* readPieces(source: string): Generator<Piece> {
  const formulas = findFormulas(source);
  for (let index = 0; index < source.length;) {
    const token = readToken(source, index);
    const spelt = readSpeltCharacter(source, index);
    const groupEnd = token.kind === 'open' ? closingBrace(source, index) + 1 : undefined;
    const end = formulas.get(index)?.end ?? spelt?.end ?? groupEnd ?? token.end;
    const written = source.slice(index, end);
    if (spelt && /\p{Script=Latin}/u.test(spelt.text))
      yield { kind: 'spelt', source: written, text: spelt.text };
    else if (token.kind === 'text') yield* splitText(written);
    else if (written === "'") yield { kind: 'letters', source: written, text: written };
    else {
      const isGap = end === token.end && (token.kind === 'sign' || /^\\[ &,;/\\]$/.test(written));
      yield {
        kind: isGap || /^[\p{P}]$/u.test(spelt?.text ?? '') ? 'gap' : 'fixed',
        source: written,
        text: written,
      };
    }
    index = end;
  }
}

function splitText(text: string): Piece[] {
  return text
    .split(GAP)
    .map((part, index): Piece => ({ kind: index % 2 === 0 ? 'letters' : 'gap', source: part, text: part }))
    .filter((piece) => piece.source !== '');
}
