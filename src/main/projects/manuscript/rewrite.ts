import { isGenerated, kindOf } from '../../../common/document-kinds.ts';
import { fitsTypstReference, pandocKey, typstLabel } from '../../../common/citation-text.ts';
import { CarrelError } from '../../../common/errors.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { type Patch, patchBytes } from '../../formats/text/patch.ts';
import { readDocumentBytes } from './document.ts';
import type { Citation, Manuscript } from './manuscript.ts';
import { TypstLexer } from './typst/lexer.ts';

const EXCERPT_CONTEXT = 40;

export interface Rewrite {
  file: string;
  before: Uint8Array;
  after: Uint8Array;
  changes: { line: number; from: string; to: string; excerpt: string }[];
}

interface Renaming {
  citation: Citation;
  to: string;
}

/**
 * The documents as they would be with their keys renamed; `exceptions` name the keys for single citations. Writes nothing, and passes over `assembled` citations.
 * Throws a `CarrelError` if a file has changed since the scan, or its encoding cannot hold a new key.
 */
export function planRewrites(
  manuscript: Manuscript,
  renames: Map<string, string>,
  exceptions?: Map<Citation, string>,
): Rewrite[] {
  const byFile = new Map<string, Map<number, Renaming>>();
  for (const citation of manuscript.citations) {
    const to = exceptions?.get(citation) ?? renames.get(citation.key);
    const { file } = citation.definedAt ?? citation;
    if (to === undefined || to === citation.key || citation.assembled || isGenerated(file)) continue;
    // A key in a macro's body is cited at every use, but written once.
    byFile.set(file, (byFile.get(file) ?? new Map<number, Renaming>()).set(citation.start, { citation, to }));
  }
  return [...byFile].map(([file, renamings]) => {
    return planFile(
      file,
      [...renamings.values()].sort((first, second) => first.citation.start - second.citation.start),
    );
  });
}

function planFile(file: string, renamings: Renaming[]): Rewrite {
  const before = readDocumentBytes(file);
  const decoded = decodeText(before);
  const { text } = decoded;
  for (const { citation, to } of renamings) {
    if (
      text
        .slice(citation.start, citation.end)
        .replace(/\\(["\\])/g, '$1')
        .normalize('NFC') !== citation.key
    ) {
      throw new CarrelError('conflict', `${file} has changed since it was read. Try the renaming again.`);
    }
    if (![...to].every((character) => decoded.canHold(character))) {
      const advice = 'Choose a key in ASCII, or save the file as UTF-8.';
      throw new CarrelError(
        'invalid-input',
        `The encoding of ${file}, ${decoded.encoding}, cannot hold the key ${to}. ${advice}`,
      );
    }
  }
  const patches = renamings.flatMap((renaming) => patchesFor(file, text, renaming));
  patches.sort((first, second) => first.start - second.start);
  const changes = renamings.map(({ citation, to }) => ({
    line: (citation.definedAt ?? citation).line,
    from: citation.key,
    to,
    excerpt: excerptOf(text, citation),
  }));
  return { file, before, after: patchBytes(before, decoded, patches), changes };
}

function patchesFor(file: string, text: string, { citation, to }: Renaming): Patch[] {
  const { start, end } = citation;
  const kind = kindOf(file);
  if (kind === 'typst') return typstPatches(text, start, end, to);
  const isBarePandoc = kind !== 'latex' && text[start - 1] === '@';
  return [{ start, end, text: isBarePandoc ? pandocKey(to) : to }];
}

function typstPatches(text: string, start: number, end: number, key: string): Patch[] {
  const opener = text[start - 1];
  if (opener === '"') return [{ start, end, text: JSON.stringify(key).slice(1, -1) }];
  if (opener === '<') return [{ start: start - 1, end: end + 1, text: typstLabel(key) }];
  if (fitsTypstReference(key)) return [{ start, end, text: key }];
  const call = `#cite(${typstLabel(key)}`;
  if (text[end] !== '[') return [{ start: start - 1, end, text: call + closingOfCall(text, end) }];
  const supplementEnd = new TypstLexer(text, () => undefined).endOfContent(end);
  return [
    { start: start - 1, end, text: `${call}, supplement: ` },
    { start: supplementEnd, end: supplementEnd, text: closingOfCall(text, supplementEnd) },
  ];
}

/** A semicolon ends the call where what follows would continue it, or be swallowed as its end. */
function closingOfCall(text: string, offset: number): string {
  return /^(?:[([;]|\.[\p{L}_])/u.test(text.slice(offset, offset + 2)) ? ');' : ')';
}

function excerptOf(text: string, { start, end }: Citation): string {
  const lead =
    text
      .slice(Math.max(0, start - EXCERPT_CONTEXT), start)
      .split(/[\r\n]/)
      .at(-1) ?? '';
  const tail = text.slice(end, end + EXCERPT_CONTEXT).split(/[\r\n]/)[0] ?? '';
  const mark = (part: string): string => (part.length === EXCERPT_CONTEXT ? '…' : '');
  return `${mark(lead)}${lead}${text.slice(start, end)}${tail}${mark(tail)}`.trim().toWellFormed();
}
