import { isJoiningWord } from './evaluate.ts';
import { byCountOfSets, type IdSet } from './id-set.ts';
import type { IdSets } from './id-sets.ts';
import { lengthOf, toMatch, type Term } from './query.ts';
import { isInTitle } from './titles.ts';
import { wordsOf } from './words.ts';

/** So many of the best matches are looked at closely. The rest keep the order of their rough scores. */
const CLOSELY_RANKED = 300;
const SHORTEST_WHOLE_WORD = 3;
/** One letter starts a word in most titles, which is slow to find out and says little. */
const SINGLE_LETTER = /^[a-z]$/;
/** The rough order needs no more terms than this, and each costs two searches of the index. */
const MOST_ROUGH_TERMS = 4;
/** So many words in a row are a quotation, and not a chance. */
const SHORTEST_QUOTATION = 4;

/** What a word earns where it is found. The start of a word earns `PREFIX_SHARE` of that. */
const WORTH = { firstAuthor: 9, title: 8, year: 8, key: 8, author: 7, venue: 3, otherField: 2 };
const PREFIX_SHARE = 0.7;
const BONUS = { titleCovered: 4, titleStart: 1, wordInTitlePhrase: 2, wordInTextPhrase: 1, wordQuoted: 5 };

interface Listed {
  key: string;
  title: string | null;
  people: string | null;
  year: number | null;
  venue: string | null;
}

/** What is asked for, and where it was found. */
interface Question {
  words: { word: string; isInMetadata: (id: number, listed: Listed) => boolean }[];
  phrase: string;
  /** The references with all the words in a row in a document. */
  quoting: IdSet;
}

/** Best first; equals keep their order. `terms` are the textual ones that the query asks for. */
export function rank(sets: IdSets, ids: number[], terms: Term[]): number[] {
  if (terms.length === 0 || ids.length < 2) return ids;
  const question = questionOf(sets, terms);
  const ordered = ids.length > CLOSELY_RANKED ? roughlyRanked(sets, ids, terms, question) : [...ids];
  const best = ordered.slice(0, CLOSELY_RANKED).map((id) => {
    const listed = sets.library.sql.row<Listed>(
      'SELECT key, title, people, year, venue FROM listing WHERE id = ?',
      id,
    );
    return { id, score: listed ? closeScore(id, listed, question) : 0 };
  });
  best.sort((a, b) => b.score - a.score).forEach(({ id }, index) => (ordered[index] = id));
  return ordered;
}

function questionOf(sets: IdSets, terms: Term[]): Question {
  const all = terms.flatMap((term) => term.words);
  const words = meaningful(terms).flatMap((term) => {
    let inMetadata: IdSet | undefined;
    const isInMetadata = (id: number, { title }: Listed): boolean =>
      term.field !== 'text' &&
      (isInTitle(term, title) || (inMetadata ??= sets.inMetadataOrTags(term))[id] === 1);
    return term.words.map((word) => ({ word, isInMetadata }));
  });
  const quoting = terms.length > 1 ? sets.inDocuments(toMatch({ words: all, isExact: true })) : sets.of([]);
  return { words, phrase: all.join(' '), quoting };
}

function meaningful(terms: Term[]): Term[] {
  const others = terms.filter((term) => !isJoiningWord(term));
  return others.length > 0 ? others : terms;
}

/** By what the index alone can tell, which is quick for any number of matches. */
function roughlyRanked(sets: IdSets, ids: number[], terms: Term[], { quoting }: Question): number[] {
  const longest = meaningful(terms).toSorted((one, other) => lengthOf(other) - lengthOf(one));
  const evidence = longest.slice(0, MOST_ROUGH_TERMS).flatMap((term) => {
    if (SINGLE_LETTER.test(term.words.join(''))) return [sets.inMetadataOrTags(term), quoting];
    const isLong = lengthOf(term) >= SHORTEST_WHOLE_WORD;
    const prominent = sets.inMetadata(toMatch(term, 'key title people year'));
    const whole = isLong
      ? [sets.inMetadata(toMatch({ ...term, isExact: true }, 'key title firstAuthor year'))]
      : [];
    return [sets.inMetadataOrTags(term), prominent, prominent, ...whole, quoting];
  });
  return byCountOfSets(ids, evidence);
}

function closeScore(id: number, listed: Listed, { words, phrase, quoting }: Question): number {
  const title = listed.title?.split(' ') ?? [];
  const [first = '', ...others] = listed.people?.split('\n') ?? [];
  const places: [own: string[], worth: number][] = [
    [wordsOf(first), WORTH.firstAuthor],
    [title, WORTH.title],
    [[String(listed.year ?? '')], WORTH.year],
    [wordsOf(listed.key), WORTH.key],
    [wordsOf(others.join(' ')), WORTH.author],
    [listed.venue?.split(' ') ?? [], WORTH.venue],
  ];
  let score = 0;
  for (const { word, isInMetadata } of words) {
    if (isInMetadata(id, listed))
      score += Math.max(WORTH.otherField, ...places.map(([own, worth]) => worth * shareOf(word, own)));
  }
  const covered = title.filter((own) => words.some(({ word }) => own.startsWith(word))).length;
  const place = ` ${listed.title ?? ''}`.indexOf(` ${phrase}`);
  score += (BONUS.titleCovered * covered) / Math.max(1, title.length) + (place === 0 ? BONUS.titleStart : 0);
  if (place >= 0 && words.length > 1) score += words.length * BONUS.wordInTitlePhrase;
  if (!quoting[id]) return score;
  return (
    score + words.length * (words.length < SHORTEST_QUOTATION ? BONUS.wordInTextPhrase : BONUS.wordQuoted)
  );
}

function shareOf(word: string, own: string[]): number {
  if (own.includes(word)) return 1;
  return own.some((each) => each.startsWith(word)) ? PREFIX_SHARE : 0;
}
