import type { Problem } from '../../../common/problem.ts';
import { entryInWords, ProblemList } from './problems.ts';
import type { BibDocument, EntryBlock } from './syntax.ts';

function commentIn(text: string, { fields, keyStart, key, bodyEnd, damaged }: EntryBlock): number[] {
  if (damaged || fields.length === 0) return [];
  const starts = [keyStart + key.length, ...fields.map(({ end }) => end)];
  const offsets = starts.flatMap((start, index) => {
    const found = text.slice(start, fields[index]?.start ?? bodyEnd).indexOf('%');
    return found < 0 ? [] : start + found;
  });
  return offsets.slice(0, 1);
}

/** Biber and Carrel read past a `%` comment between fields. This is for a file that BibTeX will read. */
export function innerComments(
  { text, file }: Pick<BibDocument, 'text' | 'file'>,
  entries: Iterable<{ block: EntryBlock }>,
): Problem[] {
  const list = new ProblemList(text, file);
  for (const { block } of entries) {
    const message = `BibTeX stops reading ${entryInWords(block.key)} at this “%”. Move the comment out of the entry.`;
    for (const offset of commentIn(text, block)) list.add('warning', offset, message, block.key);
  }
  return list.problems;
}
