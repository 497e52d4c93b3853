import { hash } from 'node:crypto';
import { fieldValue, type Entry } from '../../../common/entry.ts';
import type { Memory, Snapshot } from '../../library/projects/links.ts';

export const TYPE = '@type';
const DIGEST_LENGTH = 16;
const MOST_PAST_VALUES = 30;

export function snapshotOf({ type, fields }: Pick<Entry, 'type' | 'fields'>): Snapshot {
  return { [TYPE]: type, ...fields };
}

export function digestOf({ type, fields }: Entry): string {
  return shortHash(type + JSON.stringify(fields));
}

export function shortHash(text: string): string {
  return hash('sha1', text, 'base64').slice(0, DIGEST_LENGTH);
}

function markOf(value = ''): string {
  return value.length < DIGEST_LENGTH ? value : shortHash(value);
}

/** The names whose values differ, a field that one side lacks included. */
export function differingNames(before: Snapshot, after: Snapshot): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (name) => fieldValue(before, name) !== fieldValue(after, name),
  );
}

/** `snapshot` with these names as `source` has them. */
export function withValuesOf(snapshot: Snapshot, source: Snapshot, names: Iterable<string>): Snapshot {
  const values = new Map(Object.entries(snapshot));
  for (const name of names) {
    const value = fieldValue(source, name);
    if (value === undefined) values.delete(name);
    else values.set(name, value);
  }
  return Object.fromEntries(values);
}

function without<Value>(record: Record<string, Value>, names: string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));
}

/** Remembers the file's new values for these names, and that it has had the old ones. */
export function rememberFile(memory: Memory, file: Snapshot, names: string[]): Memory {
  const past = new Map(Object.entries(memory.past ?? {}));
  for (const name of names) {
    const [old, now] = [markOf(fieldValue(memory.file, name)), markOf(fieldValue(file, name))];
    if (old !== now) past.set(name, [...new Set([...(past.get(name) ?? []), old])].slice(-MOST_PAST_VALUES));
  }
  return {
    ...memory,
    file: withValuesOf(memory.file, file, names),
    ...(memory.typed && { typed: memory.typed.filter((name) => !names.includes(name)) }),
    ...(memory.rewound && { rewound: withValuesOf(memory.rewound, {}, names) }),
    ...(memory.displaced && { displaced: without(memory.displaced, names) }),
    ...(past.size > 0 && { past: Object.fromEntries(past) }),
  };
}

/** Remembers that the file has had its present values for these names before, so that they are held and not carried. */
export function rememberAsPast(memory: Memory, file: Snapshot, names: string[]): Memory {
  if (names.length === 0) return memory;
  return rememberFile(rememberFile(memory, file, names), memory.file, names);
}

/** Remembers that the library's values for these names came from going back, and are not for the file unasked. */
export function rememberRewound(memory: Memory, library: Snapshot, names: string[]): Memory {
  const marks = Object.fromEntries(names.map((name) => [name, markOf(fieldValue(library, name))]));
  return { ...memory, rewound: { ...memory.rewound, ...marks } };
}

/** The memory in a backup is older than the file. This is as if it had kept up, and the library had then gone back. */
export function rememberRestored(memory: Memory, now: { file: Snapshot; library: Snapshot }): Memory {
  const names = differingNames(memory.file, now.file);
  const keptUp = {
    ...rememberFile(memory, now.file, names),
    library: withValuesOf(memory.library, now.file, names),
  };
  return rememberRewound(keptUp, now.library, names);
}

export function wasRewound({ rewound = {} }: Memory, name: string, value: string | undefined): boolean {
  return fieldValue(rewound, name) === markOf(value);
}

export function wasHeldEarlier({ past = {} }: Memory, name: string, value: string | undefined): boolean {
  return Object.hasOwn(past, name) && past[name]?.includes(markOf(value)) === true;
}

/** What the file had while the library last had this value, if the two differed then. Null is no value. */
export function displacedBy(
  { displaced = {} }: Memory,
  name: string,
  value: string | undefined,
): string | null | undefined {
  const former = Object.hasOwn(displaced, name) ? displaced[name] : undefined;
  return former?.library === markOf(value) ? former.file : undefined;
}

/** `memory.displaced` once the library's values for these names are carried to a file that held `was`. */
export function displacedAfter(
  memory: Memory,
  { was, library }: { was: Snapshot; library: Snapshot },
  names: string[],
): Memory['displaced'] {
  const displaced = new Map(Object.entries(memory.displaced ?? {}));
  for (const name of names) {
    const [own, before, now] = [memory.file, memory.library, library].map((side) => fieldValue(side, name));
    const isEditOfLibrary = before !== now && own === fieldValue(was, name);
    if (!isEditOfLibrary || displacedBy(memory, name, now) !== undefined) displaced.delete(name);
    else if (own !== before && !displaced.has(name))
      displaced.set(name, { file: own ?? null, library: markOf(before) });
  }
  return displaced.size > 0 ? Object.fromEntries(displaced) : undefined;
}
