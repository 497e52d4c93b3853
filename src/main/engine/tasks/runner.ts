import type { Piscina } from 'piscina';
import type { Progress } from '../../../common/events.ts';
import type { JobControl } from '../jobs.ts';
import type { Environment } from '../library-folder.ts';
import { TaskConnection } from './connection.ts';
import { performTask, type TaskInput, type TaskName, type TaskRequest, type TaskResult } from './registry.ts';
import { isBulk } from './workload.ts';

/** A thread keeps the memory of its largest task. In a process larger than this, idle threads are let go. */
const MOST_RESTING_BYTES = 180 * 2 ** 20;
const REST_AFTER_MS = 5000;

interface Setting {
  libraryFolder: string;
  environment: Environment;
  isResident: boolean;
}

/**
 * Runs tasks. A resident engine has threads for them, and starts a process for a large one. A command, which has
 * nothing else to do, runs them on the spot.
 */
export class TaskRunner {
  readonly #setting: Setting;
  readonly #connection = new TaskConnection();
  #threads: Piscina | undefined;
  readonly #processes = new Set<Promise<unknown>>();
  #running = 0;
  #restTimer: NodeJS.Timeout | undefined;
  #retiring: Promise<void> | undefined;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    job?: JobControl,
  ): Promise<TaskResult<Name>> {
    const { libraryFolder, environment, isResident } = this.#setting;
    const request = { name, input, libraryFolder, environment };
    const start = (): Promise<unknown> => {
      if (!isResident) return this.#here(request, job);
      if (isBulk(name, input, libraryFolder)) return this.#inOwnProcess(request, job);
      return this.#whileBusy(() => this.#onThread(request, job));
    };
    return start() as Promise<TaskResult<Name>>;
  }

  async close(): Promise<void> {
    await Promise.all([this.#threads?.close(), this.#retiring, Promise.allSettled(this.#processes)]);
    clearTimeout(this.#restTimer);
    this.#connection.close();
  }

  #here(
    { name, input, libraryFolder, environment }: TaskRequest,
    job: JobControl | undefined,
  ): Promise<unknown> {
    const report = (progress: Progress): void => {
      job?.signal.throwIfAborted();
      job?.report(progress);
    };
    const library = (): ReturnType<TaskConnection['open']> => this.#connection.open(libraryFolder, true);
    return performTask(name, input, { libraryFolder, environment, library, report });
  }

  async #whileBusy(work: () => Promise<unknown>): Promise<unknown> {
    this.#running++;
    clearTimeout(this.#restTimer);
    try {
      return await work();
    } finally {
      if (--this.#running === 0) this.#restTimer = setTimeout(() => this.#rest(), REST_AFTER_MS).unref();
    }
  }

  #rest(): void {
    if (process.memoryUsage.rss() <= MOST_RESTING_BYTES) return;
    this.#retiring = this.#threads?.destroy();
    this.#threads = undefined;
  }

  async #onThread(request: TaskRequest, job: JobControl | undefined): Promise<unknown> {
    const { askThread, startThreads } = await import('./threads.ts');
    job?.signal.throwIfAborted();
    return await askThread((this.#threads ??= startThreads()), request, job);
  }

  async #inOwnProcess(request: TaskRequest, job: JobControl | undefined): Promise<unknown> {
    const { askBulkProcess } = await import('./bulk-process.ts');
    job?.signal.throwIfAborted();
    const asking = askBulkProcess(request, job);
    this.#processes.add(asking);
    return await asking.finally(() => this.#processes.delete(asking));
  }
}
