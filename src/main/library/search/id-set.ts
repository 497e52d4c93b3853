/** One byte for each reference id: 1 if it is in the set. Each keystroke combines many, so they go four bytes at a time. */
export type IdSet = Uint8Array;

const BYTES = Int32Array.BYTES_PER_ELEMENT;
const FOUR_ONES = 0x01010101;
const TOP_BYTE_SHIFT = 24;
const COMMA = ','.charCodeAt(0);
const ZERO = '0'.charCodeAt(0);

/** With room for the ids below `size`. */
export function emptySet(size: number): IdSet {
  return new Uint8Array(Math.ceil(size / BYTES) * BYTES);
}

/** From ids as SQLite lists them: in decimal, each with a comma after it. A JavaScript array on the way would double the time. */
export function listedIn(text: Uint8Array, size: number): IdSet {
  const set = emptySet(size);
  for (let at = 0, id = 0; at < text.length; at++) {
    const code = text[at] as number;
    if (code === COMMA) set[id] = 1;
    id = code === COMMA ? 0 : id * 10 + code - ZERO;
  }
  return set;
}

function inFours(set: Uint8Array): Int32Array {
  return new Int32Array(set.buffer);
}

export function membersOf(set: IdSet): number[] {
  const ids: number[] = [];
  for (let id = set.indexOf(1); id >= 0; id = set.indexOf(1, id + 1)) ids.push(id);
  return ids;
}

export function sizeOf(set: IdSet): number {
  const fours = inFours(set);
  let size = 0;
  // The product has the sum of the four bytes in its top one.
  for (let at = 0; at < fours.length; at++)
    size += Math.imul(fours[at] as number, FOUR_ONES) >>> TOP_BYTE_SHIFT;
  return size;
}

/** Those of `ids` that are in the set, in their order. */
export function among(ids: ArrayLike<number>, set: IdSet): number[] {
  const found = new Array<number>(sizeOf(set));
  let count = 0;
  for (let at = 0; at < ids.length && count < found.length; at++) {
    const id = ids[at] as number;
    // Without a branch, which the processor would guess wrong half the time.
    found[count] = id;
    count += set[id] ?? 0;
  }
  found.length = count;
  return found;
}

export function union(first: IdSet, second: IdSet): IdSet {
  const [result, other] = [inFours(first).slice(), inFours(second)];
  for (let at = 0; at < result.length; at++) (result[at] as number) |= other[at] as number;
  return new Uint8Array(result.buffer);
}

export function intersection(first: IdSet, second: IdSet): IdSet {
  const [result, other] = [inFours(first).slice(), inFours(second)];
  for (let at = 0; at < result.length; at++) (result[at] as number) &= other[at] as number;
  return new Uint8Array(result.buffer);
}

export function complement(set: IdSet): IdSet {
  const result = inFours(set).slice();
  for (let at = 0; at < result.length; at++) (result[at] as number) ^= FOUR_ONES;
  return new Uint8Array(result.buffer);
}

/** Those that are in most of the sets come first, and equals keep their order. For fewer than 256 sets. */
export function byCountOfSets(ids: number[], sets: IdSet[]): number[] {
  const counts = countsIn(sets);
  const starts = new Int32Array(sets.length + 1);
  for (let at = 0; at < ids.length; at++) (starts[counts[ids[at] as number] ?? 0] as number)++;
  for (let [count, start] = [sets.length, 0]; count >= 0; count--)
    [starts[count], start] = [start, start + (starts[count] as number)];
  const ordered = new Array<number>(ids.length);
  for (let at = 0; at < ids.length; at++) {
    const id = ids[at] as number;
    ordered[(starts[counts[id] ?? 0] as number)++] = id;
  }
  return ordered;
}

function countsIn(sets: IdSet[]): Uint8Array {
  const counts = emptySet(sets[0]?.length ?? 0);
  for (const set of sets) add(inFours(counts), inFours(set));
  return counts;
}

function add(sums: Int32Array, fours: Int32Array): void {
  for (let at = 0; at < sums.length; at++) (sums[at] as number) += fours[at] as number;
}
