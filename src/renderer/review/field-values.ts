const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '{': '\\textbraceleft{}',
  '}': '\\textbraceright{}',
};
const LIGATURE = /[\ufb00-\ufb06]/g;
/** Affiliation marks: figures and daggers. */
const NAME_MARKS = /[\p{N}*∗†‡§¶✉]+/gu;
const NAME_SUFFIX = /^(?:[JS]r\.?|II|III|IV)$/;
const INITIALS = /^(?:\p{Lu}\.[ -]?)+$/u;

/** Joins the lines of a page, and the words that they broke. */
function asOneLine(text: string): string {
  return text
    .replace(LIGATURE, (ligature) => ligature.normalize('NFKC'))
    .replace(/(?<=\p{Ll})[-\u00ad]\n(?=\p{Ll})/gu, '')
    .replace(/(?<=\S-)\n/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize('NFC')
    .trim();
}

function asLatex(text: string): string {
  return text.replace(/[\\~^{}&%$#_]/g, (character) => ESCAPES[character] ?? `\\${character}`);
}

function plain(text: string): string {
  return asLatex(asOneLine(text));
}

/** Braces keep a style from lowering the capitals of "DNA" and "LaTeX". */
function title(text: string): string {
  const source = plain(text).replace(/[*∗†‡]+$/, '');
  if (!/\p{Ll}/u.test(source)) return source;
  return source.replace(/[\p{L}\p{N}]+/gu, (word) => (/.\p{Lu}/u.test(word) ? `{${word}}` : word));
}

/** Adds a piece of a list to the name before it, where it is that name's suffix or given names. */
function withPiece(names: string[], piece: string): string[] {
  const last = names.at(-1);
  if (last === undefined || last.includes(',')) return [...names, piece];
  if (NAME_SUFFIX.test(piece)) return names.with(-1, last.replace(/^(.*) (\S+)$/, `$2, ${piece}, $1`));
  // OCR often takes the full stop of an initial for a comma.
  if (/ \p{Lu}$/u.test(last) && /^\p{Lu}\p{Ll}\S*$/u.test(piece)) return names.with(-1, `${last}. ${piece}`);
  const isGiven = INITIALS.test(piece) || !last.includes(' ');
  return isGiven ? names.with(-1, `${last}, ${piece}`) : [...names, piece];
}

function people(text: string): string {
  const list = text.replace(/^\s*by\s/i, '').replace(NAME_MARKS, ';');
  const names = list.split(/[;·•|\n&、]|(?<!\S)(?:and|AND|und)(?!\S)/).flatMap((group) =>
    group
      .split(',')
      .map(plain)
      // A lone small letter is an affiliation mark too.
      .map((piece) => piece.replace(/(?:^| )[a-z]$/, ''))
      .filter(Boolean)
      .reduce(withPiece, []),
  );
  return names.join(' and ');
}

function year(text: string): string {
  return /(?<!\d)(?:1[4-9]|20)\d\d(?!\d)/.exec(text)?.[0] ?? '';
}

function doi(text: string): string {
  const found = /10\.\d{4,9}\/\S+/.exec(text.replace(/(?<=[-./_])\n/g, ''))?.[0] ?? '';
  const bare = found.replace(/[.,;]$/, '');
  return bare.includes('(') ? bare : bare.replace(/\)$/, '');
}

function pages(text: string): string {
  return plain(text)
    .replace(/^(?:pp?\.|pages?) ?/i, '')
    .replace(/ ?[-–—]+ ?/, '--');
}

/** Fields that are not LaTeX. */
function verbatim(text: string): string {
  return text.replace(/[\s{}]/g, '');
}

const READERS: ReadonlyMap<string, (text: string) => string> = new Map([
  ['title', title],
  ['author', people],
  ['editor', people],
  ['year', year],
  ['doi', doi],
  ['pages', pages],
  ['url', verbatim],
  ['eprint', verbatim],
]);

/** The LaTeX source for text that was selected on a page. Empty if it holds nothing that suits the field. */
export function fieldValueOf(field: string, text: string): string {
  return (READERS.get(field) ?? plain)(text);
}
