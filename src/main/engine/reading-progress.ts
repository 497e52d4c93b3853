import type { Progress } from '../../common/events.ts';

/** How far one job has come with the documents that it was given, of which it reads several at once. */
export class ReadingProgress {
  /** Of each unfinished document, by its hash. */
  readonly #shares = new Map<string, number>();
  #finished = 0;

  get isFinished(): boolean {
    return this.#shares.size === 0;
  }

  add(hash: string): void {
    this.#shares.set(hash, 0);
  }

  finish(hash: string): void {
    this.#shares.delete(hash);
    this.#finished++;
  }

  /** The bar is of all the documents, so with several the words count them too. */
  advance(hash: string, place: string, share: number): Progress {
    this.#shares.set(hash, share);
    const count = this.#finished + this.#shares.size;
    const done = this.#shares.values().reduce((sum, each) => sum + each, this.#finished);
    const tally = count > 1 ? ` (${this.#finished} of ${count} documents read)` : '';
    return { message: `Reading ${place}${tally}`, fraction: done / count };
  }
}
