export interface Part {
  text: string;
  matches: boolean;
}

const WORD = /([\p{L}\p{N}\p{M}]+)/u;
const BEYOND_ASCII = /[^\0-\x7f]/;
/** Scripts that are written without spaces, where a term may start anywhere. */
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/u;
/** Letters whose accent Unicode does not split off. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ı: 'i',
};

function fold(word: string): string {
  if (!BEYOND_ASCII.test(word)) return word.toLowerCase();
  const bare = word.toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '');
  return bare.replace(/[øłđßæœı]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

function markWord(word: string, terms: string[]): Part[] {
  const inner = terms.find((term) => word.includes(term) && UNSPACED.test(term));
  if (!inner) return [{ text: word, matches: terms.some((term) => fold(word).startsWith(fold(term))) }];
  return word
    .split(inner)
    .flatMap((text) => [{ text: inner, matches: true }, ...markWord(text, terms)])
    .slice(1);
}

/** Splits text so that the words that start with a search term stand apart. */
export function markTerms(text: string, terms: string[]): Part[] {
  const mayHave = (term: string): boolean => BEYOND_ASCII.test(text) || fold(text).includes(fold(term));
  if (!terms.some(mayHave)) return [{ text, matches: false }];
  const parts: Part[] = [];
  for (const part of text.split(WORD).flatMap((word) => markWord(word, terms))) {
    const last = parts.at(-1);
    if (last?.matches === part.matches) last.text += part.text;
    else if (part.text) parts.push(part);
  }
  return parts;
}
