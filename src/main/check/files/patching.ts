import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import type { CheckedEntry, CheckReport } from '../../../common/api/checks.ts';
import { cannotWrite } from '../../../common/file-errors.ts';
import { BibEditor } from '../../formats/bibtex/editor.ts';
import type { EntryBlock } from '../../formats/bibtex/syntax.ts';
import { patchBytes, type Patch } from '../../formats/text/patch.ts';
import { readTextFile, type BibFile } from '../../projects/files/bib-file.ts';
import { replaceFile } from '../../projects/files/replace-file.ts';
import { isAscii } from '../../reference/latex/unicode.ts';
import { commentPatches } from './comments.ts';
import { SUGGESTED_ENDING } from './gathering.ts';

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

/** FILE.orig, or FILE.orig.2 and so on where that holds something else: an older original is never lost. */
function keepOriginal(file: string, bytes: Uint8Array): string {
  for (let number = 1; ; number++) {
    const original = number === 1 ? `${file}.orig` : `${file}.orig.${number}`;
    try {
      if (!existsSync(original))
        writeFileSync(original, bytes, { flag: 'wx', flush: true, mode: statSync(file).mode });
      if (readFileSync(original).equals(bytes)) return original;
    } catch (error) {
      throw cannotWrite(original, error);
    }
  }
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
  const original = keepOriginal(file, before);
  replaceFile({ file, before, after });
  return [{ file, original }];
}
