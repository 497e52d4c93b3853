/** Longer than the gap between two keystrokes. */
const QUIET_MS = 400;
const LONGEST_WAIT_MS = 10_000;

/** Tells when the user has paused, for work that would hold up their next key or move what they are aiming at. */
export class Lull {
  #lastInput = -Infinity;
  #waiting: Promise<void> | undefined;

  readonly noteInput = (): void => {
    this.#lastInput = performance.now();
  };

  next(): Promise<void> {
    return (this.#waiting ??= this.#wait().finally(() => (this.#waiting = undefined)));
  }

  async #wait(): Promise<void> {
    const deadline = performance.now() + LONGEST_WAIT_MS;
    const left = (): number => Math.min(deadline, this.#lastInput + QUIET_MS) - performance.now();
    while (left() > 0) await new Promise((resolve) => setTimeout(resolve, left()));
  }
}
