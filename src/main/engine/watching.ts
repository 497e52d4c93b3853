import { existsSync } from 'node:fs';
import path from 'node:path';
import { messageOf } from '../../common/errors.ts';
import { databaseFile } from '../library/layout.ts';
import { tryLock, type Lock } from '../library/locks.ts';
import { allProjects, type Project } from '../library/projects/projects.ts';
import { ProjectWatcher } from '../projects/watcher.ts';
import { BackupSchedule } from './backup-schedule.ts';
import { DropFolders } from './drop-folders.ts';
import { Errands } from './online/errands.ts';
import { IndexUpkeep } from './index-upkeep.ts';
import type { Session } from './session.ts';
import { SyncNews } from './sync-news.ts';

/** How often the files of projects are looked at, if there are any. */
const POLL_MS = 100;
/** All else is looked at when the library changes, and this often besides. */
const ROUND_MS = 1000;

export interface WatchStatus {
  folders: string[];
  projects: number;
  /** Another process is running the library's watchers. This one takes over when that stops. */
  heldElsewhere: boolean;
}

/** Runs a library's drop folders and keeps its projects in step, while it holds the lease to do so. */
export class Watching {
  readonly #session: Session;
  readonly #projects: ProjectWatcher;
  readonly #folders: DropFolders;
  readonly #errands: Errands;
  readonly #backups: BackupSchedule;
  readonly #upkeep: IndexUpkeep;
  readonly #news: SyncNews;
  #lease: Lock | undefined;
  #syncing: Promise<void> | undefined;
  #loop: Promise<void> | undefined;
  #lastFailure: string | undefined;
  #isRoundDue = true;
  #roundAt = 0;
  #endPause: (() => void) | undefined;

  constructor(session: Session, extraFolders: string[]) {
    this.#session = session;
    this.#projects = new ProjectWatcher(session.library);
    this.#folders = new DropFolders(session, extraFolders);
    this.#errands = new Errands(session);
    this.#backups = new BackupSchedule(session);
    this.#upkeep = new IndexUpkeep(session);
    this.#news = new SyncNews(session);
  }

  async start(): Promise<WatchStatus> {
    this.#isRoundDue = true;
    await this.#look();
    this.#loop ??= this.#keepLooking();
    return {
      folders: this.#folders.watched(),
      projects: allProjects(this.#session.library).length,
      heldElsewhere: !this.#lease,
    };
  }

  /** Call it when the library has changed. */
  wake(): void {
    this.#isRoundDue = true;
    if (!this.#projects.hasProjects) this.#endPause?.();
  }

  /** The engine is closing by now, which ends the loop. */
  async stop(): Promise<void> {
    this.#endPause?.();
    await this.#loop;
    await Promise.all([this.#folders.close(), this.#syncing, this.#errands.stop(), this.#backups.stop()]);
    this.#lease?.release();
  }

  async #keepLooking(): Promise<void> {
    while (!this.#session.context.isClosing) {
      await this.#look().catch((error: unknown) => this.#reportFailure(error));
      await this.#pause();
    }
  }

  #pause(): Promise<void> {
    if (this.#session.context.isClosing) return Promise.resolve();
    const { promise, resolve } = Promise.withResolvers<undefined>();
    const timer = setTimeout(resolve, this.#projects.hasProjects || this.#isRoundDue ? POLL_MS : ROUND_MS);
    this.#endPause = () => resolve(undefined);
    return promise.finally(() => clearTimeout(timer));
  }

  async #look(): Promise<void> {
    // The engine is about to let go of the library, and a sync would make a new one in its place.
    if (!existsSync(databaseFile(this.#session.library.folder))) return;
    const isRoundDue = this.#isRoundDue || performance.now() - this.#roundAt >= ROUND_MS - POLL_MS;
    if (isRoundDue) await this.#makeRound();
    const due = this.#lease && !this.#syncing ? this.#projects.dueProjects() : [];
    if (due.length > 0) this.#startSync(due);
    else if (isRoundDue) this.#followChanges();
  }

  async #makeRound(): Promise<void> {
    const { library } = this.#session;
    [this.#isRoundDue, this.#roundAt] = [false, performance.now()];
    if (!this.#lease && (this.#lease = tryLock(library.folder, 'watch'))) await this.#resumeReading();
    await this.#folders.refresh(this.#lease !== undefined);
    if (this.#lease) this.#errands.look((error) => this.#reportFailure(error));
    if (this.#lease) this.#backups.look();
  }

  #startSync(due: Project[]): void {
    this.#syncing = this.#sync(due)
      .catch((error: unknown) => this.#reportFailure(error))
      .finally(() => {
        this.#syncing = undefined;
        this.wake();
      });
  }

  /** A sync goes first: a writer is waiting for it. */
  #followChanges(): void {
    if (!this.#lease || this.#syncing) return;
    this.#session.duplicateChecker
      .checkArrivals()
      .then(() => this.#upkeep.look())
      .catch((error: unknown) => this.#reportFailure(error));
  }

  async #resumeReading(): Promise<void> {
    await (await this.#session.reading()).resume();
  }

  async #sync(due: Project[]): Promise<void> {
    const { context, library } = this.#session;
    const ids = due.map(({ id }) => id);
    const names = due.map(({ file }) => path.basename(file)).join(', ');
    const report = await context.jobs.run(`Syncing ${names}`, (job) =>
      context.tasks.run('syncProjects', { ids }, job),
    );
    this.#lastFailure = undefined;
    this.#errands.afterSync();
    for (const project of allProjects(library).filter(({ id }) => ids.includes(id)))
      this.#news.tell(project, report);
  }

  #reportFailure(error: unknown): void {
    const message = messageOf(error);
    if (message !== this.#lastFailure) this.#session.context.notifyOfFailure(error);
    this.#lastFailure = message;
  }
}
