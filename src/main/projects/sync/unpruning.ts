// A prune that is undone gives the file its very bytes back, if nothing has changed it since.
import { patchBytes, type Patch } from '../../formats/text/patch.ts';
import type { LoggedStep } from '../../library/projects/log.ts';
import { bibFileOf, textFileOf, type BibFile } from '../files/bib-file.ts';
import { replaceFile } from '../files/replace-file.ts';
import type { SyncRun } from './run.ts';
import { shortHash } from './snapshots.ts';

/** `patches` are in order, and have made `after` of the run's file. */
export function reversalOf(
  patches: Patch[],
  { bib, reading }: SyncRun,
  after: string,
): LoggedStep['reversal'] {
  const before = bib.document.text;
  let shift = 0;
  const opposites = patches.map(({ start, end, text }): Patch => {
    const opposite = {
      start: start + shift,
      end: start + shift + text.length,
      text: before.slice(start, end),
    };
    shift += text.length - (end - start);
    return opposite;
  });
  return { written: shortHash(reading + after), patches: opposites };
}

/** Returns the file as it is afterwards, if the sync to be undone could be reversed like this. */
export function unprune(run: SyncRun): BibFile | undefined {
  const { bib, library, request, survey } = run;
  const reversal = request.undo?.find((step) => step.reversal)?.reversal;
  if (!reversal || !bib.bytes || reversal.written !== shortHash(run.reading + bib.document.text))
    return undefined;
  const after = patchBytes(bib.bytes, bib.decoded, reversal.patches);
  replaceFile({ file: bib.file, before: bib.bytes, after }, library.folder);
  return bibFileOf(textFileOf(bib.file, after), survey.macroSources);
}
