// An undo in the library gives an entry its very text back, which carrying values could not: the order of its
// fields, their names and quotes, and whatever the file said more exactly than the library.
import { fieldValue } from '../../../common/entry.ts';
import type { EarlierText, Memory, Snapshot } from '../../library/projects/links.ts';
import type { BibFile } from '../files/bib-file.ts';
import { differingNames, shortHash, withValuesOf } from './snapshots.ts';

const MOST_KEPT = 10;

/** An entry before some edits were carried to it, and what was remembered then. */
export interface EarlierState {
  text: string;
  memory: Memory;
}

/** A mark of what gives a text its meaning in this file: the encoding, which can flip with the last accent, and the macros. */
export function readingOf({ decoded, document: { blocks, text } }: BibFile): string {
  const strings = blocks
    .filter(({ kind }) => kind === 'string')
    .map(({ start, end }) => text.slice(start, end));
  return shortHash([decoded.encoding, ...strings].join());
}

/** They lead back from the entry only while nobody else has touched it. */
function textsBehind({ text, memory: { earlier = [] } }: EarlierState, reading: string): EarlierText[] {
  return earlier.at(-1)?.written === shortHash(reading + text) ? earlier : [];
}

function formerValues(before: Snapshot, after: Snapshot): EarlierText['file'] {
  return Object.fromEntries(
    differingNames(before, after).map((name) => [name, fieldValue(before, name) ?? null]),
  );
}

function withFormerValues(snapshot: Snapshot, former: EarlierText['file']): Snapshot {
  const values = Object.entries(former).flatMap(([name, value]) =>
    value === null ? [] : [[name, value] as const],
  );
  return withValuesOf(snapshot, Object.fromEntries(values), Object.keys(former));
}

/** `memory.earlier` after Carrel has carried edits to the entry. */
export function earlierTextsAfter(before: EarlierState, after: EarlierState, reading: string): EarlierText[] {
  const latest = {
    text: before.text,
    written: shortHash(reading + after.text),
    file: formerValues(before.memory.file, after.memory.file),
    library: formerValues(before.memory.library, after.memory.library),
  };
  return [...textsBehind(before, reading), latest].slice(-MOST_KEPT);
}

/** Newest first. */
export function earlierStates(now: EarlierState, reading: string): EarlierState[] {
  const texts = textsBehind(now, reading);
  let { memory } = now;
  return texts.toReversed().map(({ text, file, library }, index) => {
    memory = {
      ...memory,
      file: withFormerValues(memory.file, file),
      library: withFormerValues(memory.library, library),
      earlier: texts.slice(0, -index - 1),
    };
    return { text, memory };
  });
}
