// A prune that is undone gives each entry its very bytes and its place back, as long as that place can be found.
import { patchBytes, sortPatches, type Patch } from '../../formats/text/patch.ts';
import type { LoggedStep } from '../../library/projects/log.ts';
import { bibFileOf, textFileOf, type BibFile } from '../files/bib-file.ts';
import { replaceFile } from '../files/replace-file.ts';
import type { SyncRun } from './run.ts';
import { shortHash } from './snapshots.ts';

type Reversal = NonNullable<LoggedStep['reversal']>;

const LONGEST_ANCHOR = 200;
/** Each is a search through the whole file. */
const MOST_PLACES_SOUGHT = 500;

/** `patches` are in order, and have made `after` of the run's file. */
export function reversalOf(patches: Patch[], { bib, reading }: SyncRun, after: string): Reversal {
  const before = bib.document.text;
  let shift = 0;
  const opposites = patches.map(({ start, end, text }) => {
    const opposite = {
      start: start + shift,
      end: start + shift + text.length,
      text: before.slice(start, end),
      anchor: anchorAt(after, start + shift),
    };
    shift += text.length - (end - start);
    return opposite;
  });
  return { written: shortHash(reading + after), patches: opposites, reading };
}

/** The text from there to the end of the next line that says something. At the end of the file it is blank. */
function anchorAt(text: string, offset: number): string {
  return /^\s*[^\r\n]*/.exec(text.slice(offset, offset + LONGEST_ANCHOR))?.[0] ?? '';
}

function placeOf(anchor: string, text: string): number {
  if (anchor.trim() === '') return text.endsWith(anchor) ? text.length - anchor.length : -1;
  const start = text.indexOf(anchor);
  return start === text.lastIndexOf(anchor) ? start : -1;
}

function relocated({ bib, reading }: SyncRun, reversal: Reversal, steps: LoggedStep[]): Patch[] | undefined {
  const { text, blocks } = bib.document;
  const keys = new Set(bib.entries.map(({ entry }) => entry.key.toLowerCase()));
  const isBack = steps.some(({ action, key }) => action === 'removed' && keys.has(key.toLowerCase()));
  if (reversal.reading !== reading || isBack) return undefined;
  const patches: Patch[] = [];
  for (const { start, end, anchor, text: removed } of reversal.patches) {
    const place = anchor !== undefined && start === end ? placeOf(anchor, text) : -1;
    const isInBlock = blocks.some(
      (block) => block.kind !== 'text' && block.start < place && place < block.end,
    );
    if (place < 0 || isInBlock) return undefined;
    patches.push({ start: place, end: place, text: removed });
  }
  return sortPatches(patches);
}

/** Returns the file as it is afterwards, if the sync to be undone could be reversed like this. */
export function unprune(run: SyncRun): BibFile | undefined {
  const { bib, library, request, survey } = run;
  const steps = request.undo ?? [];
  const reversal = steps.find((step) => step.reversal)?.reversal;
  if (!reversal || !bib.bytes) return undefined;
  const isAsLeft = reversal.written === shortHash(run.reading + bib.document.text);
  const canSearch = reversal.patches.length <= MOST_PLACES_SOUGHT;
  const patches = isAsLeft ? reversal.patches : canSearch && relocated(run, reversal, steps);
  if (!patches) return undefined;
  const after = patchBytes(bib.bytes, bib.decoded, patches);
  const restored = bibFileOf(textFileOf(bib.file, after), survey.macroSources);
  // A last line that has become a comment would swallow what is put after it.
  const removals = steps.filter(({ action }) => action === 'removed').length;
  if (!isAsLeft && restored.entries.length !== bib.entries.length + removals) return undefined;
  replaceFile({ file: bib.file, before: bib.bytes, after }, library.folder);
  return restored;
}
