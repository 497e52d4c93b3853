import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Lookahead } from '../../../src/main/engine/importing/lookahead.ts';
import { prepare } from '../../../src/main/library/derived.ts';

const ENTRIES = Array.from({ length: 100_000 }, (_, index) => ({
  key: `work${index}`,
  type: 'book',
  fields: { title: `Ferns ${index}`, ...(index % 10 === 3 && { crossref: 'work0' }) },
}));

test('what the thread has prepared belongs to its entry, however far the import ran ahead of it', async () => {
  const ahead = new Lookahead(ENTRIES);
  onTestFinished(() => ahead.close());
  let prepared = 0;
  for (const [index, entry] of ENTRIES.entries()) {
    // The first thousands are gone before the thread has started.
    if (index > 2000 && index % 250 === 0) await sleep(150);
    const found = ahead.next();
    if (found) expect(found).toEqual(prepare(entry));
    if (found && ++prepared === 600) break;
  }
  expect(prepared).toBe(600);
});

test('an entry with a parent is left to the import', () => {
  expect(prepare(ENTRIES[3]!)).toBeNull();
});
