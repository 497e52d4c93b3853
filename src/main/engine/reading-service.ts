import path from 'node:path';
import PQueue from 'p-queue';
import { CarrelError } from '../../common/errors.ts';
import { ocrOptionsOf } from '../documents/ocr-settings.ts';
import { readRemainingPages } from '../documents/remaining-pages.ts';
import { documentState, setStatus, waitingDocuments } from '../library/documents.ts';
import type { Library } from '../library/library.ts';
import type { Context } from './context.ts';
import type { JobControl } from './jobs.ts';
import type { ReaderPool } from './readers/pool.ts';
import { ReadingProgress } from './reading-progress.ts';

interface ReadingJob {
  control: JobControl;
  finish: () => void;
  progress: ReadingProgress;
}

/** Reads what is left of attached documents, as one job for however many are waiting. */
export class ReadingService {
  readonly #context: Context;
  readonly #library: Library;
  readonly #readers: ReaderPool;
  /** Text layers take moments, so they do not queue behind scans. */
  readonly #textQueue: PQueue;
  /** In a resident engine it leaves one reader free for whatever the user drops next. */
  readonly #ocrQueue: PQueue;
  readonly #active = new Map<string, Promise<void>>();
  #job: ReadingJob | undefined;

  constructor(context: Context, library: Library, readers: ReaderPool) {
    this.#context = context;
    this.#library = library;
    this.#readers = readers;
    this.#textQueue = new PQueue({ concurrency: readers.size });
    this.#ocrQueue = new PQueue({ concurrency: readers.size - Number(context.isResident) });
  }

  /** A command waits for the text. A resident engine answers at once, and reads on. */
  async read(hashes: Iterable<string>, password?: string): Promise<void> {
    // The longest first, so that none is left to one reader at the end.
    const waiting = [...hashes]
      .flatMap((hash) => documentState(this.#library, hash) ?? [])
      .filter(({ status }) => status === 'waiting')
      .sort((one, other) => (other.pageCount ?? 0) - (one.pageCount ?? 0));
    const readings = waiting.map(({ hash }) => this.#active.get(hash) ?? this.#start(hash, password));
    if (!this.#context.isResident) await Promise.all(readings);
  }

  /** Takes up what an earlier run, or another process, left unread. */
  resume(): Promise<void> {
    return this.read(waitingDocuments(this.#library));
  }

  #start(hash: string, password: string | undefined): Promise<void> {
    if (this.#context.isClosing) return Promise.resolve();
    const job = (this.#job ??= {
      ...this.#context.jobs.open('Reading documents'),
      progress: new ReadingProgress(),
    });
    job.progress.add(hash);
    const reading = this.#readDocument(hash, password, job)
      .catch((error: unknown) => this.#context.notifyOfFailure(error))
      .finally(() => {
        this.#active.delete(hash);
        job.progress.finish(hash);
        if (!job.progress.isFinished) return;
        this.#job = undefined;
        job.finish();
      });
    this.#active.set(hash, reading);
    return reading;
  }

  async #readDocument(
    hash: string,
    password: string | undefined,
    { control, progress }: ReadingJob,
  ): Promise<void> {
    const { signal } = control;
    const report = (place: string, share: number): void =>
      control.report(progress.advance(hash, place, share));
    try {
      await readRemainingPages(this.#library, hash, {
        reading: this.#readers.reading(signal),
        ocr: ocrOptionsOf(this.#library),
        password,
        inTurn: (kind, work) => (kind === 'ocr' ? this.#ocrQueue : this.#textQueue).add(work, { signal }),
        onOpen: (file) => report(path.basename(file), 0),
        onPage: (file, page, pageCount) =>
          report(`${path.basename(file)}, page ${page} of ${pageCount}`, page / pageCount),
      });
    } catch (error) {
      if (!(error instanceof CarrelError)) throw error;
      // Closing leaves the document waiting, to be taken up at the next start.
      if (this.#context.isClosing) return;
      setStatus(this.#library, hash, 'stopped', signal.aborted ? 'Reading was cancelled.' : error.message);
    }
  }
}
