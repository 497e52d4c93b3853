import { countUnfinishedChangeSets } from '../library/projects/changed.ts';
import { countSegments } from '../library/search/segments.ts';
import type { Session } from './session.ts';

/** FTS5 merges no fewer at a time. */
const FEWEST_NEW_SEGMENTS = 4;
/** The user's next change would have to wait for a turn, so it does not follow theirs at once. */
const QUIET_MS = 2000;

/** Has the search index merged, a turn at a time, while no job runs and nothing changes. */
export class IndexUpkeep {
  readonly #session: Session;
  /** What was found when nothing was left to merge. */
  #tidy: { segments: number; revision?: number } = { segments: FEWEST_NEW_SEGMENTS };
  #isMerging = false;
  #seen = { revision: -1, at: 0 };

  constructor(session: Session) {
    this.#session = session;
  }

  async look(): Promise<void> {
    const { library, context } = this.#session;
    const revision = library.revision();
    if (revision !== this.#seen.revision) this.#seen = { revision, at: performance.now() };
    if (this.#isMerging || revision === this.#tidy.revision || performance.now() - this.#seen.at < QUIET_MS)
      return;
    if (context.isClosing || context.jobs.list().length > 0 || countUnfinishedChangeSets(library) > 0) return;
    const segments = countSegments(library);
    if (segments < this.#tidy.segments + FEWEST_NEW_SEGMENTS) {
      this.#tidy = { segments: Math.min(segments, this.#tidy.segments), revision };
      return;
    }
    this.#isMerging = true;
    const isTidy = await context.tasks.run('mergeSearchIndex', null).finally(() => (this.#isMerging = false));
    if (isTidy && !context.isClosing) this.#tidy = { segments: countSegments(library), revision };
  }
}
