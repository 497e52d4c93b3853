import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Call } from '../../common/api/index.ts';
import { messageOf } from '../../common/errors.ts';
import type { Job } from '../../common/events.ts';
import type { Problem } from '../../common/problem.ts';
import { createEngine, type Engine } from '../engine/engine.ts';
import { defaultLibraryFolder } from '../engine/library-folder.ts';
import { EXIT } from './exit-status.ts';
import { Output } from './output.ts';
import { onStopSignal } from './signals.ts';
import { UserFiles } from './user-files.ts';

export type GlobalOptions = {
  library?: string;
  json?: true;
  offline?: true;
};

/** One run of one command: its engine, its files, its output and its exit status. */
export class Session {
  readonly files = new UserFiles();
  readonly output: Output;
  /** Whether an automatic backup that is due is started as the command ends. */
  startsBackups = true;
  /** Read late, because commands are registered before the arguments are parsed. */
  readonly #options: () => GlobalOptions;
  #engine: Engine | undefined;
  #releaseSignals: (() => void) | undefined;
  #jobs: Job[] = [];
  #hadLibrary = true;

  constructor(options: () => GlobalOptions) {
    this.#options = options;
    this.output = new Output(this.files, () => Boolean(options().json));
  }

  readonly call: Call = (method, input) => this.#commandEngine().call(method, input);

  /** For a command that runs until it is stopped. It must be asked for before any call. */
  residentEngine(): Engine {
    return (this.#engine ??= this.#createEngine('resident'));
  }

  markFindings(): void {
    process.exitCode ??= EXIT.findings;
  }

  /** Prints the problems, and counts them as findings. */
  reportProblems(problems: Problem[]): void {
    this.output.problems(problems);
    if (problems.length > 0) this.markFindings();
  }

  /** Prints the problems, for a command that is run over and over: a standing warning must not stop a build. */
  reportErrors(problems: Problem[]): void {
    this.output.problems(problems);
    if (problems.some(({ severity }) => severity === 'error')) this.markFindings();
  }

  /** For a command that has succeeded. The backup's process outlives this one, so that nobody waits for it. */
  async startBackupIfDue(): Promise<void> {
    // The command's own work is done, so this must not change its exit status.
    const warn = (error: unknown): void =>
      this.output.error(`The automatic backup did not start: ${messageOf(error)}`);
    if (!this.startsBackups || !(await this.#engine?.isBackupDue().catch(warn))) return;
    const { startBackgroundBackup } = await import('./background-backup.ts');
    startBackgroundBackup(this.#libraryFolder(), warn);
  }

  async close(): Promise<void> {
    try {
      await this.#engine?.close();
      // Its name may have been mistyped.
      if (!this.#hadLibrary && existsSync(this.#libraryFolder()))
        this.output.hint(`There was no library in ${this.#libraryFolder()}, so a new one was made.`);
    } finally {
      this.#follow([]);
      this.files.removeTemporary();
    }
  }

  #libraryFolder(): string {
    const { library } = this.#options();
    return library ? path.resolve(library) : defaultLibraryFolder(process.env);
  }

  #createEngine(mode: 'command' | 'resident'): Engine {
    const { offline } = this.#options();
    return createEngine({ libraryFolder: this.#libraryFolder(), mode, ...(offline && { offline }) });
  }

  #commandEngine(): Engine {
    if (this.#engine) return this.#engine;
    this.#hadLibrary = existsSync(this.#libraryFolder());
    this.#engine = this.#createEngine('command');
    this.#engine.subscribe((event) => {
      if (event.type === 'jobs') this.#follow(event.jobs);
      if (event.type === 'notice' && event.notice.level === 'error') this.output.error(event.notice.message);
    });
    return this.#engine;
  }

  /** Signals are caught only while there are jobs to cancel. At other times Ctrl+C ends the process at once. */
  #follow(jobs: Job[]): void {
    this.#jobs = jobs;
    this.output.progress(jobs[0]);
    if (jobs.length > 0) {
      this.#releaseSignals ??= onStopSignal(() => void this.#cancelJobs());
    } else {
      this.#releaseSignals?.();
      this.#releaseSignals = undefined;
    }
  }

  async #cancelJobs(): Promise<void> {
    // A job that has ended meanwhile needs no cancelling, so the replies do not matter.
    await Promise.all(this.#jobs.map(async ({ id }) => await this.#engine?.reply('jobs.cancel', { id })));
  }
}
