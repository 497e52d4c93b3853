import { countUnchecked } from '../../library/duplicates/queue.ts';
import type { Library } from '../../library/library.ts';
import { countUnfinishedChangeSets } from '../../library/projects/changed.ts';
import type { Context } from '../context.ts';
import { FEWEST_IN_BULK } from '../tasks/workload.ts';

/** Fewer references than this are checked in a moment, which is not worth a line in the status bar. */
const FEWEST_FOR_A_JOB = 200;

/** Keeps a library's groups of duplicates up to date, with one scan at a time. */
export class DuplicateChecker {
  readonly #context: Context;
  readonly #library: Library;
  #scanning: Promise<boolean> | undefined;
  /** The revision at which a background scan last began. One that was cancelled waits for the next change. */
  #triedAt: number | undefined;

  constructor(context: Context, library: Library) {
    this.#context = context;
    this.#library = library;
  }

  get isFarBehind(): boolean {
    return countUnchecked(this.#library, FEWEST_FOR_A_JOB) >= FEWEST_FOR_A_JOB;
  }

  /** Settles once every change made so far has been checked. */
  async catchUp(): Promise<void> {
    // A scan that is under way may have begun before the last change.
    await this.#scanning;
    while (!(await this.#shareScan(false)));
  }

  /** Checks what has arrived, but not in the middle of an import, which it would slow down. */
  async checkArrivals(): Promise<void> {
    const revision = this.#library.revision();
    if (this.#scanning || revision === this.#triedAt || countUnfinishedChangeSets(this.#library) > 0) return;
    this.#triedAt = revision;
    if (!(await this.#shareScan(true))) this.#triedAt = undefined;
  }

  /** False if the scan gave way. */
  #shareScan(givesWay: boolean): Promise<boolean> {
    return (this.#scanning ??= this.#scan(givesWay).finally(() => (this.#scanning = undefined)));
  }

  async #scan(givesWay: boolean): Promise<boolean> {
    const { jobs, tasks, isClosing } = this.#context;
    const count = isClosing ? 0 : countUnchecked(this.#library, FEWEST_IN_BULK);
    if (count === 0) return true;
    const request = { count, givesWay };
    if (count < FEWEST_FOR_A_JOB) return await tasks.run('scanForDuplicates', request);
    return await jobs.run('Looking for duplicates', (job) => tasks.run('scanForDuplicates', request, job));
  }
}
