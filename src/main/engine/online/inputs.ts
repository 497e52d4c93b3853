import { MOST_IDENTIFIERS, type Failure } from '../../../common/api/sources.ts';
import { CarrelError } from '../../../common/errors.ts';
import {
  reasonFor,
  type FetchedWork,
  type NotFound,
  type Unanswered,
} from '../../sources/resolving/answer.ts';
import type { Resolver, ResolveOptions } from '../../sources/resolving/resolver.ts';
import { spell, type Wanted } from '../../sources/resolving/spellings.ts';
import type { JobControl } from '../jobs.ts';
import type { Session } from '../session.ts';

/** One thing that the user asked for. It has no `id` if it leads to no work. */
export interface Asked {
  input: string;
  id?: Wanted;
  /** Why not, if it is an identifier all the same. */
  failure?: NotFound | Unanswered;
}

const NO_IDENTIFIER = 'This holds no DOI, arXiv id, PMID, ISBN, link or other identifier.';
const FILE_NAME = /\.(?:pdf|bib|ris|nbib|enw|json|xml|csv)$/i;
const NAMES_A_FILE = 'This is the name of a file, not an identifier. Import it instead.';
const LONGEST_TEXT = 2_000_000;
const LONGEST_QUOTE = 80;

function mentionedIn(inputs: string[], resolver: Resolver): Asked[] {
  if (inputs.reduce((sum, { length }) => sum + length, 0) > LONGEST_TEXT) {
    throw new CarrelError('too-large', 'The text is over the limit of 2 million characters. Split it.');
  }
  const asked = inputs.flatMap((input): Asked[] => {
    const { mentions, otherLines, isList } = resolver.mentionsIn(input);
    const quote = (text: string): Asked => ({ input: text.trim().slice(0, LONGEST_QUOTE) });
    if (mentions.length === 0) return [quote(input)];
    if (mentions.length === 1 && isList && !input.includes('\n')) return [{ input, id: mentions[0]?.id }];
    // In a list, a line without an identifier is a slip. In prose it is only prose.
    const slips = otherLines.filter((line) => !/\s/.test(line) && /\d/.test(line));
    return [...mentions.map(({ text, id }) => ({ input: text, id })), ...slips.map(quote)];
  });
  if (asked.length <= MOST_IDENTIFIERS) return asked;
  throw new CarrelError('too-large', `Carrel looks up at most ${MOST_IDENTIFIERS} identifiers at once.`);
}

/** The works that the inputs name. A person's identifier stands for all of theirs. */
export async function askedIn(session: Session, inputs: string[], refresh: boolean): Promise<Asked[]> {
  const resolver = await (await session.online()).resolver();
  const mentioned = mentionedIn(inputs, resolver);
  return session.context.jobs.run('Looking up', async ({ signal }) => {
    const asked: Asked[] = [];
    for (const { input, id } of mentioned) {
      const oeuvre = id && (await resolver.worksOf(id, { signal, refresh }));
      if (!oeuvre) asked.push({ input, id });
      else if (oeuvre.status !== 'found') asked.push({ input, failure: oeuvre });
      else asked.push(...oeuvre.works.map((work, index) => listed(work, `${input}, work ${index + 1}`)));
    }
    return asked;
  });
}

function listed(work: FetchedWork, place: string): Asked {
  const [id] = work.ids;
  return { input: id ? spell(id) : place, id: { ...(id ?? { scheme: 'listed', value: place }), work } };
}

/** For what has no `id`. */
export function failureOf({ failure, input }: Asked): { status: Failure; message: string } {
  return failure
    ? { status: failure.status, message: reasonFor(failure) }
    : { status: 'not-an-identifier', message: FILE_NAME.test(input) ? NAMES_A_FILE : NO_IDENTIFIER };
}

/** Lets a job follow and cancel the resolver's work. */
export function reportingTo({ signal, report }: JobControl, message: string): ResolveOptions {
  return { signal, onProgress: (done, total) => report({ message, fraction: done / total }) };
}
