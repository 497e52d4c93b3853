import { countUnfinishedChangeSets } from '../library/projects/changed.ts';
import type { Session } from './session.ts';

/** Longer than the gap between two keystrokes. */
const IDLE_AFTER_MS = 500;
const BETWEEN_STEPS_MS = 20;

/** Gets the searcher ready for the next gesture, a short step at a time, while no call comes and no long change runs. */
export class IdleWork {
  readonly #session: Session;
  #timer: NodeJS.Timeout | undefined;

  constructor(session: Session) {
    this.#session = session;
    session.context.onClose(() => clearTimeout(this.#timer));
  }

  postpone(delayMs: number = IDLE_AFTER_MS): void {
    clearTimeout(this.#timer);
    const { context } = this.#session;
    this.#timer = setTimeout(
      () => void context.inBackground(Promise.resolve().then(() => this.#step())),
      delayMs,
    ).unref();
  }

  #step(): void {
    const { context, library, searcher } = this.#session;
    if (context.isClosing || countUnfinishedChangeSets(library) > 0) return;
    if (searcher.getReady()) this.postpone(BETWEEN_STEPS_MS);
  }
}
