import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { Entry } from '../../../common/entry.ts';
import type { Prepared } from '../../library/derived.ts';
import { programFile } from '../program-file.ts';

/** Fewer entries are imported before a thread has started and warmed up. */
const FEWEST_ENTRIES = 4000;
const RUN_LENGTH = 250;
/** How many runs the thread may be ahead. Enough to work through a commit, and little memory. */
const MOST_RUNS_AHEAD = 16;

/** Nothing that the thread makes outlives its run. */
const SMALL_HEAP = { maxYoungGenerationSizeMb: 24 };

export interface Question {
  run: number;
  entries: Entry[];
}

export interface Answer {
  run: number;
  prepared: (Prepared | null)[];
}

/**
 * Prepares the entries of a large import on another thread, while this one writes. It is never waited for: what
 * it has not reached in time, as on a busy machine, the import works out for itself.
 */
export class Lookahead {
  readonly #entries: readonly Entry[];
  readonly #helper: { thread: Worker; port: MessagePort } | undefined;
  /** The last that was received. */
  #answer: Answer | undefined;
  #position = 0;
  #lastAsked = 0;
  #unanswered = 0;
  #failure: Error | undefined;

  constructor(entries: readonly Entry[]) {
    this.#entries = entries;
    if (entries.length < FEWEST_ENTRIES) return;
    const { port1: port, port2: workerData } = new MessageChannel();
    const thread = new Worker(programFile('preparer'), {
      workerData,
      transferList: [workerData],
      resourceLimits: SMALL_HEAP,
    });
    thread.on('error', (error: Error) => (this.#failure = error));
    this.#helper = { thread, port };
  }

  /** For each entry in turn. */
  next(): Prepared | undefined {
    if (!this.#helper) return undefined;
    const [run, offset] = [Math.floor(this.#position / RUN_LENGTH), this.#position++ % RUN_LENGTH];
    if (offset === 0) {
      if (this.#failure) throw this.#failure;
      this.#collect(this.#helper.port, run);
      this.#ask(this.#helper.port, run);
    }
    return this.#answer?.run === run ? (this.#answer.prepared[offset] ?? undefined) : undefined;
  }

  async close(): Promise<void> {
    this.#helper?.port.close();
    await this.#helper?.thread.terminate();
  }

  /** No further than the current run, so that what is received dies young. */
  #collect(port: MessagePort, current: number): void {
    while ((this.#answer?.run ?? -1) < current) {
      const answer = receiveMessageOnPort(port)?.message as Answer | undefined;
      if (!answer) return;
      this.#unanswered--;
      this.#answer = answer;
    }
  }

  #ask(port: MessagePort, current: number): void {
    while (this.#unanswered < MOST_RUNS_AHEAD) {
      const run = Math.max(this.#lastAsked, current) + 1;
      const entries = this.#entries.slice(run * RUN_LENGTH, (run + 1) * RUN_LENGTH);
      if (entries.length === 0) return;
      port.postMessage({ run, entries } satisfies Question);
      this.#lastAsked = run;
      this.#unanswered++;
    }
  }
}
