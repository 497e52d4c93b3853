const PARAGRAPH_BREAK = /\n\s*\n/;

/** The notes as typed, followed by any paragraph that has reached the stored ones since they were `opened`. */
export function mergeNotes(typed: string, opened: string, stored: string): string {
  if (opened === stored) return typed;
  const arrived = stored
    .split(PARAGRAPH_BREAK)
    .map((paragraph) => paragraph.trim())
    .filter((paragraph) => !opened.includes(paragraph) && !typed.includes(paragraph));
  return arrived.length === 0 ? typed : [typed.trimEnd(), ...arrived].filter(Boolean).join('\n\n');
}
