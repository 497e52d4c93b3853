import type { Call, Reply } from '../../common/api/index.ts';
import { CarrelError, messageOf, toErrorReport } from '../../common/errors.ts';
import type { EngineEvent } from '../../common/events.ts';
import { explainStorageError } from '../library/storage-errors.ts';
import { Context, type EngineOptions } from './context.ts';
import { unknownMethod } from './feature.ts';
import { FEATURES } from './features/index.ts';
import { IdleWork } from './idle-work.ts';
import { isBeyondUse, LibraryGuard, refuseIfMoved, rescue, versionIfSound } from './library-guard.ts';
import { RestingMemory } from './resting-memory.ts';
import type { Session } from './session.ts';
import type { Watching, WatchStatus } from './watching.ts';

export type { EngineOptions, WatchStatus };

/** How soon a change made by another process, or on another thread, is announced. */
const CHANGE_POLL_MS = 200;

/** What every door calls. */
export interface Engine {
  call: Call;
  /** Like `call`, for input that nobody has checked. It never throws. */
  reply(method: string, input: unknown): Promise<Reply>;
  /** Returns a function that stops listening. */
  subscribe(listener: (event: EngineEvent) => void): () => void;
  /** Runs the drop folders and the project watchers. While another process does so, it waits for its turn. */
  startWatching(options?: { extraFolders?: string[] }): Promise<WatchStatus>;
  /** For a door that does not stay to make it. False if no call has opened the library. */
  isBackupDue(): Promise<boolean>;
  close(): Promise<void>;
}

export function createEngine(options: EngineOptions): Engine {
  return new LocalEngine(options);
}

class LocalEngine implements Engine {
  readonly #listeners = new Set<(event: EngineEvent) => void>();
  readonly #options: EngineOptions;
  #context: Context;
  /** Set once a resident engine has opened its library. */
  #guard: LibraryGuard | undefined;
  #lettingGo: Promise<void> | undefined;
  #opening: Promise<Session> | undefined;
  #session: Session | undefined;
  #watching: Promise<Watching> | undefined;
  /** As it was asked for, to be taken up whenever the library opens. */
  #wantedWatching: { extraFolders: string[] } | undefined;
  #announcedVersion: string | undefined;
  #memory: RestingMemory | undefined;
  #idleWork: IdleWork | undefined;

  constructor(options: EngineOptions) {
    this.#options = options;
    this.#context = this.#newContext();
  }

  readonly call = ((method: string, input: unknown) => this.#dispatch(method, input)) as Call;

  readonly reply = (method: string, input: unknown): Promise<Reply> =>
    this.#dispatch(method, input).then(
      (result) => ({ result }),
      (error: unknown) => ({ error: toErrorReport(error) }),
    );

  subscribe(listener: (event: EngineEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  async startWatching({ extraFolders = [] }: { extraFolders?: string[] } = {}): Promise<WatchStatus> {
    const session = await this.#open().finally(() => (this.#wantedWatching = { extraFolders }));
    this.#watching ??= import('./watching.ts').then(({ Watching }) => new Watching(session, extraFolders));
    return (await this.#watching).start();
  }

  async isBackupDue(): Promise<boolean> {
    if (!this.#opening) return false;
    const { library } = await this.#opening;
    return (await import('../library/backups/schedule.ts')).isBackupDue(library);
  }

  async close(): Promise<void> {
    if (this.#lettingGo) await this.#lettingGo;
    await this.#closeContext();
  }

  #newContext(): Context {
    return new Context(this.#options, (event) => this.#listeners.forEach((listener) => listener(event)));
  }

  async #closeContext(): Promise<void> {
    this.#context.isClosing = true;
    await Promise.allSettled([this.#opening]);
    await Promise.all([(await this.#watching)?.stop(), this.#context.jobs.cancelAll()]);
    await this.#context.close();
  }

  async #dispatch(method: string, input: unknown): Promise<unknown> {
    if (this.#session && !this.#guard?.isInPlace) this.#letGo();
    if (this.#lettingGo) await this.#lettingGo;
    if (this.#context.isClosing) throw new CarrelError('engine-stopped', 'Carrel is closing.');
    const load = FEATURES.get(method.split('.')[0] ?? '');
    if (!load) throw unknownMethod(method);
    try {
      return await (
        await load()
      )(method, input, this.#context, () => this.#open());
    } catch (error) {
      const { libraryFolder } = this.#context;
      if (this.#session && (await isBeyondUse(libraryFolder, error))) this.#letGo();
      throw explainStorageError(libraryFolder, error);
    } finally {
      this.#memory?.postpone();
      this.#idleWork?.postpone();
      this.#announceChanges();
    }
  }

  /** A library that could not be opened is tried again by the next call. */
  async #open(): Promise<Session> {
    try {
      return await (this.#opening ??= this.#openSession());
    } catch (error) {
      this.#opening = undefined;
      throw error;
    }
  }

  async #openSession(): Promise<Session> {
    const { openSession } = await import('./session.ts');
    if (this.#guard) refuseIfMoved(this.#context.libraryFolder);
    const session = await openSession(this.#context);
    if (!this.#context.isResident) return session;
    this.#session = session;
    this.#guard = new LibraryGuard(this.#context.libraryFolder);
    this.#memory = new RestingMemory(session);
    this.#idleWork = new IdleWork(session);
    this.#announcedVersion = session.library.version();
    const timer = setInterval(() => this.#announceChanges(), CHANGE_POLL_MS).unref();
    this.#context.onClose(() => clearInterval(timer));
    if (this.#wantedWatching)
      void this.#context.inBackground(this.startWatching(this.#wantedWatching).then());
    return session;
  }

  #announceChanges(): void {
    if (this.#context.isClosing || !this.#session) return;
    const version = this.#guard?.isInPlace ? versionIfSound(this.#session.library) : undefined;
    if (version === undefined) return this.#letGo();
    if (version === this.#announcedVersion) return;
    this.#announcedVersion = version;
    this.#context.emit({ type: 'changed' });
    void this.#watching?.then((watching) => watching.wake());
  }

  /** Closes a library that has been damaged or taken away. The next call meets it as a new start would, and can restore it. */
  #letGo(): void {
    const session = this.#session;
    if (!session || this.#context.isClosing) return;
    const { systemProxy } = this.#context;
    this.#session = undefined;
    this.#context.isClosing = true;
    this.#lettingGo = (this.#guard?.isInPlace ? Promise.resolve() : rescue(session.library))
      .finally(() => this.#closeContext())
      .catch((error: unknown) => session.context.notify({ level: 'error', message: messageOf(error) }))
      .then(() => {
        this.#opening = this.#watching = this.#memory = this.#idleWork = this.#lettingGo = undefined;
        this.#context = Object.assign(this.#newContext(), { systemProxy });
        this.#context.emit({ type: 'changed' });
      });
  }
}
