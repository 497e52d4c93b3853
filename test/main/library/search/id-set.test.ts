import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  among,
  byCountOfSets,
  complement,
  intersection,
  listedIn,
  membersOf,
  sizeOf,
  union,
} from '../../../../src/main/library/search/id-set.ts';

const SIZE = 131;
const ids = fc.uniqueArray(fc.integer({ min: 0, max: SIZE - 1 }), { size: 'large' });
/** References that are newer than a set are not in it. */
const candidates = fc.uniqueArray(fc.integer({ min: 0, max: SIZE + 20 }), { size: 'large' });
const setOf = (members: number[]) => listedIn(Buffer.from(members.map((id) => `${id},`).join('')), SIZE);
const sorted = (members: Iterable<number>) => [...members].sort((a, b) => a - b);

test('sets combine as those of JavaScript do, and stay as they were', () => {
  fc.assert(
    fc.property(ids, ids, (one, other) => {
      const [first, second] = [setOf(one), setOf(other)];
      expect(membersOf(union(first, second))).toEqual(sorted(new Set([...one, ...other])));
      expect(membersOf(intersection(first, complement(second)))).toEqual(
        sorted(one.filter((id) => !other.includes(id))),
      );
      expect([membersOf(first), sizeOf(second)]).toEqual([sorted(one), other.length]);
    }),
    { seed: 1 },
  );
});

test('choosing and ranking keep the order of equals', () => {
  fc.assert(
    fc.property(candidates, fc.array(ids, { minLength: 1 }), (listed, lists) => {
      const count = (id: number) => lists.filter((list) => list.includes(id)).length;
      expect(among(listed, setOf(lists[0]!))).toEqual(listed.filter((id) => lists[0]!.includes(id)));
      expect(byCountOfSets(listed, lists.map(setOf))).toEqual(listed.toSorted((a, b) => count(b) - count(a)));
    }),
    { seed: 1 },
  );
});
