import type { Conflict } from '../../../common/api/projects.ts';
import { fieldValue } from '../../../common/entry.ts';
import { macroOfMonth } from '../../formats/bibtex/months.ts';
import { writable } from '../../formats/bibtex/print.ts';
import type { Memory, Snapshot } from '../../library/projects/links.ts';
import { comparableText } from '../../reference/folding.ts';
import { latexToText } from '../../reference/latex/to-text.ts';
import { latexToUnicode } from '../../reference/latex/to-unicode.ts';
import { isAscii } from '../../reference/latex/unicode.ts';
import { isPersonal } from '../outgoing.ts';
import { differingNames, wasHeldEarlier, wasRewound } from './snapshots.ts';

/** The side whose value the user wants. With `both`, each keeps its own. */
export type Keep = 'file' | 'library' | 'both';

/** What to do about one field. `settled` and `let-differ`: nothing is to be carried, and both sides are remembered as they are. */
export type Verdict = 'to-library' | 'to-file' | 'settled' | 'let-differ' | Conflict['reason'];

const VERDICTS = { file: 'to-library', library: 'to-file', both: 'let-differ' } as const;

/** A verdict on each field that either side has changed since `memory`. `choices` decide conflicts, and differences that stand. */
export function reconcile(
  memory: Memory,
  now: { file: Snapshot; library: Snapshot },
  choices?: ReadonlyMap<string, Keep>,
): Map<string, Verdict> {
  const inFile = new Set(differingNames(memory.file, now.file));
  const inLibrary = new Set(differingNames(memory.library, now.library));
  const verdictOn = (name: string): Verdict => {
    const [file, library] = [fieldValue(now.file, name), fieldValue(now.library, name)];
    if (file === library) return 'settled';
    const isFilesOwn = !inFile.has(name) && file !== undefined && !areAlike(file, library);
    if (isFilesOwn && areAlike(fieldValue(memory.library, name), library)) return 'settled';
    if (!inFile.has(name) && !wasRewound(memory, name, library)) return 'to-file';
    const isReverted = wasHeldEarlier(memory, name, file) && !isFinishing(memory, name, file);
    if (!inLibrary.has(name) && !isReverted) return 'to-library';
    // Carrel writes entries without such fields, so one that is absent again is no disagreement.
    const isLeftOut = isReverted && file === undefined && isPersonal(name);
    if (isLeftOut || saySame(name, file, library)) return 'settled';
    const keep = choices?.get(name);
    if (keep) return VERDICTS[keep];
    if (!inFile.has(name)) return 'rewound';
    return inLibrary.has(name) ? 'both-changed' : 'reverted';
  };
  const verdicts = new Map(Array.from(inFile.union(inLibrary), (name) => [name, verdictOn(name)]));
  for (const [name, keep] of choices ?? []) {
    const isStanding = !verdicts.has(name) && fieldValue(now.file, name) !== fieldValue(now.library, name);
    if (isStanding && keep !== 'both') verdicts.set(name, VERDICTS[keep]);
  }
  return verdicts;
}

/** An editor that saves by itself shows a value that is typed again cut off within a word. No commit looks like that. */
function isFinishing({ file, typed }: Memory, name: string, now: string | undefined): boolean {
  const last = typed?.includes(name) ? fieldValue(file, name) : undefined;
  return Boolean(last && now?.startsWith(last) && /^\p{L}{2}/u.test(now.slice(last.length - 1)));
}

/** Mending the punctuation or case of the library's value is no reason to replace another value in the file. */
function areAlike(first: string | undefined, second: string | undefined): boolean {
  if (first === undefined || second === undefined) return false;
  return comparableText(latexToText(first)) === comparableText(latexToText(second));
}

export function namesWith(verdicts: ReadonlyMap<string, Verdict>, ...wanted: Verdict[]): string[] {
  return [...verdicts].filter(([, verdict]) => wanted.includes(verdict)).map(([name]) => name);
}

/** Carrel itself spells accents, signs and months to suit the file. */
export function saySame(name: string, first: string | undefined, second: string | undefined): boolean {
  if (first === undefined || second === undefined) return false;
  const month = name === 'month' ? macroOfMonth(first) : undefined;
  if (month !== undefined) return month === macroOfMonth(second);
  const spelt = (source: string): string => latexToUnicode(writable(name, source, isAscii));
  return latexToUnicode(first) === latexToUnicode(second) || spelt(first) === spelt(second);
}
