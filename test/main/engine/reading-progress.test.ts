import { expect, test } from 'vitest';
import { ReadingProgress } from '../../../src/main/engine/reading-progress.ts';

test('of one document, the bar is that of its pages', () => {
  const progress = new ReadingProgress();
  progress.add('a');
  expect(progress.advance('a', 'a.pdf, page 1 of 4', 0.25)).toEqual({
    message: 'Reading a.pdf, page 1 of 4',
    fraction: 0.25,
  });
  progress.finish('a');
  expect(progress.isFinished).toBe(true);
});

test('of documents that take turns, it adds up all their pages and the words count them', () => {
  const progress = new ReadingProgress();
  for (const hash of 'abcd') progress.add(hash);
  expect(progress.advance('a', 'a.pdf', 0.75).fraction).toBe(0.1875);
  expect(progress.advance('b', 'b.pdf', 0.25).fraction).toBe(0.25);
  progress.finish('a');
  expect(progress.advance('b', 'b.pdf', 0.5)).toEqual({
    message: 'Reading b.pdf (1 of 4 documents read)',
    fraction: 0.375,
  });
  expect(progress.isFinished).toBe(false);
});
