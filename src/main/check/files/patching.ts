import type { CheckedEntry, CheckReport } from '../../../common/api/checks.ts';
import { BibEditor } from '../../formats/bibtex/editor.ts';
import type { EntryBlock } from '../../formats/bibtex/syntax.ts';
import { patchBytes, type Patch } from '../../formats/text/patch.ts';
import { readTextFile, type BibFile } from '../../projects/files/bib-file.ts';
import { replaceFile } from '../../projects/files/replace-file.ts';
import { isAscii } from '../../reference/latex/unicode.ts';
import { commentPatches } from './comments.ts';
import { SUGGESTED_ENDING } from './gathering.ts';
import { keepCopy } from '../../projects/files/copy-beside.ts';

export function fixPatches(
  bib: BibFile,
  checked: ReadonlyMap<EntryBlock, CheckedEntry>,
  addsComments: boolean,
): Patch[] {
  // A file that has kept to ASCII may have had to.
  const canHold = isAscii(bib.document.text) ? isAscii : bib.decoded.canHold;
  const editor = new BibEditor(bib.document, { macros: bib.macros, canHold });
  const comments: Patch[] = [];
  for (const [block, entry] of checked) {
    for (const { field, after } of entry.fixed) editor.setField(block, field, after || undefined);
    if (addsComments) comments.push(...commentPatches(block, entry, bib.decoded));
  }
  return [...comments, ...editor.patches()];
}

/** A copy is written even where nothing changes, so that none from an earlier run is left to mislead. */
export function writePatched(
  bib: BibFile,
  patches: Patch[],
  where: 'in-place' | 'copy',
): CheckReport['written'] {
  const { file, bytes: before = new Uint8Array(), decoded } = bib;
  const after = patchBytes(before, decoded, patches);
  if (where === 'copy') {
    const copy = file.replace(/(?:\.bib)?$/i, SUGGESTED_ENDING);
    replaceFile({ file: copy, before: readTextFile(copy).bytes, after });
    return [{ file: copy }];
  }
  if (patches.length === 0) return [];
  const original = keepCopy(file, before, (number) =>
    number === 1 ? `${file}.orig` : `${file}.orig.${number}`,
  );
  replaceFile({ file, before, after });
  return [{ file, original }];
}
