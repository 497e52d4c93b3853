import { FIRST_AUTHOR, isOperator, LONGEST_QUERY } from '../../../common/search-operators.ts';
import { latexToText } from '../../reference/latex/to-text.ts';
import { wordsOf } from './words.ts';

/** Words that stand together, in one field if it is named. */
export interface Term {
  kind: 'term';
  field: string | undefined;
  /** As typed, without quotation marks. */
  text: string;
  words: string[];
  /** It was quoted, so its last word is whole and not a prefix. */
  isExact: boolean;
  /** It was written `field=value`, so it is all of a value and not some of its words. */
  isWhole: boolean;
  /** Where it stands in the query: from `start`, with its value from `valueStart`, up to `end`. */
  start: number;
  valueStart: number;
  end: number;
}

export type Query = Term | { kind: 'and' | 'or'; parts: Query[] } | { kind: 'not'; part: Query };

/** A pasted paragraph is searched by its start. */
const MOST_TOKENS = 64;

const PREFIX = String.raw`\^(?:author:)?|[a-z][\w-]*[:=](?=[^\s)])`;
const PHRASE = String.raw`["“”„](?<phrase>(?:\\[^]|[^"“”])*)(?<closed>["“”])?`;
/** A word may hold brackets of its own, and a LaTeX accent that is written with a space. */
const WORD = String.raw`(?<word>(?:\([^\s()]*\)|\\[cdhkruv] (?=[a-z])|[^\s)])+)`;
const TOKEN = new RegExp(
  String.raw`\)|(?<sign>-?)(?<prefix>${PREFIX})?(?:(?<group>\()|${PHRASE}|${WORD})`,
  'giu',
);

/** What a prefix says of the term after it, or of every term in the brackets after it. */
type Scope = Pick<Term, 'field' | 'isWhole'>;
type Token = ({ kind: 'open' } & Scope) | { kind: 'close' | 'either' | 'without' } | Term;

const SIGNS: ReadonlyMap<string, Token[]> = new Map<string, Token[]>([
  [')', [{ kind: 'close' }]],
  ['OR', [{ kind: 'either' }]],
  ['|', [{ kind: 'either' }]],
  ['NOT', [{ kind: 'without' }]],
  ['AND', []],
]);
const EVERYWHERE: Scope = { field: undefined, isWhole: false };

/** Any text is a query: what is half typed counts for what it is so far. Undefined if it asks for nothing. */
export function parseQuery(text: string): Query | undefined {
  const matches = [...text.slice(0, LONGEST_QUERY).matchAll(TOKEN)];
  const tokens = matches.flatMap(toTokens).slice(0, MOST_TOKENS).reverse();
  const parts: Query[] = [];
  // A stray closing bracket ends a group that never began.
  while (tokens.length > 0) parts.push(...parseGroup(tokens, EVERYWHERE));
  return combine('and', parts)[0];
}

function toTokens(match: RegExpExecArray): Token[] {
  const known = SIGNS.get(match[0]);
  if (known) return known;
  const { sign = '', prefix = '', group, phrase, closed, word } = match.groups ?? {};
  const negation: Token[] = sign ? [{ kind: 'without' }] : [];
  const scope = scopeOf(prefix);
  if (group) return [...negation, { kind: 'open', ...scope }];
  const text = phrase ?? word ?? '';
  const words = wordsOf(readText(text));
  // A tag's name may be all symbols.
  if (words.length === 0 && (scope.field !== 'tag' || text.trim() === '')) return [];
  if (!prefix && word && /[:=]$/.test(word) && isOperator(word.slice(0, -1))) return [];
  const start = match.index + sign.length;
  const place = { start, valueStart: start + prefix.length, end: match.index + match[0].length };
  return [...negation, { kind: 'term', ...scope, text, words, isExact: closed !== undefined, ...place }];
}

function scopeOf(prefix: string): Scope {
  if (prefix.startsWith(FIRST_AUTHOR)) return { field: FIRST_AUTHOR, isWhole: false };
  return { field: prefix.slice(0, -1).toLowerCase() || undefined, isWhole: prefix.endsWith('=') };
}

/** Takes tokens off the end of the list up to a closing bracket. `OR` binds its two neighbours. */
function parseGroup(tokens: Token[], scope: Scope): Query[] {
  const alternatives: Query[][] = [];
  let pending = new Set<Token['kind']>();
  for (let token = tokens.pop(); token && token.kind !== 'close'; token = tokens.pop()) {
    if (token.kind !== 'open' && token.kind !== 'term') {
      pending.add(token.kind);
      continue;
    }
    const { field, isWhole } = token.field === undefined ? scope : token;
    const found =
      token.kind === 'open' ? parseGroup(tokens, { field, isWhole }) : [{ ...token, field, isWhole }];
    const parts = pending.has('without') ? found.map((part): Query => ({ kind: 'not', part })) : found;
    const previous = pending.has('either') ? alternatives.at(-1) : undefined;
    if (previous) previous.push(...parts);
    else alternatives.push(parts);
    pending = new Set();
  }
  return combine(
    'and',
    alternatives.flatMap((parts) => combine('or', parts)),
  );
}

function combine(kind: 'and' | 'or', parts: Query[]): Query[] {
  return parts.length > 1 ? [{ kind, parts }] : parts;
}

/** The terms that a match has, as opposed to those that it must lack. */
export function wantedTerms(query: Query): Term[] {
  if (query.kind === 'term') return [query];
  return query.kind === 'not' ? [] : query.parts.flatMap(wantedTerms);
}

export function lengthOf({ words }: Term): number {
  return words.join('').length;
}

/** The parts of which every one must hold. */
export function clausesOf(query: Query | undefined): Query[] {
  if (!query) return [];
  return query.kind === 'and' ? query.parts.flatMap(clausesOf) : [query];
}

/** A value as it has to be typed after the field's name. In a reference's own text, `\"` would be an accent. */
export function quoted(field: string, value: string): string {
  if (/^[\p{L}\p{N}\p{M}-]+$/u.test(value)) return value;
  const isText = field === 'author' || field === 'venue';
  return `"${isText ? value.replace(/["“”\\{}]/g, "'") : value.replace(/["“”\\]/g, '\\$&')}"`;
}

/** What was typed may be LaTeX. */
export function readText(text: string): string {
  return /[\\{]/.test(text) ? latexToText(text) : text;
}

/** The opposite of `quoted`, for a name that is no LaTeX. */
export function literalText({ text }: Term): string {
  return text.replace(/\\(["“”\\])/g, '$1');
}

/** The term in the syntax of FTS5. Its words are letters and digits alone, so nothing needs escaping. */
export function toMatch({ words, isExact }: Pick<Term, 'words' | 'isExact'>, columns?: string): string {
  return `${columns ? `{${columns}} : ` : ''}"${words.join(' ')}"${isExact ? '' : ' *'}`;
}

/** The parts of a name may come in either order, as initials, or with a middle name left out. */
export function toNameMatch({ words, isExact }: Term, column: string): string {
  const parts = words.map((word, index) =>
    toMatch({ words: [word], isExact: word.length > 1 && (isExact || index < words.length - 1) }),
  );
  return `{${column}} : NEAR(${parts.join(' ')}, ${words.length - 1})`;
}
