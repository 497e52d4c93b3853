import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Lull } from '../../../src/renderer/app/lull.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** How long a wait lasts while the user presses a key ten times a second for `busyMs`. */
async function waitBeside(busyMs: number) {
  const lull = new Lull();
  const start = Date.now();
  for (let at = 0; at < busyMs; at += 100) setTimeout(lull.noteInput, at);
  await vi.advanceTimersByTimeAsync(0);
  const ended = lull.next().then(() => Date.now() - start);
  await vi.runAllTimersAsync();
  return ended;
}

test('a lull comes at once without input, soon after the last key, and in the end even without a pause', async () => {
  expect([await waitBeside(0), await waitBeside(1000), await waitBeside(60_000)]).toEqual([0, 1300, 10_000]);
});
