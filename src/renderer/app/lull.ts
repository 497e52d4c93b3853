/** Longer than the gap between two keystrokes. */
const QUIET_MS = 400;
/** Work is followed by a rest of so many times its length, so that a key seldom finds it under way. */
const REST_PER_WORK = 4;
const LONGEST_REST_MS = 1000;

/** Finds the user's pauses, for work that would hold up their next key or move what they are aiming at. */
export class Lull {
  #notBefore = -Infinity;

  readonly noteInput = (): void => this.#waitUntil(performance.now() + QUIET_MS);

  async run(work: () => Promise<void>): Promise<void> {
    const left = (): number => this.#notBefore - performance.now();
    while (left() > 0) await new Promise((resolve) => setTimeout(resolve, left()));
    const start = performance.now();
    await work();
    const end = performance.now();
    this.#waitUntil(end + Math.min(LONGEST_REST_MS, REST_PER_WORK * (end - start)));
  }

  #waitUntil(time: number): void {
    this.#notBefore = Math.max(this.#notBefore, time);
  }
}
