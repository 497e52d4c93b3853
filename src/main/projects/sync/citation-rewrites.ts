import { CarrelError } from '../../../common/errors.ts';
import type { LoggedStep } from '../../library/projects/log.ts';
import { planRewrites, type Rewrite } from '../manuscript/rewrite.ts';
import type { Citation } from '../manuscript/scan.ts';
import type { Pair } from './pairing.ts';
import type { SyncRun } from './run.ts';

interface CitationRewrites {
  rewrites: Rewrite[];
  /** To be logged once the documents are written. */
  steps: LoggedStep[];
  /** What an undo leaves as it is. */
  kept: string[];
}

/** The entries whose new key is another's, or is about to be. They keep theirs, and only their citations change. */
export function supersededPairs({ request, pairs }: SyncRun): Set<Pair> {
  if (!request.renames) return new Set();
  const renames = new Map(request.renames);
  const byKey = new Map(pairs.map((pair) => [pair.link.key, pair]));
  const holders = new Map([...byKey].filter(([key]) => !renames.has(key)));
  const superseded = new Set<Pair>();
  for (const [from, to] of renames) {
    const [pair, holder] = [byKey.get(from), holders.get(to)];
    if (!pair) continue;
    if (!holder) holders.set(to, pair);
    else if (holder.link.referenceId === pair.link.referenceId) superseded.add(pair);
    else
      throw new CarrelError(
        'conflict',
        `The key “${to}” now belongs to another entry, so nothing was renamed.`,
      );
  }
  return superseded;
}

/** What the request changes in the documents. */
export function planCitationRewrites(run: SyncRun, superseded: Set<Pair>): CitationRewrites {
  const { manuscript } = run.survey;
  const renames = new Map(run.request.renames);
  const { exceptions, kept } = partedAgain(run);
  const steps = Array.from(superseded, ({ link }): LoggedStep => {
    const to = renames.get(link.key) ?? link.key;
    const both = manuscript.citations.filter(({ key }) => (renames.get(key) ?? key) === to);
    const indexes = both.flatMap(({ key }, index) => (key === link.key ? index : []));
    const joined = { indexes, count: both.length };
    return { side: 'file', action: 'renamed', key: to, linkId: link.id, before: link.key, after: to, joined };
  });
  return { rewrites: planRewrites(manuscript, renames, exceptions), steps, kept };
}

/** Joined citations are known only by their places among the others, so none may have come or gone. */
function partedAgain({ request, survey }: SyncRun): { exceptions: Map<Citation, string>; kept: string[] } {
  const exceptions = new Map<Citation, string>();
  const kept: string[] = [];
  for (const { joined, key, before } of request.undo ?? []) {
    if (!joined || !before) continue;
    const both = survey.manuscript.citations.filter((citation) => citation.key === key);
    if (both.length !== joined.count) kept.push(`the citations of ${key}`);
    else
      for (const citation of joined.indexes.flatMap((index) => both[index] ?? []))
        exceptions.set(citation, before);
  }
  return { exceptions, kept };
}
