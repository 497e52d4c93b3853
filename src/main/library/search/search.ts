import { LONGEST_QUERY } from '../../../common/search-operators.ts';
import { parseIdentifier } from '../../reference/identifiers.ts';
import type { Library } from '../library.ts';
import { holdersOf, namedReference } from '../names.ts';
import { evaluate, isJoiningWord, isTextual } from './evaluate.ts';
import { among, complement, intersection, union } from './id-set.ts';
import type { IdSets } from './id-sets.ts';
import { parseQuery, wantedTerms, type Term } from './query.ts';
import { rank } from './ranking.ts';

export interface Found {
  ids: number[];
  /** The textual terms that were asked for. */
  terms: Term[];
  /** What was searched for instead, because the query as typed found nothing. */
  correction?: string;
}

/** `\cite[p. 3]{one,two}`, `@one` or `[@one]`, as copied from a manuscript. */
const CITATION = /^(?:\\\w*cite\w*\*?(?:\[[^\]]*\])*\{([^{}]+)\}|\[?@([^\s\]]+)\]?)$/;
/** A key such as `attention` is also a word, and the works that have the word still count. */
const PLAIN_WORD = /^(?:\p{L}+|\d{1,4})$/u;

/** Those of the candidates that the text asks for: best first, or else in their order. */
export function search(sets: IdSets, candidates: number[], text: string, bestFirst: boolean): Found {
  if (text.trim() === '') return { ids: candidates, terms: [] };
  const namedIds = text.length > LONGEST_QUERY ? [] : namedBy(sets.library, text.trim());
  const named = sets.of(namedIds);
  const exact = namedIds.length > 0 ? among(candidates, named) : [];
  if (exact.length > 0 && !PLAIN_WORD.test(text.trim())) return { ids: exact, terms: [] };
  const query = parseQuery(text);
  if (!query) return { ids: candidates, terms: [] };
  const matches = evaluate(sets, query);
  const asked = wantedTerms(query).filter(isTextual);
  const terms = asked.every(isJoiningWord) ? asked : asked.filter((term) => !isJoiningWord(term));
  if (!bestFirst) return { ids: among(candidates, union(matches, named)), terms };
  const others = among(candidates, exact.length > 0 ? intersection(matches, complement(named)) : matches);
  return { ids: exact.concat(rank(sets, others, asked)), terms };
}

function namedBy(library: Library, text: string): number[] {
  const [, cited, mentioned] = CITATION.exec(text) ?? [];
  const names = [text, ...((cited ?? mentioned)?.split(',') ?? [])];
  const identifier = parseIdentifier(text);
  return [
    ...names.flatMap((name) => namedReference(library, name.trim(), []) ?? []),
    ...(identifier ? holdersOf(library, identifier) : []),
  ];
}
