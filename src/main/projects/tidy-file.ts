import type { InputOf, ResultOf } from '../../common/api/index.ts';
import { parseBib } from '../formats/bibtex/parse.ts';
import { tidyBib } from '../formats/bibtex/tidy.ts';
import { narrowPatch, patchBytes } from '../formats/text/patch.ts';
import { readExistingFile, readTextFile } from './files/bib-file.ts';
import { replaceFile } from './files/replace-file.ts';

/** Tidies a `.bib` in its own encoding. Without `path`, nothing is written. */
export function tidyFile({
  from,
  path,
  indent,
  fieldOrder,
  sortBy,
  pageDashes,
  monthMacros,
}: InputOf<'bib.tidy'>): ResultOf<'bib.tidy'> {
  const { bytes, decoded } = readExistingFile(from);
  const document = parseBib(decoded.text, from);
  const text = tidyBib(document, {
    indent: indent?.includes('\t') ? 'tab' : indent?.length,
    fieldOrder: fieldOrder?.length === 0 || fieldOrder,
    sort: sortBy?.length === 0 || sortBy,
    pageDashes,
    monthMacros,
  });
  if (path !== undefined) {
    const after = patchBytes(bytes, decoded, narrowPatch(0, decoded.text, text));
    replaceFile({ file: path, before: path === from ? bytes : readTextFile(path).bytes, after });
  }
  return { changed: text !== decoded.text, problems: document.problems };
}
