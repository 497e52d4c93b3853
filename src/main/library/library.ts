import { setTimeout as sleep } from 'node:timers/promises';
import { Batch, SLICE_MS } from './batch.ts';
import type { Connection } from './connection.ts';
import { reindex } from './indexing.ts';
import { StaleReferences } from './staleness.ts';

/** How many times longer the longest batch is than the first. */
const BATCH_GROWTH = 8;
/** Long enough for a writer that is waiting to take its turn. */
const GAP_MS = 2;
/**
 * Indexing is much of a batch's work, so it is done as the batch goes, to be counted in its time. It is quicker for
 * many references at once, so a longer batch lets more go stale.
 */
const FEWEST_STALE = 100;
const STALE_PER_MS = 0.5;

/** It may throw, to stop the work. */
export type OnProgress = (done: number, total: number) => void;

/** An open library. The functions of this folder take one, and hold all the SQL. */
export class Library {
  readonly folder: string;
  readonly sql: Connection;
  readonly stale = new StaleReferences();
  readonly #longestBatchMs: number;

  /** Longer batches save commits, but keep the thread from doing anything else. */
  constructor(folder: string, sql: Connection, longestBatchMs: number = SLICE_MS) {
    this.folder = folder;
    this.sql = sql;
    this.#longestBatchMs = longestBatchMs;
  }

  /** The derived tables are brought up to date before the commit. */
  transaction<Result>(work: () => Result): Result {
    if (this.sql.inTransaction) return work();
    try {
      return this.sql.transaction(() => {
        const result = work();
        this.#refreshIndexes();
        return result;
      });
    } finally {
      this.stale.take();
    }
  }

  /**
   * Applies `work` to each item in several transactions, with pauses in which others can read and write.
   * While nobody else wants to write, they grow: each commit writes most pages of most indexes again.
   */
  async inBatches<Item>(
    items: readonly Item[],
    work: (item: Item) => void,
    onProgress?: OnProgress,
  ): Promise<void> {
    const shortestMs = Math.max(SLICE_MS, this.#longestBatchMs / BATCH_GROWTH);
    let [done, lengthMs] = [0, shortestMs];
    while (done < items.length) {
      if (done > 0) await sleep(GAP_MS);
      const batch = new Batch(this.folder, lengthMs, () => onProgress?.(done, items.length));
      const mostStale = Math.max(FEWEST_STALE, STALE_PER_MS * lengthMs);
      this.transaction(() => {
        do {
          work(items[done++] as Item);
          if (this.stale.size >= mostStale) this.#refreshIndexes();
        } while (done < items.length && batch.mayGoOn());
      });
      batch.throwIfInterrupted();
      onProgress?.(done, items.length);
      lengthMs = batch.hasGivenWay ? shortestMs : Math.min(this.#longestBatchMs, 2 * lengthMs);
    }
  }

  /** Grows with every change to the user's data. */
  revision(): number {
    return this.sql.value<number>("SELECT seq FROM sqlite_sequence WHERE name = 'change'") ?? 0;
  }

  /** Tells whoever holds something read from the derived tables that they have changed by themselves. */
  advanceRevision(): void {
    this.transaction(() => this.sql.run("UPDATE sqlite_sequence SET seq = seq + 1 WHERE name = 'change'"));
  }

  /** Also differs after a change to settings, sync state or page text. */
  version(): string {
    return this.sql.version();
  }

  close(): void {
    this.sql.close();
  }

  #refreshIndexes(): void {
    reindex(this, this.stale.take());
  }
}
