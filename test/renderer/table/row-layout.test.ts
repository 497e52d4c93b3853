import { expect, test } from 'vitest';
import { indexAt, topOf, topToShow } from '../../../src/renderer/table/row-layout.ts';

const EXTRAS = new Map([
  [5, 40],
  [2, 20],
]);

test('a tall row pushes down those after it', () => {
  expect([0, 2, 3, 5, 6, 8].map((index) => topOf(index, EXTRAS))).toEqual([0, 60, 110, 170, 240, 300]);
});

test('each distance falls in one row, or goes to the nearest', () => {
  const distances = [-50, 0, 59, 60, 109, 110, 239, 240, 9000];
  expect(distances.map((top) => indexAt(top, 8, EXTRAS))).toEqual([0, 0, 1, 2, 2, 3, 5, 6, 7]);
});

test.each([
  ['stays for a row in sight', 150, true, 100],
  ['goes up just enough', 90, false, 90],
  ['goes down just enough', 280, false, 110],
  ['centres a row that is out of sight', 1000, true, 915],
])('a view %s', (_, top, centred, expected) => {
  expect(topToShow({ top, height: 30 }, { top: 100, height: 200 }, centred)).toBe(expected);
});
