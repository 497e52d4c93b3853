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
  const ended = lull.run(() => Promise.resolve()).then(() => Date.now() - start);
  await vi.runAllTimersAsync();
  return ended;
}

test('work starts at once without input, and otherwise soon after the last key', async () => {
  expect([await waitBeside(0), await waitBeside(1000)]).toEqual([0, 1300]);
});

test.each([
  [50, 200],
  [5000, 1000],
])('work of %i ms is followed by a rest of %i ms', async (workMs, restMs) => {
  const lull = new Lull();
  const starts: number[] = [];
  const work = () => {
    starts.push(Date.now());
    return new Promise<void>((resolve) => setTimeout(resolve, workMs));
  };
  await Promise.all([lull.run(work).then(() => lull.run(work)), vi.runAllTimersAsync()]);
  expect(starts[1]! - starts[0]!).toBe(workMs + restMs);
});
