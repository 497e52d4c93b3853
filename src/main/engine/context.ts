import { toErrorReport } from '../../common/errors.ts';
import type { EngineEvent, Notice } from '../../common/events.ts';
import { explainStorageError } from '../library/storage-errors.ts';
import type { ClientOptions } from '../sources/client/client.ts';
import type { ReaderPool } from './readers/pool.ts';
import { Jobs } from './jobs.ts';
import type { Environment } from './library-folder.ts';
import { TaskRunner } from './tasks/runner.ts';

export interface EngineOptions {
  libraryFolder: string;
  /**
   * A `command` does its work on the calling thread and has finished all of it when a call returns.
   * A `resident` engine stays free to answer, and carries on in the background.
   */
  mode: 'command' | 'resident';
  environment?: Environment;
  offline?: boolean;
  /** For tests, in place of the system's. */
  network?: Pick<ClientOptions, 'clock' | 'keychain' | 'silenceMs'>;
}

/** The parts of an engine that need no library. */
export class Context {
  readonly libraryFolder: string;
  readonly isResident: boolean;
  readonly environment: Environment;
  /** By the option or the environment. A setting can say so too. */
  readonly isOffline: boolean;
  readonly network: EngineOptions['network'];
  readonly jobs: Jobs;
  readonly tasks: TaskRunner;
  readonly emit: (event: EngineEvent) => void;
  readonly #cleanUps: (() => Promise<void> | void)[] = [];
  readonly #background = new Set<Promise<void>>();
  #readers: Promise<ReaderPool> | undefined;
  /** Set once the engine has begun to close, so that no new work starts. */
  isClosing = false;
  /** What the desktop shell has learnt from the system. */
  systemProxy = '';

  constructor(options: EngineOptions, emit: (event: EngineEvent) => void) {
    this.libraryFolder = options.libraryFolder;
    this.isResident = options.mode === 'resident';
    this.environment = { ...(options.environment ?? process.env) };
    this.isOffline = options.offline ?? !/^(?:|0|false)$/i.test(this.environment.CARREL_OFFLINE ?? '');
    this.network = options.network;
    this.emit = emit;
    this.jobs = new Jobs((jobs) => emit({ type: 'jobs', jobs }));
    this.tasks = new TaskRunner(this);
  }

  /** The processes that read PDFs and images. */
  readers(): Promise<ReaderPool> {
    return (this.#readers ??= import('./readers/pool.ts').then(
      ({ ReaderPool }) => new ReaderPool({ givesWay: this.isResident }),
    ));
  }

  notify(notice: Notice): void {
    this.emit({ type: 'notice', notice });
  }

  /** For a failure that no caller is waiting to hear of. */
  notifyOfFailure(error: unknown): void {
    const { code, message } = toErrorReport(explainStorageError(this.libraryFolder, error));
    if (code !== 'cancelled' && !this.isClosing) this.notify({ level: 'error', message });
  }

  /** For work that follows a change and cannot spoil it. A command waits for it; a resident engine answers at once. */
  async inBackground(work: Promise<void>): Promise<void> {
    const running = work
      .catch((error: unknown) => this.notifyOfFailure(error))
      .finally(() => this.#background.delete(running));
    this.#background.add(running);
    if (!this.isResident) await running;
  }

  onClose(cleanUp: () => Promise<void> | void): void {
    this.#cleanUps.push(cleanUp);
  }

  async close(): Promise<void> {
    await this.jobs.cancelAll();
    await Promise.all(this.#background);
    await (await this.#readers)?.close();
    await this.tasks.close();
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) await cleanUp();
  }
}
