import { idsToRetry } from '../../library/checks/verdicts.ts';
import { hasPendingWorks } from '../../library/online/pending.ts';
import { readSettings } from '../../library/settings.ts';
import { retryChecks } from '../checking/running.ts';
import type { Session } from '../session.ts';
import { fetchCited, keysMissingFrom } from './cited.ts';

/** As long as the client leaves a failing host alone. */
const FIRST_RETRY_MS = 60_000;
const LONGEST_RETRY_MS = 15 * FIRST_RETRY_MS;

/** What a watching engine fetches by itself: the works that manuscripts cite by identifier, and those kept for later. */
export class Errands {
  readonly #session: Session;
  /** Keys that have had their answer, so that neither a slip nor a work that the user took out is fetched again. */
  readonly #settled = new Set<string>();
  #dueAt = 0;
  /** It doubles while kept identifiers go on failing. */
  #retryMs = FIRST_RETRY_MS;
  #hasNewKeys = false;
  #wasOffline = false;
  #running: Promise<void> | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  afterSync(): void {
    this.#hasNewKeys = true;
  }

  /** Call it several times a second. It does not wait for the errands. */
  look(onFailure: (error: unknown) => void): void {
    const { context, library } = this.#session;
    if (this.#running || context.isClosing) return;
    const isOffline = context.isOffline || readSettings(library).offline;
    const now = context.network?.clock?.now() ?? Date.now();
    const isDue = !isOffline && (now >= this.#dueAt || this.#wasOffline);
    this.#wasOffline = isOffline;
    if (!isDue && !this.#hasNewKeys) return;
    // A job of its own, since it can take hours that a cited work must not wait.
    if (isDue && idsToRetry(library, now).length > 0) retryChecks(this.#session, now).catch(onFailure);
    if (isDue) this.#dueAt = now + this.#retryMs;
    this.#hasNewKeys = false;
    this.#running = this.#run(isDue)
      .catch(onFailure)
      .finally(() => (this.#running = undefined));
  }

  async stop(): Promise<void> {
    await this.#running;
  }

  async #run(retries: boolean): Promise<void> {
    const { context, library } = this.#session;
    const keys = keysMissingFrom(library).filter((key) => !this.#settled.has(key));
    for (const { input, status, key, id, message } of await fetchCited(this.#session, keys)) {
      if (status !== 'could-not-ask') this.#settled.add(input);
      if (status === 'added')
        context.notify({ level: 'info', message: `Added ${key} for ${input}`, referenceId: id });
      if (status === 'not-found') context.notify({ level: 'error', message: `${input}: ${message}` });
    }
    if (!retries) return;
    const isWaiting = hasPendingWorks(library);
    this.#retryMs = isWaiting ? Math.min(2 * this.#retryMs, LONGEST_RETRY_MS) : FIRST_RETRY_MS;
    if (!isWaiting) return;
    for (const { change } of await (await import('./pending.ts')).retryPending(this.#session, 'pending')) {
      if (change) context.notify({ level: 'info', message: change.label, change });
    }
  }
}
