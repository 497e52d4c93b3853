import { differences } from '../../text/diff.ts';
import type { Hunk } from '../../text/diff.ts';

// All text here has `\n` line ends.

/** A merged piece of text, twice: with every conflict settled for us, and for them. */
export interface Outcome {
  ours: string;
  theirs: string;
  /** The markers go round all of it, even where lines agree. */
  isWhole?: true;
}

type Side = 'ours' | 'theirs';
type SidedHunk = Hunk & { side: Side };

/** A three-way merge by lines, for what cannot be merged by fields. */
export function mergeLines(base: string, ours: string, theirs: string): Outcome {
  const lines = { base: base.split('\n'), ours: ours.split('\n'), theirs: theirs.split('\n') };
  const hunks = (['ours', 'theirs'] as const)
    .flatMap((side) => differences(lines.base, lines[side]).map((hunk): SidedHunk => ({ ...hunk, side })))
    .sort((a, b) => a.start - b.start || a.end - b.end);

  const pieces: Record<Side, string[][]> = { ours: [], theirs: [] };
  let copied = 0;
  for (const { start, end, members } of overlappingGroups(hunks)) {
    const changed = (side: Side): string[] | undefined => {
      const own = members.filter((hunk) => hunk.side === side);
      const [first, last] = [own[0], own.at(-1)];
      return (
        first &&
        last &&
        lines[side].slice(first.newStart - (first.start - start), last.newEnd + (end - last.end))
      );
    };
    const [mine, others] = [changed('ours'), changed('theirs')];
    pieces.ours.push(lines.base.slice(copied, start), mine ?? others ?? []);
    pieces.theirs.push(lines.base.slice(copied, start), others ?? mine ?? []);
    copied = end;
  }
  const joined = (side: Side): string => [...pieces[side].flat(), ...lines.base.slice(copied)].join('\n');
  return { ours: joined('ours'), theirs: joined('theirs') };
}

interface Group {
  start: number;
  end: number;
  members: SidedHunk[];
}

function overlappingGroups(hunks: SidedHunk[]): Group[] {
  const groups: Group[] = [];
  for (const hunk of hunks) {
    const last = groups.at(-1);
    // Two insertions at one place have no order, so they clash as well.
    if (last && (hunk.start < last.end || hunk.end === last.start)) {
      last.end = Math.max(last.end, hunk.end);
      last.members.push(hunk);
    } else groups.push({ start: hunk.start, end: hunk.end, members: [hunk] });
  }
  return groups;
}

/** One text, with git's markers round the lines in which the two differ. */
export function withMarkers(outcome: Outcome): string {
  const [ours = [], theirs = []] = [outcome.ours, outcome.theirs].map((text) =>
    text === '' ? [] : text.split('\n'),
  );
  const pieces: string[][] = [];
  let copied = 0;
  const whole = { start: 0, end: ours.length, newStart: 0, newEnd: theirs.length };
  for (const { start, end, newStart, newEnd } of outcome.isWhole ? [whole] : differences(ours, theirs)) {
    pieces.push(ours.slice(copied, start), ['<<<<<<< ours'], ours.slice(start, end));
    pieces.push(['======='], theirs.slice(newStart, newEnd), ['>>>>>>> theirs']);
    copied = end;
  }
  return [...pieces.flat(), ...ours.slice(copied)].join('\n');
}
