import { evaluate, isJoiningWord, isTextual } from './evaluate.ts';
import { intersection, sizeOf, type IdSet } from './id-set.ts';
import type { IdSets } from './id-sets.ts';
import { isKnownWord, type NearWord, type Vocabulary } from './near-words.ts';
import { clausesOf, parseQuery, toMatch, type Query, type Term } from './query.ts';

/** Shorter words are all near one another, unless other words narrow the choice. */
const SHORTEST_ALONE = 4;
const SHORTEST_IN_COMPANY = 3;
const SHORTEST_WITH_TWO_SLIPS = 7;
const LONGEST_WORD = 40;
/** With more unknown words than this, the text is about something that the library lacks. */
const MOST_MISSPELT = 3;
const MOST_SUSPECTS = 6;
const MOST_CANDIDATES = 60;
/** A slip in a number makes another number, and one in an identifier names another work. */
const SPELT_WORD = /^\p{L}+$/u;
const MAIN_COLUMNS = 'title people';

/** One word of a term that may be wrong. */
interface Suspect {
  term: Term;
  index: number;
  word: string;
  /** The references that the rest of the query leaves. */
  context: IdSet;
}

interface Mending {
  suspect: Suspect;
  /** The term with the word put right. */
  mended: Term;
}

/** Ways to look for what was meant, the likeliest first. */
const ATTEMPTS: readonly { vocabulary: Vocabulary; most: number }[] = [
  { vocabulary: 'referenceWord', most: 1 },
  { vocabulary: 'referenceWord', most: 2 },
  { vocabulary: 'pageWord', most: 1 },
];

/** For a query that finds nothing `within`: the nearest spelling of it that finds something, if there is one. */
export function respell(sets: IdSets, text: string, within: IdSet): string | undefined {
  let current = text;
  for (let round = 0; round < MOST_MISSPELT; round++) {
    const mending = bestMending(sets, suspectsIn(sets, clausesOf(parseQuery(current)), within));
    if (!mending) return undefined;
    current = rewritten(current, mending.mended);
    const query = parseQuery(current);
    if (query && intersection(evaluate(sets, query), within).includes(1)) return current;
  }
  return undefined;
}

/** The words of the first term that matches nothing. Where each term matches something, any may be the wrong word. */
function suspectsIn(sets: IdSets, all: Query[], within: IdSet): Suspect[] {
  const clauses = all.filter((clause) => !isJoiningWord(clause));
  const matches = clauses.map((clause) => ({ clause, set: evaluate(sets, clause) }));
  const [fruitless, ...others] = matches.filter(({ set }) => !set.includes(1));
  if (others.length >= MOST_MISSPELT) return [];
  const shortest = clauses.length > 1 ? SHORTEST_IN_COMPANY : SHORTEST_ALONE;
  const suspects = (fruitless ? [fruitless] : matches).flatMap(({ clause }) => {
    const rest = matches.filter((other) => other.clause !== clause && !others.includes(other));
    const context = rest.map(({ set }) => set).reduce(intersection, within);
    const terms = clause.kind === 'or' ? clause.parts : [clause];
    return context.includes(1) ? terms.filter(isSpeltTerm).flatMap((term) => wordsIn(term, context)) : [];
  });
  return suspects
    .filter(({ word }) => word.length >= shortest && word.length <= LONGEST_WORD)
    .slice(0, MOST_SUSPECTS);
}

function isSpeltTerm(part: Query): part is Term {
  return part.kind === 'term' && isTextual(part) && part.words.every((word) => SPELT_WORD.test(word));
}

function wordsIn(term: Term, context: IdSet): Suspect[] {
  return term.words.map((word, index) => ({ term, index, word, context }));
}

function bestMending(sets: IdSets, suspects: Suspect[]): Mending | undefined {
  for (const { vocabulary, most } of ATTEMPTS) {
    const candidates = suspects
      .filter(({ word }) => most === 1 || word.length >= SHORTEST_WITH_TWO_SLIPS)
      .flatMap((suspect) =>
        candidatesFor(sets, suspect.word, vocabulary, most).map((near) => ({ suspect, near })),
      );
    const whole = candidates.filter(({ near }) => near.isWhole);
    // The start of a word will do only for one that is still being typed, and was not simply typed too far.
    const starts = candidates.filter(
      ({ near, suspect }) => !near.isWhole && most === 1 && mayGoOn(suspect, near),
    );
    const best = likeliest(sets, whole) ?? likeliest(sets, starts);
    if (best) return best;
  }
  return undefined;
}

function mayGoOn({ term, index, word }: Suspect, { text }: NearWord): boolean {
  return (
    !term.isExact && index === term.words.length - 1 && word.length > SHORTEST_ALONE && !word.startsWith(text)
  );
}

/** A missing space is a slip too. */
function candidatesFor(sets: IdSets, word: string, vocabulary: Vocabulary, most: number): NearWord[] {
  const inTags = vocabulary === 'referenceWord' ? sets.tagWords.near(word, most) : [];
  const near = [...sets.nearWords(vocabulary, word, most), ...inTags].filter(
    ({ text, distance }) => distance === most && text.length >= SHORTEST_IN_COMPANY && SPELT_WORD.test(text),
  );
  if (most > 1 || vocabulary !== 'referenceWord') return near;
  const splits = Array.from(word.slice(1), (_, index) => [word.slice(0, index + 1), word.slice(index + 1)])
    .filter((parts) => parts.every((part) => isKnownWord(sets.library, part)))
    .map((parts) => ({ text: parts.join(' '), distance: 1, isWhole: true }));
  return [...splits, ...near];
}

/** The word that most titles and names have, among what the rest of the query leaves. Other matches break ties. */
function likeliest(sets: IdSets, candidates: { suspect: Suspect; near: NearWord }[]): Mending | undefined {
  const scored = candidates.slice(0, MOST_CANDIDATES).flatMap(({ suspect, near }) => {
    const { term, index, context } = suspect;
    const mended = { ...term, words: term.words.toSpliced(index, 1, ...near.text.split(' ')) };
    const probe = { ...mended, isExact: term.isExact || (near.isWhole && index === term.words.length - 1) };
    const found = intersection(evaluate(sets, probe), context);
    if (!found.includes(1)) return [];
    const prominent = intersection(found, sets.inMetadata(toMatch(probe, MAIN_COLUMNS)));
    return [{ suspect, mended, prominent: sizeOf(prominent), count: sizeOf(found) }];
  });
  return scored.sort((one, other) => other.prominent - one.prominent || other.count - one.count)[0];
}

function rewritten(text: string, { words, isExact, valueStart, end }: Term): string {
  const value = isExact ? `"${words.join(' ')}"` : words.join('-');
  return text.slice(0, valueStart) + value + text.slice(end);
}
