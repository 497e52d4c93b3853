import type { Document } from './document.ts';
import type { Citation } from './manuscript.ts';

const OPENING = '<<<<<<<';
const MARKER = /^(?:<{7}|>{7})(?= |$)/gm;

/** The lines of a conflict that a git merge has left, with its markers. */
export interface ConflictLines {
  first: number;
  last: number;
}

export function conflictsIn(document: Document): ConflictLines[] {
  if (!document.text.includes(OPENING)) return [];
  const conflicts: ConflictLines[] = [];
  let first: number | undefined;
  for (const { 0: marker, index } of document.text.matchAll(MARKER)) {
    if (marker === OPENING) first ??= document.lineAt(index);
    else if (first !== undefined) {
      conflicts.push({ first, last: document.lineAt(index) });
      first = undefined;
    }
  }
  return conflicts;
}

/** A key that begins above a conflict may run on into it. */
export function conflictAround(
  conflicts: ConflictLines[],
  { line, key }: Citation,
): ConflictLines | undefined {
  const next = conflicts.find(({ last }) => line <= last);
  return next && (line >= next.first || key.includes(OPENING)) ? next : undefined;
}
