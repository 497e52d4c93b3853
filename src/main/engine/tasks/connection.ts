import type { Library } from '../../library/library.ts';

/** A task has its thread to itself. A longer batch would take too long to commit for a writer that is waiting. */
const LONGEST_BATCH_MS = 2400;
/** Holds most of the indexes of 100,000 references, all over which a batch writes. */
const LARGE_CACHE_KIBIBYTES = 64_000;

/** A thread's own connection to a library, opened when a task first asks for it. */
export class TaskConnection {
  #library: Library | undefined;

  /** `isBrief` says that the process ends with its tasks, which gives back whatever memory they take. */
  async open(folder: string, isBrief: boolean): Promise<Library> {
    const [{ openDatabase }, { Library }] = await Promise.all([
      import('../../library/database.ts'),
      import('../../library/library.ts'),
    ]);
    if (!this.#library) {
      this.#library = new Library(folder, openDatabase(folder), LONGEST_BATCH_MS);
      if (isBrief) this.#library.sql.run(`PRAGMA cache_size = -${LARGE_CACHE_KIBIBYTES}`);
    }
    return this.#library;
  }

  close(): void {
    this.#library?.close();
    this.#library = undefined;
  }
}
